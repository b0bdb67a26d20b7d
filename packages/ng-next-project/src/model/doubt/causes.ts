import path from 'node:path';
import { addTo } from 'ng-next-core';
import { libraryOf, mayProvide } from '../../libraries/index.js';
import type { Link } from '../../summary/summary.js';
import { spanOfPlace, startOf } from '../../support/span.js';
import { coreOf, lettersOf, wordsOf } from '../../support/spelling.js';
import { wildcard } from '../../support/wildcard.js';
import type { Hosts } from '../apps.js';
import type { Linked } from '../linked.js';
import type { ModuleUse } from '../module-uses.js';
import type { Requirement } from '../modules.js';
import type { Entry } from '../registry.js';
import type { Cause } from '../symbols.js';
import type { Time } from '../tokens/look-up.js';
import { cause, type ScriptCause } from './cause.js';
import { OutsideCode } from './outside-code.js';

interface Computed {
  matches(name: string): boolean;
  entry: Entry;
  cause: ScriptCause;
}

/** Says which code that is unread or computed could provide one name, in the apps that need it. */
export class Doubt {
  /** The modules that are never created, with nothing to explain it. */
  readonly missingModules = new Map<string, ModuleUse>();
  readonly outside: OutsideCode;
  private readonly gapsByModule = new Map<string | undefined, Requirement[]>();
  /** By the text before the first `*`. */
  private readonly computed = new Map<string, Computed[]>();
  private controllers?: Computed[];
  private readonly unparsed;
  private isHosted?: boolean;
  private classNames?: Set<string>;

  constructor(
    private readonly linked: Linked,
    private readonly hosts: Hosts,
    absentModules: ReadonlyMap<string, ModuleUse>,
  ) {
    this.outside = new OutsideCode(linked);
    this.unparsed = linked.running
      .filter(({ failure }) => failure)
      .map(({ failure, file }) => ({
        text: linked.host.readOrEmpty(file).toLowerCase(),
        cause: cause('file', 'the file that does not parse', failure!),
      }));
    for (const { pattern, entry } of linked.registry.computed)
      for (const one of this.ofEntry(pattern, entry))
        addTo(this.computed, pattern.split('*')[0], one);
    for (const [name, use] of absentModules)
      if (this.ofAbsentModule(name).length === 0) this.missingModules.set(name, use);
  }

  /** For a token, which for a filter is `nameFilter` and for a directive `nameDirective`. */
  causesOf(token: string, module?: string, time: Time = 'run'): ScriptCause[] {
    const service = time === 'run' ? token : token.replace(/Provider$/, '');
    const starts = Array.from({ length: token.length + 1 }, (_, end) => token.slice(0, end));
    const computed = starts
      .flatMap((start) => this.computed.get(start) ?? [])
      .filter(
        ({ matches, entry }) =>
          (((time !== 'config' || entry.kind === 'constant') && matches(token)) ||
            (service !== token && matches(service))) &&
          this.hosts.mayShare(module, entry.module),
      );
    const name = service.replace(/(Filter|Directive)$/, '');
    return [
      ...this.ofModules(token, module),
      ...computed.map((one) => one.cause),
      ...this.ofUnreadFiles(name),
      ...this.ofUnreadOptions(name),
    ];
  }

  ofController(name: string, module?: string): ScriptCause[] {
    this.controllers ??= [...this.linked.registry.controllers]
      .filter(([pattern]) => pattern.includes('*'))
      .flatMap(([pattern, entries]) => entries.flatMap((entry) => this.ofEntry(pattern, entry)));
    const computed = this.controllers.filter(({ matches }) => matches(name));
    return [
      ...this.ofModules(name, module).filter((one) => this.mayBeOurs(one, name)),
      ...computed.map((one) => one.cause),
      ...this.ofUnreadFiles(name),
      ...this.ofUnreadOptions(name),
    ];
  }

  /** The unread code that may register a state. The libraries that we know have none. */
  ofState(name: string): ScriptCause[] {
    return [
      ...this.ofModules(`state ${name}`, undefined).filter((one) => this.mayBeOurs(one, name)),
      ...this.ofUnreadFiles(name),
    ];
  }

  /** For a module that looks like the project's own. */
  ofAbsentModule(name: string): ScriptCause[] {
    return [
      ...this.ofUnreadFiles(name),
      ...this.outside.registering(name),
      ...this.outside.unbuilt(name),
    ];
  }

  /** For any module that no file which was read creates. */
  ofModule(name: string): Cause[] {
    const causes = this.ofAbsentModule(name);
    const library = {
      reason: 'It may be a library that was not read.',
      fix: 'Install it, or pass its files with --lib.',
    };
    return causes.length > 0 ? causes : [library];
  }

  ofAllowed(): Cause {
    return {
      reason: 'The name is allowed without a registration.',
      fix: 'Pass its files with --lib.',
    };
  }

  ofImports(name: string): ScriptCause[] {
    return this.linked.loading.unresolved
      .filter((link) => this.mayLeadTo(link, name))
      .map(({ source, place }) => cause('import', `the unresolved import "${source}"`, place));
  }

  /** For an error that an import which leads nowhere may be the cause of. */
  hint(): string {
    const { loading, host } = this.linked;
    const suspects = loading.unresolved.filter(({ source }) => source.startsWith('.'));
    const named = (suspects.length > 0 ? suspects : loading.unresolved).slice(0, 3);
    const all = named.map(({ source, place }) => `"${source}" at ${host.displayPlace(place)}`);
    return all.length > 0
      ? `The cause may be an import that does not resolve: ${all.join(', ')}. `
      : '';
  }

  /** A published library has no states or controllers for an app, unless they are named after it. */
  private mayBeOurs({ kind, label }: ScriptCause, name: string): boolean {
    const { loader, modules } = this.linked;
    const module = kind === 'module' ? /"(.*)"/.exec(label)![1] : '';
    const core = coreOf(module);
    const isPublished =
      (/^angular[-.A-Z]|^ng[-A-Z]/.test(module) &&
        ![...modules.creations.keys()].some((own) => own.split('.')[0] === module.split('.')[0])) ||
      [...loader.libraries.absent.keys()].some(
        (one) => !one.startsWith('@') && coreOf(one) === core,
      );
    const isNamedAfter = wordsOf(module).some(
      (word) => word.length > 3 && lettersOf(name).includes(word),
    );
    return core === '' || !isPublished || isNamedAfter || libraryOf(module) !== undefined;
  }

  private ofEntry(pattern: string, entry: Entry): Computed[] {
    const { loading, evaluator } = this.linked;
    const { place, registration } = entry;
    if (!loading.mayRun(place.file) || loading.isOnlyForTests(place.file)) return [];
    const origin = evaluator.causeOfUnknown(registration.name);
    return [
      {
        matches: wildcard([pattern]),
        entry,
        cause: { ...cause('name', 'the computed name', place), origin },
      },
    ];
  }

  /** Files that do not parse and mention the name, and imports that may lead to unread code. */
  private ofUnreadFiles(name: string): ScriptCause[] {
    const mentioning = this.unparsed.filter(({ text }) => text.includes(name.toLowerCase()));
    return [...mentioning.map((file) => file.cause), ...this.ofImports(name)];
  }

  /** A build whose options cannot be read may register a class of that name by convention. */
  private ofUnreadOptions(name: string): ScriptCause[] {
    const { workspace, running } = this.linked;
    const problems = workspace.problems.filter(({ hidesOptions }) => hidesOptions);
    if (problems.length === 0) return [];
    const stemOf = (word: string): string =>
      lettersOf(word).replace(
        /(?<=.)(service|factory|provider|controller|ctrl|component|directive|filter)$/,
        '',
      );
    const classes = (): string[] =>
      running.flatMap(({ injectables }) =>
        injectables.flatMap(({ isClass, label }) => (isClass && label) || []),
      );
    this.classNames ??= new Set(classes().map(stemOf));
    if (!this.classNames.has(stemOf(name))) return [];
    return problems.map((problem) =>
      cause('config', 'the computed options of the build', spanOfPlace(problem)),
    );
  }

  private ofModules(token: string, module: string | undefined): ScriptCause[] {
    const { apps, loader } = this.linked;
    const causes = this.gapsOf(module)
      .filter(({ name }) => name === undefined || mayProvide(name, token))
      .map(({ name, place }) =>
        name === undefined
          ? cause('list', 'the computed list of modules', place)
          : cause('module', `the unread module "${name}"`, place),
      );
    if (causes.length > 0 || loader.libraries.absent.size === 0) return causes;
    // Code out of sight puts this app together, and may add libraries that nothing here requires.
    this.isHosted ??=
      apps.computedStarts.length > 0 || (!this.hosts.isAllInSight() && !apps.isAnyStarted());
    return (this.isHosted ? [...loader.libraries.absent] : [])
      .filter(([name]) => mayProvide(name, token))
      .map(([name, file]) => cause('module', `the missing package "${name}"`, startOf(file)));
  }

  private gapsOf(module: string | undefined): Requirement[] {
    if (!this.gapsByModule.has(module)) {
      const { loading, loader } = this.linked;
      const isExplained = (name: string): boolean =>
        this.missingModules.has(name) || loader.generatedModules().has(name);
      const gaps = new Map<unknown, Requirement>();
      for (const gap of this.hosts.of(module).flatMap((app) => (app.isSpare ? [] : app.gaps))) {
        const { name, isOwn, place } = gap;
        const isOpen =
          loading.mayRun(place.file) && (name === undefined ? isOwn : !isExplained(name));
        if (isOpen && !gaps.has(name ?? place)) gaps.set(name ?? place, gap);
      }
      this.gapsByModule.set(module, [...gaps.values()]);
    }
    return this.gapsByModule.get(module)!;
  }

  /**
   * A relative import of a missing file is a fault itself, and excuses nothing. One of a file in
   * another language does, and so does an alias that is imported for its effects or names the token.
   */
  private mayLeadTo({ source, place, isBare }: Link, name: string): boolean {
    const { host, resolver } = this.linked;
    if (source.startsWith('.')) {
      const target = path.resolve(place.file, '..', source);
      return ['', '.coffee', '.es6', '.vue'].some((extension) => host.isFile(target + extension));
    }
    const last = lettersOf(path.posix.basename(source));
    const isNamed =
      last.length > 2 && (lettersOf(name).includes(last) || last.includes(lettersOf(name)));
    return (
      (isBare === true || isNamed) &&
      resolver.mayBeAlias(source) &&
      !libraryOf(source) &&
      !/templates?\b/.test(source)
    );
  }
}
