import type { BabelFile } from '@babel/core';

interface LoadedPlugin {
  key: string;
  pre?: unknown;
  parserOverride?: unknown;
}

/** Tells a tree that is just what its text says from one that was handed in, or may have changed. */
export class FreshTrees {
  /** Babel makes these anew for each run, and hands them to the parser only if it parses. */
  private readonly parsedWith = new WeakSet<object>();

  noteParse(parserOptions: object): void {
    this.parsedWith.add(parserOptions);
  }

  /** For our `pre` hook. Before that run other parsers, earlier `pre` hooks and earlier passes. */
  has({ opts }: BabelFile): boolean {
    if (!opts.parserOpts || !this.parsedWith.has(opts.parserOpts)) return false;
    // These are the plugins of the first pass.
    const plugins = (opts.plugins ?? []) as unknown as LoadedPlugin[];
    const isOurs = ({ key }: LoadedPlugin): boolean => key === 'ng-class';
    const [first, ...others] = plugins.filter((plugin) => plugin.parserOverride);
    const firstHook = plugins.find((plugin) => plugin.pre);
    return first !== undefined && others.length === 0 && isOurs(first) && firstHook === first;
  }
}
