import { addTo } from 'ng-next-core';
import type { Injectable } from '../summary/model.js';
import type { Place } from '../support/finding.js';
import type { Findings } from '../messages/findings.js';
import type { Causes, Time } from '../model/doubt/causes.js';
import type { Cause, Doubts } from '../model/doubt/doubts.js';
import { isSlipOfAngularName, likeliest } from '../support/spelling.js';
import type { Linked } from '../model/linked.js';
import { type Hit, isKey, isNameInRegistration, scopeOf } from '../model/reading/search.js';

export interface Sighting {
  token: string;
  place: Place;
  time: Time;
  injectable: Injectable;
  module?: string;
  /** What could have been meant there, besides the registered names. */
  locals: ReadonlySet<string>[];
  /**
   * `computed`: it is given locals whose names cannot be seen. `unseen`: nothing is seen to call
   * it. `named`: it is a controller, which an unknown library may be asked to build.
   */
  caller?: 'computed' | 'unseen' | 'named';
  /** The name under which it is a controller. */
  controller?: string;
}

/** The directives of AngularJS itself, which can be injected and decorated too. */
const OWN_DIRECTIVE =
  /^(ng[A-Z]\w*|a|form|input|textarea|select|option|script|required|pattern|m(in|ax)length)Directive(Provider)?$/;

/** Sorts tokens that nothing provides into faults, and those that unread code may explain. */
export class UnknownTokens {
  private readonly sightings: Sighting[] = [];

  constructor(
    private readonly linked: Linked,
    /** The locals that are known to go to some injectable or other. */
    private readonly knownLocals: ReadonlySet<string>,
  ) {}

  add(sighting: Sighting): void {
    const { token } = sighting;
    // AngularJS has private services that are not listed here.
    const isPrivate = token.startsWith('$$') && !isSlipOfAngularName(token);
    if (!isPrivate && !OWN_DIRECTIVE.test(token)) this.sightings.push(sighting);
  }

  names(): string[] {
    return [...new Set(this.sightings.map(({ token }) => token))];
  }

  report(causes: Causes, doubts: Doubts, findings: Findings): void {
    const found = new Map<Sighting, Cause[]>();
    const inSurroundings = new Map<string, Cause[]>();
    for (const sighting of this.sightings.filter(({ token }) => !isSlipOfAngularName(token))) {
      const { token, module, time, caller, injectable } = sighting;
      const all = causes.of(token, module, time);
      if (caller === 'computed')
        all.push({
          kind: 'caller',
          label: 'the computed locals of the injectable',
          place: injectable.place,
        });
      if (all.length === 0 && !inSurroundings.has(token))
        inSurroundings.set(token, causes.ofSurroundings(serviceOf(token)));
      found.set(sighting, all.length > 0 ? all : [...inSurroundings.get(token)!]);
    }
    this.searchCode(found);

    const guess = this.createGuesser();
    for (const sighting of this.sightings) {
      const { token, place } = sighting;
      if (found.get(sighting)?.some((cause) => this.isLocalOfLibrary(cause))) continue;
      if (found.get(sighting)?.length) doubts.add(token, place, found.get(sighting)!);
      else {
        const like = guess(sighting);
        findings.add('unknown-token', place, {
          token,
          hint: (like ? `Did you mean "${like}"? ` : '') + causes.hint(),
        });
      }
    }
  }

  private isLocalOfLibrary({ kind, place }: Cause): boolean {
    return kind === 'caller' && this.linked.loader.isThirdParty(place.file);
  }

  /** Before a token is called a fault, the code is searched for a local or a registration of it. */
  private searchCode(found: Map<Sighting, Cause[]>): void {
    const open = new Map<string, Sighting[]>();
    for (const [sighting, causes] of found)
      if (causes.length === 0) addTo(open, serviceOf(sighting.token), sighting);
    const words = new Set(open.keys());
    const { search, running } = this.linked;
    for (const hit of search.find(words, running)) {
      const left = open.get(hit.word)!.filter((sighting) => {
        const cause = this.causeAt(hit, sighting);
        if (cause) found.get(sighting)!.push(cause);
        return !cause;
      });
      open.set(hit.word, left);
      if (left.length === 0) words.delete(hit.word);
    }
  }

  private causeAt(
    { word, site, refs, facts }: Hit,
    { caller, controller, injectable }: Sighting,
  ): Cause | undefined {
    const place = refs.placeOf(site);
    if (isNameInRegistration(site)) return { kind: 'script', label: 'the call', place };
    const isAssigned = site.key === 'property' && site.parent!.key === 'left';
    if (!caller || !(isKey(site) || isAssigned)) return undefined;
    // An injectable that stores or hands on its own parameter does not provide it.
    const binding = refs.source.scopes.lookUp(word, site)?.site;
    const declared = binding && this.linked.loader.host.displayPlace(refs.placeOf(binding));
    const { parameters } = this.linked.linker.injectable(injectable.annotates) ?? injectable;
    if (
      parameters.some(
        (parameter) => this.linked.loader.host.displayPlace(parameter.place) === declared,
      )
    )
      return undefined;
    const { start, end, loc } = scopeOf(site).node;
    const code = refs.source.file.code.slice(start!, end!);
    const isAround =
      facts.file === injectable.place.file &&
      loc!.start.line <= injectable.place.line &&
      injectable.place.line <= loc!.end.line;
    const isOwn =
      isAround && (isAssigned || refs.placeOf(scopeOf(site)).column === injectable.place.column);
    const isPassed = this.linked.loader.isThirdParty(facts.file)
      ? /\$controller|\.(invoke|instantiate)\(/.test(code)
      : caller === 'unseen' ||
        (!isAssigned &&
          !this.knownLocals.has(word) &&
          (isAround || [controller, injectable.label].some((name) => name && code.includes(name))));
    return isPassed && !isOwn
      ? { kind: 'caller', label: 'a local such as the one', place }
      : undefined;
  }

  private createGuesser(): (sighting: Sighting) => string | undefined {
    const { providers } = this.linked;
    const run = [...providers.byToken.keys()];
    const config = run
      .map((name) => (providers.atConfigTime(name) ? name : `${name}Provider`))
      .concat('$provide');
    const names = { run, config, either: [...run, ...config] };
    const registered = new Map<string, string | undefined>();
    return ({ token, time, locals }) => {
      const key = `${time} ${token}`;
      if (!registered.has(key)) registered.set(key, likeliest(token, names[time]));
      const choices = [registered.get(key) ?? '', ...locals.flatMap((set) => [...set])];
      return likeliest(
        token,
        choices.filter((name) => name.trim()),
      );
    };
  }
}

function serviceOf(token: string): string {
  return token.replace(/(?<=.)Provider$/, '');
}
