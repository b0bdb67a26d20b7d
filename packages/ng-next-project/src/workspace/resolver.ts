import path from 'node:path';
import { addTo } from 'ng-next-core';
import type { Builds } from './builds.js';
import { expandAliases } from './config/aliases.js';
import { type Bundling, readBundling } from './config/bundlers.js';
import { EXTENSIONS, isInstalled, isSource } from '../host/files.js';
import type { Host } from '../host/host.js';
import { createPackageResolver, isBuiltin } from '../host/installed.js';
import { type Package, packageNameOf, type Packages } from './packages.js';

const ASSET =
  /\.(html?|pug|jade|ejs|css|less|styl|s[ac]ss|json|svg|png|jpe?g|gif|ico|webp|woff2?|ttf|md|txt|ya?ml|po|graphql)($|\?)|\?(raw|url|inline|worker)|^(raw|file|url|worker|script)(-loader)?[!?]/;
const BUILD_FOLDER = /^(\.\/)?(dist|lib|build|esm?)\//;

/** Without the loaders before it and the query after it. */
function bare(specifier: string): string {
  return specifier.replace(/^.*!|\?.*$/g, '');
}

function stemOf(file: string): string {
  return file.replaceAll(path.sep, '/').replace(/(\/index)?(\.[cm]?[jt]sx?)?$/, '');
}

type Question<T> = (specifier: string, importer: string) => T;

/** The model asks about every import again after each edit. */
function perImport<T>(find: Question<T>): Question<T> {
  const answers = new Map<string, Map<string, T>>();
  return (specifier, importer) => {
    const known = answers.get(importer) ?? answers.set(importer, new Map()).get(importer)!;
    if (!known.has(specifier)) known.set(specifier, find(specifier, importer));
    return known.get(specifier)!;
  };
}

/** Finds the file that an import names: relative, by an alias, in a workspace or in a package. */
export class Resolver {
  private readonly results = new Map<string, string | undefined>();
  private readonly bundlings = new Map<Package, Bundling>();
  private readonly declared = new Map<Package | undefined, Set<string>>();
  /** In a monorepo, a package's own sources stand for its build. */
  private readonly workspaces = new Map<string, Package>();
  private byLastName?: Map<string, string[]>;
  private folderNames?: Set<string>;
  private readonly resolvePackage = createPackageResolver();
  readonly host: Host;
  private readonly packages: Packages;

  /** Most imports name one of `known`, which saves asking the disk. */
  constructor(
    private readonly known: ReadonlySet<string>,
    private readonly builds: Builds,
  ) {
    this.host = builds.files.host;
    this.packages = builds.packages;
    const owners = new Set(
      [...known].flatMap((file) => this.packages.of(path.dirname(file)) ?? []),
    );
    const roots = new Set([...owners].flatMap((owner) => this.packages.above(owner.folder)));
    for (const owner of [...[...roots].flatMap((root) => this.packages.membersOf(root)), ...owners])
      if (owner.name) this.workspaces.set(owner.name, owner);
  }

  readonly resolve = perImport(
    (specifier, importer): string | undefined =>
      this.inProject(specifier, importer) ?? this.installed(specifier, importer),
  );

  /** By a relative path, an alias or the name of a workspace. */
  readonly inProject = perImport((given, importer): string | undefined => {
    if (ASSET.test(given)) return undefined;
    const specifier = bare(given);
    const folder = path.dirname(importer);
    if (specifier.startsWith('.')) return this.fileAt(path.join(folder, specifier));
    if (isInstalled(importer)) return undefined;
    return this.remember(`${folder}\0${specifier}`, () => {
      for (const target of this.expandAlias(folder, specifier)) {
        const file = this.fileAt(target);
        if (file) return file;
      }
      const alike = this.endingLike(specifier, importer);
      return this.inWorkspace(specifier) ?? (alike.length === 1 ? alike[0] : undefined);
    });
  });

  /** The files that an alias of an unread config may lead to, such as `src/a/b.ts` for `~/a/b`. */
  readonly endingLike = perImport((specifier, importer): string[] => {
    if (this.isPackage(specifier, importer) || this.installed(specifier, importer)) return [];
    if (!this.byLastName) {
      this.byLastName = new Map();
      for (const file of this.known)
        addTo(this.byLastName, path.posix.basename(stemOf(file)), file);
    }
    const parts = stemOf(bare(specifier)).split('/');
    const named = this.byLastName.get(parts.at(-1)!) ?? [];
    const endings = [
      parts,
      ...(/^[@~#$/]/.test(specifier) || parts.length > 2 ? [parts.slice(1)] : []),
    ];
    const matches = endings.map((ending) =>
      named.filter((file) => file !== importer && stemOf(file).endsWith(`/${ending.join('/')}`)),
    );
    // A lone word is far more likely a package that is not installed.
    return (parts.length > 1 && matches.find((files) => files.length > 0)) || [];
  });

  /** An import of code that leads to no file, and names no package that the project lists. */
  readonly isUnresolved = perImport(
    (specifier, importer): boolean =>
      !ASSET.test(specifier) &&
      !this.resolve(specifier, importer) &&
      !this.isPackage(specifier, importer),
  );

  /** It is not a plain name of a package, or it starts with the name of one of the project's folders. */
  mayBeAlias(specifier: string): boolean {
    this.folderNames ??= new Set(
      [...this.known].flatMap((file) => this.host.displayPath(path.dirname(file)).split('/')),
    );
    return !/^[a-z\d]/.test(specifier) || this.folderNames.has(specifier.split('/')[0]);
  }

  /** The folder that a pattern starts from, if it can be told. */
  folderOf(specifier: string, importer: string): string | undefined {
    const folder = path.dirname(importer);
    if (specifier.startsWith('.')) return path.join(folder, specifier);
    return this.expandAlias(folder, `${specifier}/`).find((target) => this.host.exists(target));
  }

  /** A pattern that starts with an alias is made relative, or else matches in the whole package. */
  patternOf(pattern: string, importer: string): string {
    const [, sign, start, rest] = /^(!?)([@~#$][^*{]*)\/(.*)/.exec(pattern) ?? [];
    if (!start) return pattern;
    const folder = this.folderOf(start, importer);
    const relative = folder && (path.relative(path.dirname(importer), folder) || '.');
    return `${sign}${relative?.replaceAll(path.sep, '/') ?? '/**'}/${rest}`;
  }

  bundlingOf(owner: Package): Bundling {
    if (!this.bundlings.has(owner))
      this.bundlings.set(
        owner,
        readBundling(owner.folder, this.packages.buildScriptsOf(owner), this.builds.files),
      );
    return this.bundlings.get(owner)!;
  }

  /** The source that a package's `main` is built from. */
  mainOf({ folder, mains }: Package): string | undefined {
    const sources = mains.flatMap((main) => [main.replace(BUILD_FOLDER, 'src/'), main]);
    const [unbuilt, built] = [false, true].map((isBuilt) =>
      sources.filter((main) => BUILD_FOLDER.test(main) === isBuilt),
    );
    return this.firstIn(folder, [...unbuilt, 'src', 'index', ...built]);
  }

  /** Adds an extension or `/index` where one is missing. */
  fileAt(target: string): string | undefined {
    return this.remember(target, () => {
      // TypeScript imports `a.ts` as `a.js`.
      const stems = [target.replace(/\.[cm]?jsx?$/, ''), path.join(target, 'index')];
      const files = [
        target,
        ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)),
      ];
      const known = files.find((file) => this.known.has(file));
      if (known || !this.host.exists(path.dirname(target))) return known;
      return files.find((file) => isSource(file) && this.host.isFile(file));
    });
  }

  /** The paths that a specifier may stand for, the likeliest first. */
  private expandAlias(folder: string, specifier: string): string[] {
    const owner = this.packages.of(folder);
    return [
      ...this.builds.typescript.in(folder).expand(specifier),
      ...expandAliases(owner ? this.bundlingOf(owner).aliases : [], specifier),
    ];
  }

  /** The project lists it, or it is part of Node. */
  isPackage(specifier: string, importer: string): boolean {
    const folder = path.dirname(importer);
    let names = this.declared.get(this.packages.of(folder));
    if (!names) {
      names = new Set(this.packages.above(folder).flatMap((owner) => owner.dependencies));
      this.declared.set(this.packages.of(folder), names);
    }
    return names.has(packageNameOf(bare(specifier))) || isBuiltin(specifier);
  }

  private inWorkspace(specifier: string): string | undefined {
    const name = packageNameOf(specifier);
    const workspace = this.workspaces.get(name);
    const part = specifier.slice(name.length + 1);
    if (!workspace || !part) return workspace && this.mainOf(workspace);
    return this.firstIn(workspace.folder, [`src/${part.replace(BUILD_FOLDER, '')}`, part]);
  }

  private firstIn(folder: string, names: string[]): string | undefined {
    return names.map((name) => this.fileAt(path.join(folder, name))).find(Boolean);
  }

  private installed(given: string, importer: string): string | undefined {
    const specifier = bare(given);
    if (ASSET.test(given) || specifier.startsWith('.')) return undefined;
    const base = this.packages.of(path.dirname(importer))?.folder ?? path.dirname(importer);
    return this.remember(`${base}\0\0${specifier}`, () => {
      // Asking makes the host notice when packages are installed.
      this.host.exists(path.join(base, 'node_modules'));
      const file = this.resolvePackage(specifier, base);
      return file && isSource(file) ? file : undefined;
    });
  }

  private remember(key: string, find: () => string | undefined): string | undefined {
    if (!this.results.has(key)) this.results.set(key, find());
    return this.results.get(key);
  }
}
