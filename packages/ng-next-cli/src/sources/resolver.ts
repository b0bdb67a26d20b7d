import fs from 'node:fs';
import path from 'node:path';
import { CachedInputFileSystem, ResolverFactory } from 'enhanced-resolve';
import { createPathsMatcher, getTsconfig } from 'get-tsconfig';
import { EXTENSIONS, isSource, statOf } from './files.js';
import { packageOf } from './packages.js';

type Aliases = (specifier: string) => string[];

const ASSET = /\.(html?|css|less|s[ac]ss|json|svg|png|jpe?g|gif|md|ya?ml)$/;

/** Finds the file that an import names: relative, by tsconfig `paths`, or in a package. */
export class Resolver {
  private readonly results = new Map<string, string | undefined>();
  private readonly aliases = new Map<string, Aliases | undefined>();
  private readonly packages = ResolverFactory.createResolver({
    fileSystem: new CachedInputFileSystem(fs, Infinity),
    useSyncFileSystemCalls: true,
    extensions: EXTENSIONS,
    conditionNames: ['import', 'require', 'browser'],
    mainFields: ['module', 'main'],
  });

  /** Most imports name one of `known`, which saves asking the disk. */
  constructor(private readonly known: ReadonlySet<string>) {}

  resolve(specifier: string, importer: string): string | undefined {
    if (ASSET.test(specifier) || specifier.includes('!')) return undefined;
    const folder = path.dirname(importer);
    const isRelative = specifier.startsWith('.');
    const base = isRelative ? folder : (packageOf(folder)?.folder ?? folder);
    const key = isRelative ? path.join(folder, specifier) : `${base}\0${specifier}`;
    if (!this.results.has(key)) this.results.set(key, isRelative ? this.fileAt(key) : this.inPackage(specifier, base, folder));
    return this.results.get(key);
  }

  private fileAt(target: string): string | undefined {
    // TypeScript imports `a.ts` as `a.js`.
    const stems = [target.replace(/\.[cm]?jsx?$/, ''), path.join(target, 'index')];
    const files = [target, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))];
    return files.find((file) => this.known.has(file)) ?? files.find((file) => isSource(file) && statOf(file)?.isFile());
  }

  private inPackage(specifier: string, base: string, folder: string): string | undefined {
    for (const target of this.aliasesIn(base, folder)?.(specifier) ?? []) {
      const file = this.fileAt(path.resolve(target));
      if (file) return file;
    }
    try {
      const file = this.packages.resolveSync({}, base, specifier);
      return file && isSource(file) ? file : undefined;
    } catch {
      // Not installed, or a bundler's alias.
      return undefined;
    }
  }

  private aliasesIn(base: string, folder: string): Aliases | undefined {
    if (!this.aliases.has(base)) this.aliases.set(base, base.includes('node_modules') ? undefined : readAliases(folder));
    return this.aliases.get(base);
  }
}

function readAliases(folder: string): Aliases | undefined {
  try {
    const config = getTsconfig(folder) ?? getTsconfig(folder, 'jsconfig.json');
    return (config && createPathsMatcher(config)) ?? undefined;
  } catch {
    // Its imports then stay unresolved, which makes the check more lenient and no more.
    return undefined;
  }
}
