import path from 'node:path';
import type { Summary } from '../../summary/summary.js';
import { notAnalysed } from '../../messages/findings.js';
import type { Finding } from '../../support/finding.js';
import type { Progress } from '../../support/progress.js';
import { isHtml } from 'ng-next-core';
import { bowerComponentsIn } from '../../workspace/bower.js';
import type { Compilation } from '../../workspace/builds.js';
import { INSTALLED, isInstalled, isSource, TESTS } from '../../host/files.js';
import { filesMatching, minifiedIn, sourcesIn, withoutBuildsOf } from '../../host/find.js';
import type { Host } from '../../host/host.js';
import type { Package } from '../../workspace/packages.js';
import type { Resolver } from '../../workspace/resolver.js';
import type { Workspace } from '../../workspace/workspace.js';
import { Surroundings } from '../../workspace/surroundings.js';
import { anyWord } from '../../support/wildcard.js';
import {
  AS_LIBRARY,
  filesOfLibraries,
  isAngularItself,
  Libraries,
  REGISTERS,
} from './libraries.js';
import { hasRegisteringScript } from '../../summary/inline-scripts.js';
import type { SummaryStore } from '../../summary/store.js';
import { importsInText } from '../../summary/summarize.js';
import { TEMPLATE_TOOL } from '../../libraries/template-tools.js';
import { modulesGeneratedBy } from './generated-modules.js';

export interface ReadingOptions {
  progress?: Pick<Progress, 'show'>;
  /** The summaries also hold what templates need. */
  readsViews?: boolean;
}

const LOADS_BY_PATTERN =
  /require\.context|import\.meta\.(glob|webpackContext)|(require|import)\s*\(\s*(`|['"][^'"]*['"]\s*\+)/;

/** Reads source files, the files they import, and the AngularJS libraries among their imports. */
export class Loader {
  readonly files = new Map<string, Summary>();
  readonly faults = new Map<string, Finding>();
  readonly host: Host;
  readonly resolver: Resolver;
  readonly libraries: Libraries;
  readonly surroundings: Surroundings;
  /** The files that each file loads by a pattern. */
  readonly globbed = new Map<string, string[]>();
  /** The packages that the sources are in. */
  readonly owners: Package[];
  /** Their folders, with the current one for sources that are in none. */
  private readonly folders: string[];
  private generated?: Set<string>;
  private readonly given = new Set<string>();
  /** The modules whose creation has been read. */
  private readonly created = new Set<string>();

  constructor(
    readonly sources: string[],
    private readonly isIgnored: (file: string) => boolean,
    readonly workspace: Workspace,
    private readonly store: SummaryStore,
    private readonly options: ReadingOptions,
  ) {
    this.host = workspace.host;
    const owners = [...new Set(sources.map((file) => workspace.packages.of(path.dirname(file))))];
    this.owners = owners.filter((owner) => owner !== undefined);
    this.folders = owners.map((owner) => owner?.folder ?? this.host.root);
    this.resolver = workspace.resolverFor(sources);
    this.libraries = new Libraries(workspace, this.resolver, (file) => this.read(file, true));
    this.surroundings = new Surroundings(workspace, this.folders, this.owners);
  }

  /** Libraries come first, so that one inside the checked folder is not taken for source. */
  load(givenLibraries: string[]): void {
    for (const file of givenLibraries) this.given.add(file);
    for (const file of givenLibraries) this.libraries.load(file);
    this.follow(this.sources);
    this.libraries.loadLikely();
    // What a page's inline script registers is known to templates, as a library's would be.
    for (const { file, text } of this.options.readsViews ? this.surroundings.pages : [])
      if (isHtml(file) && hasRegisteringScript(text)) this.libraries.load(file);
  }

  /** Reads the files outside the checked paths that may register one of the names. */
  loadRegistering(names: string[]): void {
    const mentions = anyWord([...new Set(names)], 'i');
    this.loadOutside(
      (code) => mentions.test(code) && (REGISTERS.test(code) || /\bclass\b/.test(code)),
    );
  }

  /** Reads the files outside the checked paths that may import one of these files. */
  loadImporting(files: string[]): void {
    const stems = files.map((file) => path.parse(file.replace(/[\\/]index\.\w+$/, '.js')).name);
    const mentions = anyWord(stems);
    this.loadOutside((code) => mentions.test(code) || LOADS_BY_PATTERN.test(code));
  }

  /** Looks for modules among all dependencies, and in the files that pages may load. */
  loadModules(names: string[]): void {
    const owners = new Set(
      this.owners.flatMap(({ folder }) => this.workspace.packages.above(folder)),
    );
    const folders = [...new Set([...this.folders, this.host.root])];
    const components = folders.flatMap((folder) =>
      bowerComponentsIn(folder, this.workspace.configs),
    );
    this.libraries.loadOthers([...owners], components);
    const missing = new Set(names);
    for (const file of this.placesOfModules([...owners])) {
      for (const name of missing) if (this.created.has(name)) missing.delete(name);
      if (missing.size === 0) return;
      const creates = new RegExp(`module\\(\\s*["'](${anyWord([...missing]).source})["']\\s*,`);
      if (!this.isIgnored(file) && creates.test(this.host.readOrEmpty(file)))
        this.libraries.load(file);
    }
  }

  /** The modules that the build makes of templates. */
  readonly generatedModules = (): ReadonlySet<string> =>
    (this.generated ??= new Set(
      this.surroundings.buildScripts
        .filter(({ text }) => TEMPLATE_TOOL.test(text))
        .flatMap(({ file }) => this.workspace.configs.read(file) ?? [])
        .flatMap(modulesGeneratedBy),
    ));

  /** Tests are not summarised, so their imports are found in their text. */
  importedByTests(): string[] {
    return this.folders
      .flatMap((cwd) => this.host.glob(TESTS, { cwd, ignore: [INSTALLED], skipsBuilt: true }))
      .filter(isSource)
      .flatMap((test) =>
        importsInText(this.host.readOrEmpty(test)).flatMap(
          (source) => this.resolver.inProject(source, test) ?? [],
        ),
      );
  }

  /** A fault of ours while the model works on one file names that file, and the rest go on. */
  attempt(file: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.faults.set(file, notAnalysed(file, error));
    }
  }

  /** A library is no part of the project's own graph of imports. */
  isThirdParty(file: string): boolean {
    return this.libraries.visited.has(file) && this.files.get(file)?.isLibrary === true;
  }

  private compilationOf(file: string): Compilation {
    return isInstalled(file) || isHtml(file) || this.given.has(file)
      ? AS_LIBRARY
      : this.workspace.builds.for(file);
  }

  wasAskedFor({ file, isLibrary }: Summary): boolean {
    return !isLibrary || this.given.has(file);
  }

  /** The likeliest first. The later ones are listed only if the search goes on. */
  private *placesOfModules(owners: Package[]): Generator<string> {
    yield* this.surroundings.taggedFiles().filter(isInstalled);
    yield* this.folders.flatMap((folder) => minifiedIn(this.host, folder));
    yield* owners.flatMap((owner) => filesOfLibraries(this.host, owner));
  }

  private loadOutside(isWanted: (code: string) => boolean): void {
    const others = this.owners
      .flatMap(({ folder }) =>
        withoutBuildsOf(this.host, folder, this.sources, sourcesIn(this.host, folder)),
      )
      .filter(
        (file) =>
          !this.files.has(file) && !this.isIgnored(file) && !this.workspace.builds.isOutput(file),
      );
    for (const file of others)
      if (isWanted(this.host.readOrEmpty(file)) && !isAngularItself(this.host, file))
        this.noteImports(this.read(file, true));
  }

  /** An ignored file that is imported does run, so it is read, but nothing is said about it. */
  private follow(start: string[]): void {
    const waiting = new Set(start);
    let done = 0;
    for (const file of waiting) {
      this.options.progress?.show(++done, waiting.size);
      if (this.libraries.visited.has(file) || isAngularItself(this.host, file)) continue;
      const isQuiet = this.isIgnored(file) || file.endsWith('.min.js');
      for (const imported of this.noteImports(this.read(file, isQuiet))) waiting.add(imported);
    }
  }

  /** Returns the project's files among them. */
  private noteImports({ file, links, globs }: Summary): string[] {
    const root = this.workspace.packages.rootOf(file);
    const globbed = globs.flatMap(({ folder, patterns, test }) => {
      const expanded = patterns.map((pattern) => this.resolver.patternOf(pattern, file));
      return filesMatching(
        this.host,
        this.resolver.folderOf(folder, file) ?? root,
        expanded,
        root,
        test,
      );
    });
    if (globbed.length > 0) this.globbed.set(file, globbed);
    const imported = links.flatMap(({ source, runs }) => {
      const target = this.resolver.inProject(source, file);
      if (target && !isInstalled(target)) return target;
      if (runs) this.libraries.note(source, file);
      return [];
    });
    return [...imported, ...globbed];
  }

  private read(file: string, isLibrary: boolean): Summary {
    let summary = this.files.get(file);
    if (!summary) {
      const { readsViews } = this.options;
      summary = this.store.get(file, {
        compilation: this.compilationOf(file),
        isLibrary,
        readsViews,
      });
      this.files.set(file, summary);
      for (const { name, requires } of summary.modules)
        if (requires && name.kind === 'text') this.created.add(name.text);
    }
    return summary;
  }
}
