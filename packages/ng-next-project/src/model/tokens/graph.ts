import { addTo } from 'ng-next-core';
import type { Summary, Use } from '../../summary/summary.js';
import { type Injectable, type Value } from '../../summary/value.js';
import type { Span } from '../../support/span.js';
import type { Evaluator } from '../evaluator.js';
import type { Registry } from '../registry.js';

export interface Edge {
  from: string;
  to: string;
  /** Absent between AngularJS's own services. */
  place?: Span;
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
    files: Summary[],
    private readonly evaluator: Evaluator,
    private readonly registry: Registry,
  ) {
    for (const [from, needs] of Object.entries(BUILT_IN)) {
      for (const to of needs) addTo(this.edges, from, { from, to, isLibrary: true });
    }
    for (const registration of files.flatMap((summary) => summary.registrations)) {
      const token = registration.kind === 'provider' ? registry.tokenOf(registration) : undefined;
      const get = token && evaluator.injectable(this.getOf(registration.target));
      if (get) this.providerOfGet.set(get, token);
    }
  }

  add(
    use: Use,
    injectable: Injectable,
    to: string,
    place: Span,
    flags: Pick<Edge, 'isLazy' | 'isLibrary'>,
  ): void {
    const from = this.nodeOf(use, injectable);
    // Of two registrations in branches, only one may be made.
    const isAlternative =
      use.registration?.isConditional && (this.registry.byToken.get(from)?.length ?? 0) > 1;
    addTo(this.edges, from, { from, to, place, ...flags, isLazy: flags.isLazy || isAlternative });
  }

  addInterceptor(to: string | undefined, place: Span): void {
    if (to !== undefined) addTo(this.edges, '$http', { from: '$http', to, place });
  }

  /** The edges that start in the project's own code, each once. */
  ownEdges(): Edge[] {
    const own = [...this.edges.values()].flat().filter((edge) => !edge.isLibrary);
    return [...new Map(own.map((edge) => [`${edge.from}\0${edge.to}`, edge])).values()];
  }

  /** A depth-first search with a stack of its own, as a chain of services may be long. */
  cycles(): Edge[][] {
    const cycles: Edge[][] = [];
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
          cycles.push([...trail.slice(depths.get(edge.to)! + 1).map(({ via }) => via!), edge]);
        else depths.set(edge.to, trail.push({ node: edge.to, next: 0, via: edge }) - 1);
      }
    }
    return cycles;
  }

  private getOf(provider: Value): Value | undefined {
    const value = this.evaluator.resolve(provider);
    if (value.kind === 'shape') return this.evaluator.member(value, '$get');
    return this.evaluator.subjectOf(this.evaluator.injectable(value))?.get;
  }

  private nodeOf(
    { role, registration, isInterceptor, definition }: Use,
    injectable: Injectable,
  ): string {
    const provided = role === 'factory' ? this.providerOfGet.get(injectable) : undefined;
    if (provided !== undefined || isInterceptor) return provided ?? '$http';
    const name = this.evaluator.text(registration?.name);
    const token = registration && this.registry.tokenOf(registration);
    if (role === 'decorator' && name !== undefined) return name;
    if (token !== undefined && role === 'provider') return `${token}Provider`;
    if (token !== undefined && OWN_INJECTABLE.includes(role)) return token;
    const label = this.evaluator.text(definition?.name) ?? name ?? injectable.label;
    return label === undefined ? `${role} block` : `${role} ${label}`;
  }
}
