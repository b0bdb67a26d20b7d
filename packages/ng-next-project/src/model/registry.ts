import { addTo, type Kind, OFFICIAL_SERVICES } from 'ng-next-core';
import type { Registration, Summary } from '../summary/summary.js';
import type { Injectable, Value } from '../summary/value.js';
import { nameInSelector } from '../support/names.js';
import type { Span } from '../support/span.js';
import type { Evaluator } from './evaluator.js';
import { isForeign, type Listings } from './listings.js';
import type { Modules } from './modules.js';
import type { Loader } from './reading/loader.js';
import type { ProjectSymbol, SymbolKind } from './symbols.js';

/** What stands behind a token. AngularJS's own have nothing more than this. */
export interface Provider {
  kind: Kind;
  module?: string;
  isLibrary: boolean;
  registration?: Registration;
}

/** One name that a registration gives. A loop or a helper makes several of one registration. */
export interface Entry extends Provider, Pick<Registration, 'target' | 'place' | 'declared'> {
  registration: Registration;
  /** As it is given, which may be a selector. A part that is only known at run time is `*`. */
  name: string;
  /** Where that is written, or else where it is computed. */
  nameSpan: Span;
}

/** What the injector appends to a name of each kind. Other kinds give it nothing. */
const SUFFIXES: Partial<Record<Kind, string>> = {
  service: '',
  factory: '',
  provider: '',
  value: '',
  constant: '',
  resource: '',
  filter: 'Filter',
  directive: 'Directive',
  component: 'Directive',
};
/** Few other objects have methods of these names. */
const DISTINCT_KINDS: Kind[] = ['component', 'directive', 'controller'];

/** Everything that the project and its libraries register, in files that run or not. */
export class Registry {
  /** Each once, whatever its kind. A service named `xFilter` is here as the filter `x` too. */
  readonly entries: Entry[] = [];
  readonly byToken = new Map<string, Provider[]>();
  readonly controllers = new Map<string, Entry[]>();
  /** The entries whose tokens are computed. */
  readonly computed: { pattern: string; entry: Entry }[] = [];
  /** Classes that give way to a registration by hand, or that their library is not told of. */
  readonly skipped = new Set<Registration>();
  /** The latter, by the token that each would have. */
  readonly unlisted = new Map<string, Registration>();
  private readonly tokensByClass = new Map<Injectable | undefined, string>();
  private readonly servicesByClass = new Map<Injectable | undefined, string | undefined>();
  private readonly servicesByLabel = new Map<string, string[]>();
  private readonly symbols = new Map<string, ProjectSymbol>();

  constructor(
    listings: Listings,
    private readonly evaluator: Evaluator,
    modules: Modules,
    mayRun: (summary: Summary) => boolean,
    loader: Pick<Loader, 'attempt'>,
  ) {
    for (const [module, names] of Object.entries(OFFICIAL_SERVICES)) {
      for (const name of names)
        addTo(this.byToken, name, { kind: 'provider', module, isLibrary: true });
    }
    const taken = new Set<unknown>();
    for (const registration of listings.files.filter(mayRun).flatMap((one) => one.registrations)) {
      if (registration.origin !== 'hand' && !isForeign(registration)) continue;
      taken.add(evaluator.subjectOf(evaluator.injectable(registration.target)));
      taken.add(this.nameSpaced(registration));
    }
    taken.delete(undefined);
    for (const { registrations, isLibrary } of listings.files) {
      for (const registration of registrations) {
        const { origin, target } = registration;
        const isTaken =
          origin === 'convention' &&
          (taken.has(evaluator.injectable(target)) || taken.has(this.nameSpaced(registration)));
        if (isTaken) this.skipped.add(registration);
        else if (listings.isUnlisted(registration)) this.addUnlisted(registration);
        else
          loader.attempt(registration.place.file, () =>
            this.add(registration, modules.allOf(registration), isLibrary),
          );
      }
    }
  }

  /** The token under which the registration can be injected at run time. */
  tokenOf({ kind, name }: Registration): string | undefined {
    const text = this.evaluator.text(name);
    return text === undefined ? undefined : tokenFor(kind, text);
  }

  /** For `@Inject(Class)`. */
  tokenOfClass(injectable: Injectable): string | undefined {
    return this.tokensByClass.get(injectable);
  }

  servicesOfType(label: string): string[] {
    return this.servicesByLabel.get(label) ?? [];
  }

  /** The token of the service that is an instance of the class. */
  serviceBuiltFrom(cls: Injectable): string | undefined {
    return this.servicesByClass.get(cls);
  }

  /** A config block gets constants, and the provider of anything else. */
  atConfigTime(token: string): Provider[] | undefined {
    const constants = this.byToken.get(token)?.filter(({ kind }) => kind === 'constant');
    if (constants?.length) return constants;
    return token.endsWith('Provider')
      ? this.byToken.get(token.slice(0, -'Provider'.length))
      : undefined;
  }

  /** Those of a token, a controller, a filter or a directive. */
  providersOf(kind: SymbolKind, name: string): Provider[] {
    if (kind === 'controller') return this.controllers.get(name) ?? [];
    return this.byToken.get(name + (SUFFIXES[kind as Kind] ?? '')) ?? [];
  }

  /** It has no declarations if the name is AngularJS's own, or is not registered. */
  symbolOf(kind: SymbolKind, name: string): ProjectSymbol {
    const id = `${kind}:${name}`;
    if (!this.symbols.has(id)) {
      const entries = this.providersOf(kind, name).filter(isEntry);
      const own = entries.find(({ isLibrary }) => !isLibrary);
      this.symbols.set(id, {
        id,
        kind,
        name,
        declarations: [...new Set(entries.map(({ nameSpan }) => nameSpan))],
        definition: this.definitionOf((own ?? entries.at(0))?.target),
        isLibrary: !own,
      });
    }
    return this.symbols.get(id)!;
  }

  private definitionOf(target: Value | undefined): Span | undefined {
    const outer = this.evaluator.only(target);
    const value = outer?.kind === 'list' ? this.evaluator.only(outer.items.at(-1)) : outer;
    if (value?.kind === 'callable') return value.callable.declaration.span;
    return value?.kind === 'shape' ? value.shape.span : undefined;
  }

  private nameSpaced(registration: Registration): string | undefined {
    const { kind, name } = registration;
    const text = kind === 'controller' ? this.evaluator.text(name) : undefined;
    return text === undefined ? this.tokenOf(registration) : `controller ${text}`;
  }

  private addUnlisted(registration: Registration): void {
    const token = this.tokenOf(registration);
    this.skipped.add(registration);
    if (token === undefined) return;
    this.unlisted.set(token, registration);
    this.tokensByClass.set(this.evaluator.injectable(registration.target), token);
  }

  private add(
    registration: Registration,
    modules: (string | undefined)[],
    isLibrary: boolean,
  ): void {
    const { evaluator } = this;
    const { kind, certain, place, declared } = registration;
    if (SUFFIXES[kind] === undefined && !/^(controller|state|route)$/.test(kind)) return;
    // Tracing a name is costly, and most calls that only look like a registration are none.
    const isSure = certain || modules[0] !== undefined || DISTINCT_KINDS.includes(kind);
    if (!isSure && evaluator.text(registration.name) === undefined) return;
    for (const [given, target] of evaluator.variants([registration.name, registration.target])) {
      const written = evaluator.only(given);
      const nameSpan = written?.kind === 'text' && written.place.end > 0 ? written.place : place;
      for (const name of evaluator.patterns(given)) {
        const entry = { kind, name, nameSpan, target, place, declared, registration, isLibrary };
        const all = modules.map((module) => ({ ...entry, module }));
        this.entries.push(all[0]);
        if (SUFFIXES[kind] === '' && /.Filter$/.test(name))
          this.entries.push({ ...all[0], kind: 'filter', name: name.slice(0, -'Filter'.length) });
        for (const one of all) this.index(one);
      }
    }
    this.noteClass(registration);
  }

  private index(entry: Entry): void {
    const token = tokenFor(entry.kind, entry.name);
    if (entry.kind === 'controller') addTo(this.controllers, entry.name, entry);
    else if (token?.includes('*')) this.computed.push({ pattern: token, entry });
    else if (token !== undefined) addTo(this.byToken, token, entry);
  }

  private noteClass(registration: Registration): void {
    const { kind, origin, standsFor } = registration;
    const token = this.tokenOf(registration);
    const target = this.evaluator.injectable(registration.target);
    if (kind === 'service') this.servicesByClass.set(this.evaluator.subjectOf(target), token);
    const cls = origin === 'hand' ? standsFor : target;
    if (!cls || token === undefined) return;
    this.tokensByClass.set(cls, kind === 'provider' ? `${token}Provider` : token);
    const isService = standsFor !== undefined || kind === 'service' || kind === 'factory';
    const isNew = cls.label !== undefined && !this.servicesOfType(cls.label).includes(token);
    if (isNew && isService && !isForeign(registration))
      addTo(this.servicesByLabel, cls.label!, token);
  }
}

export function isEntry(provider: Provider): provider is Entry {
  return provider.registration !== undefined;
}

function tokenFor(kind: Kind, name: string): string | undefined {
  const suffix = SUFFIXES[kind];
  if (suffix === undefined) return undefined;
  return (suffix === 'Directive' && /^[[.]|[-:]/.test(name) ? nameInSelector(name) : name) + suffix;
}
