import { isHtmlElement } from '../markup/html-names.js';
import { type Compiled, eachNode } from '../scopes/compile.js';
import { filtersIn } from '../scopes/references.js';
import type { Uses } from '../scopes/uses.js';
import { Tally } from './tally.js';

/** How often the project's templates use each name. */
export class Usage {
  /** Names on the scope, and members of controllers. */
  readonly names = new Tally();
  readonly elements = new Tally();
  readonly filters = new Tally();
  /** The attributes that are neither a directive nor a binding. */
  readonly unclaimed = new Tally();
  /** By the name of a custom element. */
  readonly attributes = new Map<string, Tally>();

  constructor(templates: (readonly Compiled[])[], everyUses: Uses[]) {
    for (const nodes of templates) eachNode(nodes, (node) => this.addNode(node));
    const seen = new Set<object>();
    for (const { all } of everyUses) {
      for (const { root, member, key } of all) {
        if (seen.size < seen.add(root).size)
          this.names.add(key === root.name ? root.name : member!.name);
      }
    }
  }

  private addNode({ element, readings, unclaimed }: Compiled): void {
    for (const { name } of unclaimed) this.unclaimed.add(name.normalized);
    for (const reading of readings)
      for (const { name } of filtersIn(reading)) this.filters.add(name);
    if (!element || element.isForeign || isHtmlElement(element.name.lower)) return;
    const { normalized } = element.name;
    this.elements.add(normalized);
    const attributes = this.attributes.get(normalized) ?? new Tally();
    this.attributes.set(normalized, attributes);
    for (const { name } of element.attributes) attributes.add(name.normalized);
  }
}
