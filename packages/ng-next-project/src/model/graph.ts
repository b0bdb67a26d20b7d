import { addTo } from 'ng-next-core';
import type { FileFacts, Injectable, Ref, Use } from '../summary/model.js';
import type { Place } from '../support/finding.js';
import type { Findings } from '../messages/findings.js';
import type { Linker } from './linker.js';
import type { Providers } from './providers.js';

export interface Edge {
  from: string;
  to: string;
  /** Absent between AngularJS's own services. */
  place?: Place;
  /** It may close a circle, as an `@Inject` field does. */
  isLazy?: boolean;
  isLibrary?: boolean;
}

/** The ways back into app code: through an interceptor, or a replaced `$exceptionHandler`. */
const BUILT_IN: Record<string, string[]> = {
  $rootScope: ['$exceptionHandler'],
  $q: ['$rootScope'],
  $http: ['$q'],
  $timeout: ['$q'],
  $interval: ['$q'],
  $location: ['$rootScope'],
  $resource: ['$http'],
  $templateRequest: ['$http'],
};

const OWN_INJECTABLE: Use['role'][] = ['service', 'factory', 'directive'];

/** Who needs whom. A service goes by its token; anything else by its kind and name. */
export class DependencyGraph {
  private readonly edges = new Map<string, Edge[]>();
  private readonly providerOfGet = new Map<Injectable | undefined, string>();

  constructor(
    files: FileFacts[],
    private readonly linker: Linker,
    private readonly providers: Providers,
  ) {
    for (const [from, needs] of Object.entries(BUILT_IN)) {
      for (const to of needs) addTo(this.edges, from, { from, to, isLibrary: true });
    }
    for (const registration of files.flatMap((facts) => facts.registrations)) {
      const token = registration.kind === 'provider' ? providers.tokenOf(registration) : undefined;
      const get = token && linker.injectable(this.getOf(registration.target));
      if (get) this.providerOfGet.set(get, token);
    }
  }

  add(
    use: Use,
    injectable: Injectable,
    to: string,
    place: Place,
    flags: Pick<Edge, 'isLazy' | 'isLibrary'>,
  ): void {
    const from = this.nodeOf(use, injectable);
    // Of two registrations in branches, only one may be made.
    const isAlternative =
      use.registration?.isConditional && (this.providers.byToken.get(from)?.length ?? 0) > 1;
    addTo(this.edges, from, { from, to, place, ...flags, isLazy: flags.isLazy || isAlternative });
  }

  addInterceptor(to: string | undefined, place: Place): void {
    if (to !== undefined) addTo(this.edges, '$http', { from: '$http', to, place });
  }

  /** The edges that start in the project's own code, each once. */
  ownEdges(): Edge[] {
    const own = [...this.edges.values()].flat().filter((edge) => !edge.isLibrary);
    return [...new Map(own.map((edge) => [`${edge.from}\0${edge.to}`, edge])).values()];
  }

  /** A depth-first search with a stack of its own, as a chain of services may be long. */
  checkCycles(findings: Findings): void {
    const done = new Set<string>();
    for (const start of this.edges.keys()) {
      const trail: { node: string; next: number; via?: Edge }[] = [{ node: start, next: 0 }];
      const depths = new Map([[start, 0]]);
      while (trail.length > 0) {
        const top = trail.at(-1)!;
        const edge = done.has(top.node) ? undefined : this.edges.get(top.node)?.[top.next++];
        if (!edge) {
          done.add(top.node);
          depths.delete(trail.pop()!.node);
        } else if (edge.isLazy) continue;
        else if (depths.has(edge.to))
          reportCycle(
            [...trail.slice(depths.get(edge.to)! + 1).map(({ via }) => via!), edge],
            findings,
          );
        else depths.set(edge.to, trail.push({ node: edge.to, next: 0, via: edge }) - 1);
      }
    }
  }

  private getOf(provider: Ref): Ref | undefined {
    const value = this.linker.resolve(provider);
    if (value.kind === 'object') return value.properties.get('$get');
    const injectable = this.linker.injectable(value);
    return (this.linker.injectable(injectable?.annotates) ?? injectable)?.get;
  }

  private nodeOf(
    { role, registration, isInterceptor, options }: Use,
    injectable: Injectable,
  ): string {
    const provided = role === 'factory' ? this.providerOfGet.get(injectable) : undefined;
    if (provided !== undefined || isInterceptor) return provided ?? '$http';
    const name = this.linker.text(registration?.name);
    const token = registration && this.providers.tokenOf(registration);
    if (role === 'decorator' && name !== undefined) return name;
    if (token !== undefined && role === 'provider') return `${token}Provider`;
    if (token !== undefined && OWN_INJECTABLE.includes(role)) return token;
    const label = this.linker.text(options?.name) ?? name ?? injectable.label;
    return label === undefined ? `${role} block` : `${role} ${label}`;
  }
}

/** Told from its first edge in the project's own code. */
function reportCycle(cycle: Edge[], findings: Findings): void {
  const first = cycle.findIndex((edge) => !edge.isLibrary && edge.from !== '$http');
  const start = first >= 0 ? first : cycle.findIndex((edge) => !edge.isLibrary);
  if (start < 0) return;
  const edges = [...cycle.slice(start), ...cycle.slice(0, start)];
  findings.add('dependency-cycle', edges[0].place!, {
    path: [edges[0].from, ...edges.map(({ to }) => to)].join(' -> '),
  });
}
