import { addTo, type Kind, OFFICIAL_SERVICES } from 'ng-next-core';
import type { FileFacts, Injectable, Registration } from '../summary/model.js';
import type { Linker } from './linker.js';
import { isForeign, type Listings } from './listings.js';
import type { Modules } from './modules.js';

export interface Provider {
  kind: Kind;
  module?: string;
  /** Absent for AngularJS's own. */
  registration?: Registration;
  isLibrary: boolean;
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

/** Everything that can be injected, by its token at run time. */
export class Providers {
  readonly byToken = new Map<string, Provider[]>();
  readonly controllers = new Map<string, Provider[]>();
  /** Registrations whose names are computed, as patterns with `*`. */
  readonly computed: { pattern: string; registration: Registration }[] = [];
  /** Classes that give way to a registration by hand, or that their library is not told of. */
  readonly skipped = new Set<Registration>();
  /** The latter, by the token that each would have. */
  readonly unlisted = new Map<string, Registration>();
  private readonly tokensByClass = new Map<Injectable, string>();
  private readonly servicesByClass = new Map<Injectable | undefined, string | undefined>();
  private readonly servicesByLabel = new Map<string, string[]>();

  constructor(
    listings: Listings,
    private readonly linker: Linker,
    modules: Modules,
    mayRun: (facts: FileFacts) => boolean,
  ) {
    for (const [module, names] of Object.entries(OFFICIAL_SERVICES)) {
      for (const name of names)
        addTo(this.byToken, name, { kind: 'provider', module, isLibrary: true });
    }
    const taken = new Set<unknown>();
    for (const registration of listings.files
      .filter(mayRun)
      .flatMap((facts) => facts.registrations)) {
      if (registration.origin !== 'hand' && !isForeign(registration)) continue;
      const target = linker.injectable(registration.target);
      taken.add(linker.injectable(target?.annotates) ?? target).add(this.nameSpaced(registration));
    }
    taken.delete(undefined);
    for (const { registrations, isLibrary } of listings.files) {
      for (const registration of registrations) {
        const { origin, target } = registration;
        const isTaken =
          origin === 'convention' &&
          (taken.has(linker.injectable(target)) || taken.has(this.nameSpaced(registration)));
        if (isTaken) this.skipped.add(registration);
        else if (listings.isUnlisted(registration)) this.addUnlisted(registration);
        else
          for (const module of modules.allOf(registration))
            this.add({ kind: registration.kind, registration, isLibrary, module });
      }
    }
  }

  /** The token under which the registration can be injected at run time. */
  tokenOf({ kind, name }: Registration): string | undefined {
    const text = this.linker.text(name);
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

  private nameSpaced(registration: Registration): string | undefined {
    const name =
      registration.kind === 'controller' ? this.linker.text(registration.name) : undefined;
    return name === undefined ? this.tokenOf(registration) : `controller ${name}`;
  }

  private addUnlisted(registration: Registration): void {
    const token = this.tokenOf(registration);
    this.skipped.add(registration);
    if (token === undefined) return;
    this.unlisted.set(token, registration);
    this.tokensByClass.set(this.linker.injectable(registration.target)!, token);
  }

  private add(provider: Provider & { registration: Registration }): void {
    const { registration } = provider;
    const { kind, origin, certain, standsFor } = registration;
    if (kind !== 'controller' && SUFFIXES[kind] === undefined) return;
    const isSure = certain || provider.module !== undefined;
    // Tracing a name is costly, and most calls that only look like a registration are none.
    const names = isSure
      ? this.linker.patterns(registration.name)
      : [this.linker.text(registration.name) ?? '*'];
    for (const name of names) {
      const token = tokenFor(kind, name);
      if (token === undefined) addTo(this.controllers, name, provider);
      else if (!name.includes('*')) addTo(this.byToken, token, provider);
      else if (isSure) this.computed.push({ pattern: token, registration });
    }
    const token = this.tokenOf(registration);
    const target = this.linker.injectable(registration.target);
    if (kind === 'service')
      this.servicesByClass.set(this.linker.injectable(target?.annotates) ?? target, token);
    const cls = origin === 'hand' ? standsFor : target;
    if (!cls || token === undefined) return;
    this.tokensByClass.set(cls, kind === 'provider' ? `${token}Provider` : token);
    const isService = standsFor !== undefined || kind === 'service' || kind === 'factory';
    if (
      cls.label &&
      isService &&
      !isForeign(registration) &&
      !this.servicesOfType(cls.label).includes(token)
    )
      addTo(this.servicesByLabel, cls.label, token);
  }
}

function tokenFor(kind: Kind, name: string): string | undefined {
  const suffix = SUFFIXES[kind];
  return suffix === undefined
    ? undefined
    : (suffix === 'Directive' ? directiveName(name) : name) + suffix;
}

function directiveName(selector: string): string {
  return selector
    .replace(/^[[.]?((x|data)-)?|]$/g, '')
    .replace(/[-:]+(.)/g, (_, letter: string) => letter.toUpperCase());
}
