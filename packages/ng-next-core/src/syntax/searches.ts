import type * as t from '@babel/types';
import type { Site } from './site.js';

/**
 * Remembers the results of a search that nests to a fixed depth. After `a = a.next` in fifty
 * places, each level would otherwise do the one below it fifty times.
 */
export class Searches {
  private readonly byDepth: Map<t.Node, readonly Site[]>[] = [];

  /** Each node is in the result once. */
  once(start: Site, depth: number, search: () => readonly Site[]): readonly Site[] {
    const known = (this.byDepth[depth] ??= new Map());
    let found = known.get(start.node);
    if (!found) known.set(start.node, (found = distinct(search())));
    return found;
  }
}

export function distinct(sites: readonly Site[]): readonly Site[] {
  return sites.length < 2 ? sites : [...new Map(sites.map((site) => [site.node, site])).values()];
}
