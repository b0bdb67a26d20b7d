import fs from 'node:fs';
import path from 'node:path';
import { CachedInputFileSystem, ResolverFactory } from 'enhanced-resolve';
import { createPathsMatcher, getTsconfig } from 'get-tsconfig';
import { EXTENSIONS, isSource, statOf } from './files.js';
import { packageOf } from './packages.js';

type Aliases = (specifier: string) => string[];

function isAsset(specifier: string): boolean {
  return /\.(html?|css|less|s[ac]ss|json|svg|png|jpe?g|gif|md|ya?ml)$|!/.test(specifier);
}

/** Finds the file that an import names: relative, by tsconfig `paths`, or in a package. */
export class Resolver {
  private readonly results = new Map<string, string | undefined>();
  private readonly aliases = new Map<string, Aliases | undefined>();
  /** In a monorepo, a package's own sources stand for its build. */
  private readonly workspaces = new Map<string, string>();
  private readonly packages = ResolverFactory.createResolver({
    fileSystem: new CachedInputFileSystem(fs, Infinity),
    useSyncFileSystemCalls: true,
    extensions: EXTENSIONS,
    conditionNames: ['import', 'require', 'browser'],
    mainFields: ['module', 'main'],
  });

  /** Most imports name one of `known`, which saves asking the disk. */
  constructor(private readonly known: ReadonlySet<string>) {
    for (const file of known) {
      const owner = packageOf(path.dirname(file));
      if (owner?.name) this.workspaces.set(owner.name, owner.folder);
    }
  }

  resolve(specifier: string, importer: string): string | undefined {
    return this.inProject(specifier, importer) ?? this.installed(specifier, importer);
  }

  /** By a relative path, an alias or the name of a workspace. */
  inProject(specifier: string, importer: string): string | undefined {
    if (isAsset(specifier)) return undefined;
    const folder = path.dirname(importer);
    if (specifier.startsWith('.')) {
      const target = path.join(folder, specifier);
      return this.remember(target, () => this.fileAt(target));
    }
    const base = packageOf(folder)?.folder ?? folder;
    return this.remember(`${base}\0${specifier}`, () => {
      const workspace = this.workspaces.get(specifier);
      const targets = [
        ...(this.aliasesIn(base, folder)?.(specifier) ?? []),
        ...(workspace ? [path.join(workspace, 'src')] : []),
      ];
      return targets.map((target) => this.fileAt(path.resolve(target))).find(Boolean);
    });
  }

  private installed(specifier: string, importer: string): string | undefined {
    if (isAsset(specifier) || specifier.startsWith('.')) return undefined;
    const base = packageOf(path.dirname(importer))?.folder ?? path.dirname(importer);
    return this.remember(`${base}\0\0${specifier}`, () => {
      try {
        const file = this.packages.resolveSync({}, base, specifier);
        return file && isSource(file) ? file : undefined;
      } catch {
        // Not installed, or a bundler's alias.
        return undefined;
      }
    });
  }

  private remember(key: string, find: () => string | undefined): string | undefined {
    if (!this.results.has(key)) this.results.set(key, find());
    return this.results.get(key);
  }

  private fileAt(target: string): string | undefined {
    // TypeScript imports `a.ts` as `a.js`.
    const stems = [target.replace(/\.[cm]?jsx?$/, ''), path.join(target, 'index')];
    const files = [
      target,
      ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)),
    ];
    return (
      files.find((file) => this.known.has(file)) ??
      files.find((file) => isSource(file) && statOf(file)?.isFile())
    );
  }

  private aliasesIn(base: string, folder: string): Aliases | undefined {
    if (!this.aliases.has(base))
      this.aliases.set(base, base.includes('node_modules') ? undefined : readAliases(folder));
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
