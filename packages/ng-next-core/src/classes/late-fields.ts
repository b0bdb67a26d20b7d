import * as t from '@babel/types';
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import { hasForeignDecorator, type LateFields } from '../model/classes.js';
import type { Facts } from '../model/facts.js';
import {
  constructorOf,
  isStatic,
  membersOf,
  parametersOf,
  patternOf,
  superCallOf,
} from '../syntax/classes.js';
import { lineageOf } from '../syntax/lineage.js';
import { contains } from '../syntax/descend.js';
import { isFunction, keyOf, lastName, unwrap } from '../syntax/nodes.js';
import { freeNames, immediateReads } from '../syntax/reads.js';
import type { Site } from '../syntax/site.js';

type Known = Pick<Facts, 'source' | 'classes'>;

function initialisedFields({ classes }: Known, cls: Site): Site[] {
  const injected = classes.get(cls.node)?.leadingFields.map(({ existing }) => existing?.node);
  return membersOf(cls).filter(
    (member) => member.get('value') && !isStatic(member) && !injected?.includes(member.node),
  );
}

function mayUseInstance(field: Site): boolean {
  const value = unwrap(field.get('value')!);
  return !isFunction(value) && contains(value.node, t.isThisExpression);
}

function canMove({ source: { scopes }, classes }: Known, cls: Site, field: Site): boolean {
  const constructor = constructorOf(cls)!;
  const isHidden = (name: string): boolean =>
    [constructor, constructor.get('body')!].some((scope) => scopes.namesIn(scope).has(name));
  return (
    keyOf(field.node) !== undefined &&
    !hasForeignDecorator(field, classes.get(cls.node)) &&
    !freeNames(field.get('value')!, scopes).some(isHidden)
  );
}

function parameterPropertiesOf(cls: Site): Site[] {
  return parametersOf(constructorOf(cls)).filter((site) => site.is('TSParameterProperty'));
}

function lateFieldsOf(facts: Known, cls: Site): { late?: LateFields; diagnostics?: Diagnostic[] } {
  const properties = parameterPropertiesOf(cls);
  if (properties.length === 0) return {};
  const all = initialisedFields(facts, cls);
  const first = all.findIndex(mayUseInstance);
  if (first < 0) return {};

  // Those after it go along, as they may read it.
  const fields = all.slice(first);
  const body = constructorOf(cls)!.get('body')!;
  const after = superCallOf(cls)?.parent;
  const hasPlace = after !== undefined || !cls.get('superClass');
  if (hasPlace && fields.every((field) => canMove(facts, cls, field)))
    return { late: { fields, body, after } };

  const names = new Set(properties.map((property) => lastName(patternOf(property))!));
  const reads = fields.flatMap((field) => immediateReads(field.get('value')!, names));
  return {
    diagnostics: reads.map((read) =>
      diagnostic('parameter-property-unset', read, { name: keyOf(read.node)! }),
    ),
  };
}

/**
 * Compilers that define fields run the initialisers before they set parameter properties. Most
 * AngularJS code was written for the reverse, and would silently get `undefined` for a service.
 */
export function findLateFields(facts: Known & Pick<Facts, 'injections'>): {
  lateFields: LateFields[];
  diagnostics: Diagnostic[];
} {
  const { candidates, values } = facts.source;
  if (candidates.classes.every((cls) => parameterPropertiesOf(cls).length === 0))
    return { lateFields: [], diagnostics: [] };
  const injected = new Set(
    candidates.classes
      .filter(({ node }) => facts.injections.demands.has(node) || facts.classes.has(node))
      .flatMap((cls) => lineageOf(cls, values).chain.map(({ node }) => node)),
  );
  const found = candidates.classes
    .filter(({ node }) => injected.has(node))
    .map((cls) => lateFieldsOf(facts, cls));
  return {
    lateFields: found.flatMap(({ late }) => late ?? []),
    diagnostics: found.flatMap(({ diagnostics }) => diagnostics ?? []),
  };
}
