import path from 'node:path';
import { isRecord } from 'ng-next-core';
import { type MergedConfig, mergeTsconfig } from '../../host/tsconfig-reader.js';
import { type ConfigFiles, problemOf } from './config-file.js';

/** What a `tsconfig.json` or `jsconfig.json` says about imports. */
export interface TypeScriptConfig {
  /** The paths that a specifier may stand for, the likeliest first. */
  expand(specifier: string): string[];
  /** An import stays even if only types use it. */
  keepsImports: boolean;
  /** The types of a decorated class's parameters are values. */
  emitsMetadata: boolean;
  /** A member that a parent has too must say `override`. */
  needsOverride: boolean;
}

const NONE: TypeScriptConfig = {
  expand: () => [],
  keepsImports: false,
  emitsMetadata: false,
  needsOverride: false,
};
const NOT_FOUND = /^File '(.*)' not found/;

const withSlashes = (_: string, value: unknown): unknown =>
  typeof value === 'string' ? value.replaceAll('\\', '/') : value;

/** TypeScript warns of a target without `./` and then follows it, where the library would throw. */
function relativePaths(paths: unknown): Record<string, string[]> | undefined {
  if (!isRecord(paths)) return undefined;
  const relative = (target: string): string =>
    /^(\.\.?[\\/]|\$\{)/.test(target) || path.isAbsolute(target) ? target : `./${target}`;
  return Object.fromEntries(
    Object.entries(paths).map(([pattern, targets]) => [
      pattern,
      [targets].flat().map(String).map(relative),
    ]),
  );
}

export class TypeScriptConfigs {
  private readonly byFolder = new Map<string, TypeScriptConfig>();
  /** By config, what it extends in vain. */
  private readonly brokenLinks = new Map<string, string[]>();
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
    const all = [file, ...referred].flatMap((one) => this.merge(one) ?? []);
    const options = all.map(({ config }) => config.compilerOptions ?? {});
    return {
      expand: (specifier) =>
        all
          .flatMap(({ matchPaths }) => matchPaths?.(specifier) ?? [])
          .map((one) => path.resolve(one)),
      keepsImports: options.some(
        (one) =>
          one.verbatimModuleSyntax ||
          one.preserveValueImports ||
          /preserve|error/.test(String(one.importsNotUsedAsValues)),
      ),
      emitsMetadata: options.some((one) => one.emitDecoratorMetadata),
      needsOverride: options.some((one) => one.noImplicitOverride),
    };
  }

  /** What a config says by itself still counts when something that it extends is missing. */
  private merge(file: string): MergedConfig | undefined {
    const read: string[] = [];
    try {
      return mergeTsconfig(file, (one) => {
        read.push(one);
        return this.textOf(one);
      });
    } catch (error) {
      if (this.cutLink(read, (error as Error).message)) return this.merge(file);
      this.files.report(problemOf(file, error));
      return undefined;
    }
  }

  private extendedBy(file: string): string[] {
    const named = [this.files.objectIn(file).extends ?? []].flat().map(String);
    const broken = this.brokenLinks.get(file) ?? [];
    return named.map((one) => one.replaceAll('\\', '/')).filter((one) => !broken.includes(one));
  }

  /** Our own reader takes every encoding, and gives a syntax error its place. */
  private textOf(file: string): string {
    if (path.basename(file) === 'package.json') return this.files.textOf(file);
    const { compilerOptions: given } = this.files.objectIn(file);
    const options = isRecord(given) ? given : {};
    const compilerOptions = { ...options, paths: relativePaths(options.paths) };
    return JSON.stringify({ compilerOptions, extends: this.extendedBy(file) }, withSlashes);
  }

  /** Finds the `extends` that an error is about, among the configs that were being read. */
  private cutLink(read: string[], message: string): boolean {
    const absent = NOT_FOUND.exec(message)?.[1];
    if (absent === undefined && !message.startsWith('Circularity')) return false;
    const isAtFault = (specifier: string): boolean => absent === undefined || specifier === absent;
    const file = read.findLast((one) => this.extendedBy(one).some(isAtFault));
    if (!file) return false;
    const specifier = this.extendedBy(file).findLast(isAtFault)!;
    this.brokenLinks.set(file, [...(this.brokenLinks.get(file) ?? []), specifier]);
    if (!this.missing.has(specifier)) {
      const reason = `it extends "${specifier}", which ${absent ? 'was not found' : 'extends it'}.`;
      this.files.report({ file, line: 1, column: 1, reason });
    }
    if (!specifier.startsWith('.')) this.missing.add(specifier);
    return true;
  }
}
