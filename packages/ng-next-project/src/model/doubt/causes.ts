import path from 'node:path';
import type { Link } from '../../summary/model.js';
import type { Place } from '../../support/finding.js';
import type { Resolver } from '../../workspace/resolver.js';
import type { TextFile } from '../../workspace/surroundings.js';
import type { Linked } from '../linked.js';
import type { Requirement } from '../modules.js';
import { anyWord, wildcard } from '../../support/wildcard.js';
import type { Cause } from './doubts.js';
import { isKnownLibrary, mayProvide } from '../../libraries/known-libraries.js';
import { lettersOf } from '../../support/spelling.js';

export type Time = 'config' | 'run' | 'either';

function placeIn({ file, text }: TextFile, index: number): Place {
  const lines = text.slice(0, index).split('\n');
  return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** Says which unread code could provide a token, in the apps where it is needed. */
export class Causes {
  private readonly gapsByModule = new Map<string | undefined, Requirement[]>();
  private readonly computed;
  private readonly unparsed;

  /** `misspelt` are modules that are reported as never created. */
  constructor(
    private readonly linked: Linked,
    private readonly misspelt: ReadonlyMap<string, Place>,
  ) {
    const { providers, modules, loading } = linked;
    this.unparsed = linked.running.filter((facts) => facts.failure);
    this.computed = providers.computed
      .filter(({ registration }) => loading.mayRun(registration.place.file))
      .map(({ pattern, registration }) => ({
        matches: wildcard([pattern]),
        isConstant: registration.kind === 'constant',
        module: modules.of(registration),
        cause: {
          kind: 'name',
          label: 'the computed name',
          place: registration.place,
        } satisfies Cause,
      }));
  }

  of(token: string, module: string | undefined, time: Time): Cause[] {
    const service = time === 'run' ? token : token.replace(/Provider$/, '');
    const computed = this.computed.filter(
      ({ matches, isConstant, module: other }) =>
        (((time !== 'config' || isConstant) && matches(token)) ||
          (service !== token && matches(service))) &&
        this.linked.apps.mayShare(module, other),
    );
    return [
      ...this.ofModules(token, module),
      ...computed.map(({ cause }) => cause),
      ...this.ofUnreadFiles(service.replace(/(Filter|Directive)$/, '')),
    ];
  }

  /** Files that do not parse and mention the name, and imports that may lead to unread code. */
  ofUnreadFiles(name: string): Cause[] {
    const { search } = this.linked;
    const mentions = anyWord([name], 'i');
    const unparsed = this.unparsed.filter(({ file }) => mentions.test(search.textOf(file)));
    return [
      ...unparsed.map(({ failure }): Cause => {
        const { file, line, column } = failure!;
        return {
          kind: 'file',
          label: 'the file that does not parse',
          place: { file, line, column },
        };
      }),
      ...this.ofImports(name),
    ];
  }

  ofImports(name: string): Cause[] {
    return this.linked.loading.unresolved
      .filter((link) => mayLeadTo(link, name, this.linked.loader.resolver))
      .map(({ source, place }) => ({
        kind: 'import',
        label: `the unresolved import "${source}"`,
        place,
      }));
  }

  /** A page, a build script or code in another language that may register the name. */
  ofSurroundings(name: string): Cause[] {
    const { pages, buildScripts } = this.linked.loader.surroundings;
    const word = anyWord([name]).source;
    const registers = new RegExp(
      `\\b(module|service|factory|provider|value|constant)[\\s(]+["']${word}["']`,
    );
    const generates = new RegExp(`["']${word}["']|\\b${word}\\s*:`);
    const generators = buildScripts.filter(({ text }) =>
      /ng-?(constant|config|templates)|templatecache|html2js/i.test(text),
    );
    return [
      ...pages.map((page) => [page, registers] as const),
      ...generators.map((script) => [script, generates] as const),
    ].flatMap(([file, pattern]): Cause[] => {
      const index = file.text.search(pattern);
      return index < 0
        ? []
        : [{ kind: 'script', label: 'the script', place: placeIn(file, index) }];
    });
  }

  /** For an error that an import which leads nowhere may be the cause of. */
  hint(): string {
    const { unresolved } = this.linked.loading;
    const suspects = unresolved.filter(({ source }) => source.startsWith('.'));
    const named = (suspects.length > 0 ? suspects : unresolved).slice(0, 3);
    const all = named
      .map(({ source, place }) => `"${source}" at ${this.linked.loader.host.displayPlace(place)}`)
      .join(', ');
    return all && `The cause may be an import that does not resolve: ${all}. `;
  }

  private ofModules(token: string, module: string | undefined): Cause[] {
    const { apps, loader } = this.linked;
    const gaps = this.gapsOf(module).filter(
      ({ name }) => name === undefined || mayProvide(name, token),
    );
    const causes = gaps.map(({ name, place }): Cause =>
      name === undefined
        ? { kind: 'list', label: 'the computed list of modules', place }
        : { kind: 'module', label: `the unread module "${name}"`, place },
    );
    // Code out of sight puts this app together, and may add libraries that nothing here requires.
    const isHosted = (): boolean =>
      apps.computedStarts.length > 0 || (!apps.isAllInSight() && !apps.isAnyStarted());
    const absent = [...loader.libraries.absent].filter(([name]) => mayProvide(name, token));
    if (causes.length > 0 || absent.length === 0 || !isHosted()) return causes;
    return absent.map(([name, file]) => ({
      kind: 'module',
      label: `the missing package "${name}"`,
      place: { file, line: 1, column: 1 },
    }));
  }

  private gapsOf(module: string | undefined): Requirement[] {
    let gaps = this.gapsByModule.get(module);
    if (!gaps) {
      const { apps, loading } = this.linked;
      const all = apps.hosting(module).flatMap((app) => (app.isSpare ? [] : app.gaps));
      const open = all.filter(
        ({ name, isOwn, place }) =>
          loading.mayRun(place.file) && (name === undefined ? isOwn : !this.misspelt.has(name)),
      );
      gaps = [
        ...new Map(open.reverse().map((gap) => [gap.name ?? gap.place, gap])).values(),
      ].reverse();
      this.gapsByModule.set(module, gaps);
    }
    return gaps;
  }
}

/**
 * A relative import of a missing file is a fault itself, and excuses nothing. One of a file in
 * another language does, and so does an alias that is imported for its effects or names the token.
 */
function mayLeadTo({ source, place, isBare }: Link, name: string, resolver: Resolver): boolean {
  if (source.startsWith('.')) {
    const target = path.resolve(place.file, '..', source);
    return ['', '.coffee', '.es6', '.vue'].some((extension) =>
      resolver.host.isFile(target + extension),
    );
  }
  const last = lettersOf(path.posix.basename(source));
  const isNamed =
    last.length > 2 && (lettersOf(name).includes(last) || last.includes(lettersOf(name)));
  return (
    resolver.mayBeAlias(source) &&
    !isKnownLibrary(source) &&
    !/templates?\b/.test(source) &&
    (isBare === true || isNamed)
  );
}
