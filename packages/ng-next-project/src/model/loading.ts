import { addTo } from 'ng-next-core';
import type { Link, Summary } from '../summary/summary.js';
import type { Span } from '../support/span.js';
import type { Loader } from './reading/loader.js';
import { Bundles } from './bundles.js';
import {
  findConfigured,
  findScripts,
  findStarters,
  findTooling,
  hasKnownEntries,
} from './entries.js';
import type { Evaluator } from './evaluator.js';

interface Edge {
  from: string;
  to: string;
  /** Absent if a pattern matches the file. */
  link?: Link;
}

const runs = ({ link }: Edge): boolean => link?.runs !== false;

/** Knows which files run in the browser, going by the imports that the compiler leaves. */
export class Loading {
  /** Imports of running files that lead to no file. */
  readonly unresolved: Link[] = [];
  readonly bundles: Bundles;
  /** Run for certain: an entry point leads to them. */
  private readonly reached = new Set<string>();
  /** Also those that run if the files that nothing imports are entry points. */
  private readonly possible = new Set<string>();
  private readonly tooling: Set<string>;
  private tested?: Set<string>;
  private readonly outgoing = new Map<string, Edge[]>();
  private readonly incoming = new Map<string, Edge[]>();

  constructor(
    private readonly loader: Loader,
    evaluator: Evaluator,
    private readonly entries: string[],
  ) {
    const all = [...loader.files.values()].filter(({ file }) => !loader.isThirdParty(file));
    this.tooling = findTooling(all, loader);
    for (const edge of all.flatMap((summary) => this.edgesOf(summary))) {
      addTo(this.outgoing, edge.from, edge);
      if (!this.tooling.has(edge.from) && edge.from !== edge.to)
        addTo(this.incoming, edge.to, edge);
    }
    const files = all.filter(({ file }) => !this.tooling.has(file));
    const orphans = files.filter(({ file }) => !this.incoming.has(file));
    const scripts = orphans.filter(isScript).map(({ file }) => file);
    const named = entries.length > 0 ? entries : findConfigured(loader);
    const unbundled = scripts.filter((file) => !hasKnownEntries(file, loader));
    const guessed = entries.length > 0 ? [] : [...unbundled, ...findStarters(files, evaluator)];
    this.spread(this.reached, [...named, ...guessed]);
    const tops = [...named, ...guessed.filter((file) => !this.incoming.has(file))];
    this.bundles = new Bundles(tops, files, (entry) => this.spread(new Set(), [entry]));
    if (files.some((summary) => provides(summary) && !this.reached.has(summary.file)))
      this.spread(this.reached, findScripts(files, loader));

    this.spread(this.possible, this.reached);
    if (entries.length === 0) {
      this.spread(
        this.possible,
        orphans.map(({ file }) => file),
      );
      // Files that only import each other.
      const seen = this.spread(new Set(), this.possible, () => true);
      this.spread(
        this.possible,
        files.flatMap(({ file }) => (seen.has(file) ? [] : file)),
      );
    } else if (files.some(({ loadsLazily }) => loadsLazily === 'files'))
      this.spread(this.possible, scripts);

    for (const { file, links } of all.filter((summary) => this.possible.has(summary.file))) {
      const { resolver } = loader;
      for (const link of links.filter((entry) => entry.runs && !entry.isOptional))
        if (resolver.isUnresolved(link.source, file)) this.unresolved.push(link);
    }
  }

  mayRun(file: string): boolean {
    return this.possible.has(file) || this.loader.isThirdParty(file);
  }

  /** A test's helper or a build script, which the app does not import. */
  isTooling(file: string): boolean {
    return this.tooling.has(file) && !this.possible.has(file);
  }

  /** Nothing of the app leads to this module, and a test or its helper does. */
  isOnlyForTests(file: string): boolean {
    const summary = this.loader.files.get(file)!;
    if (this.reached.has(file) || summary.isLibrary || isScript(summary)) return false;
    const tests = (): string[] => [...this.tooling].filter((one) => !this.possible.has(one));
    this.tested ??= this.spread(new Set(), [...tests(), ...this.loader.importedByTests()]);
    return this.tested.has(file);
  }

  /** Whether `file` has run by the time that `user` needs it. */
  runsFor(file: string, user: string): 'yes' | 'no' | 'unsure' {
    if (!this.mayRun(file)) return 'no';
    if (this.bundles.areApart(file, user) && this.knowsEntriesOf(file)) return 'no';
    const isOpen = this.entries.length === 0 && this.possible.has(file) && !this.reached.has(file);
    if (!isOpen || !this.reached.has(user) || this.loader.files.get(file)!.isLibrary) return 'yes';
    // A page that is out of sight may have a tag for a script.
    if (hasKnownEntries(file, this.loader) && !isScript(this.loader.files.get(file)!)) return 'no';
    const isBundled = [this.incoming, this.outgoing].some((edges) => edges.get(user)?.some(runs));
    return isBundled ? 'unsure' : 'yes';
  }

  knowsEntriesOf(file: string): boolean {
    return this.entries.length > 0 || hasKnownEntries(file, this.loader);
  }

  isImported(file: string): boolean {
    return this.incoming.get(file)?.some(runs) === true;
  }

  /** An import of the file that the compiler drops, the one in `user` if there is one. */
  droppedImportOf(file: string, user: string): Link | undefined {
    const dropped = this.incoming.get(file)?.filter((edge) => !runs(edge));
    return (dropped?.find(({ from }) => from === user) ?? dropped?.[0])?.link;
  }

  /** Neither this code of the project nor each import of its file stands in a branch. */
  alwaysRuns({
    place: { file },
    isConditional,
  }: {
    place: Span;
    isConditional?: boolean;
  }): boolean {
    const isInBranch =
      isConditional || this.incoming.get(file)?.every(({ link }) => link?.isConditional);
    return !isInBranch && !this.loader.files.get(file)!.isLibrary && this.mayRun(file);
  }

  /** Both files run in one page. */
  meet(first: string, second: string): boolean {
    const runTogether =
      this.runsFor(first, second) === 'yes' && this.runsFor(second, first) === 'yes';
    return runTogether && !this.bundles.areApart(first, second);
  }

  /** The files that register something and are not known to run. */
  dormant(): string[] {
    return [...this.outgoing.keys(), ...this.incoming.keys()].filter(
      (file) => !this.mayRun(file) && !this.tooling.has(file),
    );
  }

  private edgesOf({ file: from, links }: Summary): Edge[] {
    const { resolver, globbed } = this.loader;
    const imported = links.flatMap((link) => {
      const target = resolver.resolve(link.source, from);
      const targets = target ? [target] : resolver.endingLike(link.source, from);
      return targets.map((to) => ({ from, to, link }));
    });
    // A pattern whose folder is not known matches the whole package.
    const matched = (globbed.get(from) ?? [])
      .filter((to) => !this.tooling.has(to))
      .map((to) => ({ from, to }));
    return [...imported, ...matched].filter(({ to }) => this.loader.files.has(to));
  }

  private spread(into: Set<string>, start: Iterable<string>, follows = runs): Set<string> {
    const waiting = [...start];
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      if (into.has(file)) continue;
      into.add(file);
      for (const edge of this.outgoing.get(file) ?? []) if (follows(edge)) waiting.push(edge.to);
    }
    return into;
  }
}

function isScript({ isModule, isCommonJs }: Summary): boolean {
  return !isModule && !isCommonJs;
}

function provides({ registrations, modules }: Summary): boolean {
  return registrations.length > 0 || modules.length > 0;
}
