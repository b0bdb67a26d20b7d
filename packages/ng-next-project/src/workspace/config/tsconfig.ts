import { createRequire } from 'node:module';
import path from 'node:path';
import { isRecord } from 'ng-next-core';
import type { Alias } from './aliases.js';
import type { ConfigFiles } from './config-file.js';

/** What a `tsconfig.json` or `jsconfig.json` says about imports. */
export interface TypeScriptConfig {
  aliases: Alias[];
  /** An import stays even if only types use it. */
  keepsImports: boolean;
  /** The types of a decorated class's parameters are values. */
  emitsMetadata: boolean;
}

interface Merged {
  options: Record<string, unknown>;
  baseUrl?: string;
  /** Where `paths` was written, which they start from if there is no `baseUrl`. */
  pathsFolder?: string;
}

const NONE: TypeScriptConfig = { aliases: [], keepsImports: false, emitsMetadata: false };

export class TypeScriptConfigs {
  private readonly byFolder = new Map<string, TypeScriptConfig>();

  /** A shared config that is not installed is reported once. */
  private readonly missing = new Set<string>();

  constructor(private readonly files: ConfigFiles) {}

  /** The nearest at or above the folder. */
  in(folder: string): TypeScriptConfig {
    let config = this.byFolder.get(folder);
    if (!config) {
      const parent = path.dirname(folder);
      const file = ['tsconfig.json', 'jsconfig.json']
        .map((name) => path.join(folder, name))
        .find((one) => this.files.host.isFile(one));
      config = file ? this.load(file) : parent === folder ? NONE : this.in(parent);
      this.byFolder.set(folder, config);
    }
    return config;
  }

  /** Some projects keep their options in configs that the nearest one only refers to. */
  private load(file: string): TypeScriptConfig {
    const referred = [this.files.objectIn(file).references]
      .flat()
      .map((reference) => path.resolve(file, '..', String(isRecord(reference) && reference.path)))
      .filter((one) => this.files.host.isFile(one));
    const all = [file, ...referred].map((entry) => this.merge(entry, []));
    const isOn = (key: string): boolean => all.some(({ options }) => options[key] === true);
    return {
      aliases: all.flatMap(aliasesOf),
      keepsImports:
        isOn('verbatimModuleSyntax') ||
        isOn('preserveValueImports') ||
        all.some(({ options }) => /preserve|error/.test(String(options.importsNotUsedAsValues))),
      emitsMetadata: isOn('emitDecoratorMetadata'),
    };
  }

  private merge(file: string, trail: string[]): Merged {
    const content = this.files.objectIn(file);
    const own = isRecord(content.compilerOptions) ? content.compilerOptions : {};
    const merged: Merged = { options: {} };
    for (const specifier of [content.extends ?? []].flat().map(String)) {
      const parent = findExtended(specifier, file, this.files);
      if (parent && !trail.includes(parent)) {
        const { options, ...folders } = this.merge(parent, [...trail, file]);
        Object.assign(merged, folders, { options: { ...merged.options, ...options } });
      } else if (!this.missing.has(specifier)) {
        if (!specifier.startsWith('.')) this.missing.add(specifier);
        const reason = `it extends "${specifier}", which ${parent ? 'extends it' : 'was not found'}.`;
        this.files.report({ file, line: 1, column: 1, reason });
      }
    }
    if (typeof own.baseUrl === 'string') merged.baseUrl = resolveIn(file, own.baseUrl);
    if (own.paths) merged.pathsFolder = path.dirname(file);
    return { ...merged, options: { ...merged.options, ...own } };
  }
}

function resolveIn(config: string, target: string): string {
  return path.resolve(config, '..', target.replaceAll('\\', '/'));
}

function findExtended(specifier: string, file: string, { host }: ConfigFiles): string | undefined {
  const names = [specifier, `${specifier}.json`, `${specifier}/tsconfig.json`];
  if (specifier.startsWith('.') || path.isAbsolute(specifier))
    return names.map((name) => resolveIn(file, name)).find((one) => host.isFile(one));
  for (const name of names) {
    try {
      const found = createRequire(file).resolve(name);
      if (!/\.[cm]?js$/.test(found)) return found;
    } catch {
      // The next form may exist.
    }
  }
  return undefined;
}

function aliasesOf({ options: { paths }, baseUrl, pathsFolder }: Merged): Alias[] {
  const start = (pattern: string): number => `${pattern}*`.indexOf('*');
  const aliases = Object.entries(isRecord(paths) ? paths : {})
    .sort(([first], [second]) => start(second) - start(first))
    .flatMap(([pattern, targets]) =>
      [targets].flat().map((target) => ({
        pattern,
        target: path.resolve(baseUrl ?? pathsFolder!, String(target).replaceAll('\\', '/')),
      })),
    );
  return baseUrl ? [...aliases, { pattern: '*', target: path.join(baseUrl, '*') }] : aliases;
}
