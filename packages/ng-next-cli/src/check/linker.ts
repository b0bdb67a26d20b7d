import type { FileFacts, Injectable, Ref } from '../facts/model.js';
import { UNKNOWN } from '../facts/refs.js';
import type { Resolver } from '../sources/resolver.js';

const MOST_HOPS = 30;

/** Follows refs from file to file. */
export class Linker {
  private readonly resolved = new WeakMap<Ref, Ref>();

  constructor(
    private readonly files: ReadonlyMap<string, FileFacts>,
    private readonly resolver: Resolver,
  ) {}

  /** An import that leads to no file that was read stays an import. */
  resolve(ref: Ref, hops = 0): Ref {
    if (ref.kind !== 'import' && ref.kind !== 'member') return ref;
    let result = this.resolved.get(ref);
    if (!result) {
      // Ends cycles.
      this.resolved.set(ref, UNKNOWN);
      result = hops > MOST_HOPS ? UNKNOWN : this.follow(ref, hops + 1);
      this.resolved.set(ref, result);
    }
    return result;
  }

  text(ref: Ref | undefined): string | undefined {
    const value = ref && this.resolve(ref);
    if (value?.kind !== 'joined') return value?.kind === 'text' ? value.text : undefined;
    const parts = value.parts.map((part) => this.text(part));
    return parts.includes(undefined) ? undefined : parts.join('');
  }

  /** The names that a computed name may have. */
  pattern(ref: Ref): string {
    const value = this.resolve(ref);
    if (value.kind === 'joined') return value.parts.map((part) => this.pattern(part)).join('');
    return value.kind === 'text' ? value.text : '*';
  }

  injectable(ref: Ref | undefined): Injectable | undefined {
    const value = ref && this.resolve(ref);
    return value?.kind === 'injectable' ? value.injectable : undefined;
  }

  /** The entries of a list, with nested lists spread. */
  items(ref: Ref | undefined, depth = 0): Ref[] {
    const value = ref && this.resolve(ref);
    if (!value) return [];
    return value.kind === 'list' && depth < 5
      ? value.items.flatMap((item) => this.items(item, depth + 1))
      : [value];
  }

  private follow(ref: Extract<Ref, { kind: 'import' | 'member' }>, hops: number): Ref {
    if (ref.kind === 'member') return this.member(this.resolve(ref.of, hops), ref.key, hops);
    const facts = this.fileFor(ref.source, ref.from);
    if (!facts) return ref;
    const [name = 'default', ...rest] = ref.path;
    const exported = this.exported(facts, name, new Set());
    // `module.exports = …` is both the default export and the holder of the named ones.
    const start = exported ?? facts.exports.get('default');
    if (!start) return ref;
    return (exported ? rest : ref.path).reduce(
      (value, key) => this.member(value, key, hops),
      this.resolve(start, hops),
    );
  }

  private fileFor(specifier: string, importer: string): FileFacts | undefined {
    return this.files.get(this.resolver.resolve(specifier, importer) ?? '');
  }

  private exported(facts: FileFacts, name: string, seen: Set<FileFacts>): Ref | undefined {
    const own = facts.exports.get(name);
    if (own || name === 'default' || seen.has(facts)) return own;
    seen.add(facts);
    for (const specifier of facts.reexports) {
      const other = this.fileFor(specifier, facts.file);
      const found = other && this.exported(other, name, seen);
      if (found) return found;
    }
    return undefined;
  }

  private member(holder: Ref, key: string, hops: number): Ref {
    if (holder.kind === 'import') return { ...holder, path: [...holder.path, key] };
    const value =
      holder.kind === 'module' && key === 'name'
        ? holder.name
        : holder.kind === 'object' && holder.properties.get(key);
    return value ? this.resolve(value, hops) : UNKNOWN;
  }
}
