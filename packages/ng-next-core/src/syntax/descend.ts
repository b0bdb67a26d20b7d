// A chain of calls or a concatenation makes a tree as deep as it is long, so nothing here recurses.
import type * as t from '@babel/types';
import { VISITOR_KEYS } from '@babel/types';
import type { Site } from './site.js';

/** Visits `root`, then whatever each visit returns: depth first, and in the order returned. */
export function descend<Item>(root: Item, visit: (item: Item) => readonly Item[]): void {
  const waiting = [root];
  while (waiting.length > 0) {
    const next = visit(waiting.pop()!);
    for (let index = next.length - 1; index >= 0; index--) waiting.push(next[index]);
  }
}

/** The site and all below it, parents first and in source order. */
export function sitesIn(root: Site, childrenOf = (site: Site): Site[] => site.children()): Site[] {
  const sites: Site[] = [];
  descend(root, (site) => {
    sites.push(site);
    return childrenOf(site);
  });
  return sites;
}

/** Whether the node or one below it passes the test. They are tried in no certain order. */
export function contains(root: t.Node, test: (inner: t.Node) => boolean): boolean {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (test(node)) return true;
    const children = node as unknown as Record<string, t.Node | (t.Node | null)[] | null>;
    for (const key of VISITOR_KEYS[node.type] ?? []) {
      const held = children[key];
      if (!Array.isArray(held)) {
        if (held) waiting.push(held);
      } else for (const child of held) if (child) waiting.push(child);
    }
  }
  return false;
}

/** Visits the node and all below it, in no certain order. */
export function eachNode(root: t.Node, visit: (node: t.Node) => void): void {
  contains(root, (node) => {
    visit(node);
    return false;
  });
}
