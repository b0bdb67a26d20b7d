import { memberSymbol } from '../../model/member-symbol.js';
import type { ProjectSymbol } from '../../model/symbols.js';
import type { Snippet } from '../markup/snippets.js';
import { offsetIn, spanOfWhole } from '../markup/snippets.js';
import type { BoundElement, BoundTemplate } from '../scopes/bound.js';
import type { Scope } from '../scopes/scope.js';
import { assigned } from './scope-names.js';
import { definitionSymbol } from './symbols.js';

export interface NameInSight {
  symbol: ProjectSymbol;
  /** Only the alias of a controller has them. */
  members?: ProjectSymbol[];
}

/** What markup can name at one place. */
export interface Sight {
  /** The nearest first. */
  names: NameInSight[];
  /** The last element that starts before the place. */
  element?: BoundElement;
  /** The attribute's value or the run of text that the place is in, and its offset in that text. */
  within?: { source: Snippet; offset: number };
}

/** It goes by the markup alone, and so holds while an expression is half typed. */
export function sightAt(bound: BoundTemplate, file: string, offset: number): Sight {
  const { template, regions, elements } = bound;
  const region = regions.findLast(({ source }) => {
    const span = spanOfWhole(source);
    return span.file === file && span.start <= offset && offset <= span.end;
  });
  const element = elements.findLast(
    (one) => template.source.spanAt(one.element.name.offset).start <= offset,
  );
  const names = namesIn(region?.scope ?? element?.scope ?? bound.root);
  if (!region) return { names, element };
  const { source } = region;
  return { names, element, within: { source, offset: offsetIn(source, offset) } };
}

function namesIn(scope: Scope): NameInSight[] {
  const scopes = scope.inSight();
  const defined = new Set(scopes.flatMap((one) => one.names()));
  const names = [...defined].map((name): NameInSight => {
    const { definitions } = scope.lookUp(name);
    const controllers = scope.controllersNamed(name);
    const members = controllers.flatMap(({ members }) =>
      [...members.names.keys()].map((key) => memberSymbol(members, key)),
    );
    return {
      symbol: definitionSymbol(definitions[0], name),
      members:
        controllers.length > 0
          ? [...new Map(members.map((one) => [one.name, one])).values()]
          : undefined,
    };
  });
  for (const [name, all] of scopes.flatMap(({ assignments }) => [...assignments])) {
    const sure = all.filter(
      ({ expression, reference }) =>
        reference.access === 'write' || expression.attribute === 'ngModel',
    );
    const { resolution } =
      sure.length > 0 && !defined.has(name) ? assigned(sure, 0) : { resolution: undefined };
    if (resolution?.is === 'found') names.push({ symbol: resolution.symbols[0] });
    if (resolution) defined.add(name);
  }
  return names;
}
