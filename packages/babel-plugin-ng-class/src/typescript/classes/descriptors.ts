import * as t from '@babel/types';
import {
  contains,
  isFunction,
  lastName,
  membersOf,
  nameOf,
  parametersOf,
  patternOf,
  referenceOf,
  type Site,
} from 'ng-next-core/syntax';
import { assignment, member } from '../tree.js';
import { FIELD_MARK } from './helpers.js';

const mentions = (node: t.Node | null | undefined, name: RegExp): boolean =>
  node != null && contains(node, (inner) => t.isIdentifier(inner) && name.test(inner.name));

/** What a node tests for presence or for its type. */
function testedBy(node: t.Node): t.Node[] {
  if (t.isIfStatement(node) || t.isConditionalExpression(node)) return [node.test];
  if (t.isUnaryExpression(node)) return [node.argument];
  if (t.isLogicalExpression(node)) return [node.left];
  if (t.isAssignmentExpression(node) && /^(\|\||\?\?)=$/.test(node.operator)) return [node.left];
  return t.isBinaryExpression(node) && node.operator.endsWith('=') ? [node.left, node.right] : [];
}

const DESCRIPTOR_TYPE = /PropertyDescriptor$/;
const TARGET = /target|proto/i;

/** For the text of a file that has no class. */
export function mayDefineDecorator(code: string): boolean {
  return TARGET.test(code) || /PropertyDescriptor|\\u/.test(code);
}

function isDecorator(fn: Site, onFields: ReadonlySet<string | undefined>): boolean {
  const [target, , last] = parametersOf(fn).map(patternOf);
  const { name, optional, typeAnnotation } = last.node as t.Identifier;
  if (mentions(typeAnnotation, DESCRIPTOR_TYPE)) return true;
  if (TARGET.test(lastName(target) ?? '') && (optional || /^desc/.test(name))) return true;
  return [fn, fn.above(isFunction)].some((site) => site && onFields.has(nameOf(site) ?? ''));
}

/** `if (descriptor && descriptor.$$ofField) descriptor = undefined;` */
function dropDescriptor(fn: t.Function, name: string, fallback: t.Expression): void {
  const test = t.logicalExpression('&&', t.identifier(name), member(name, FIELD_MARK));
  if (fn.body.type !== 'BlockStatement') fn.body = t.blockStatement([t.returnStatement(fn.body)]);
  fn.body.body.unshift(t.ifStatement(test, assignment(t.identifier(name), fallback)));
}

/**
 * `tsc` gives a field's decorator no third argument, and Babel gives it a descriptor. We cannot
 * tell at the field which one a decorator expects, so we pass the descriptor, and a decorator that
 * asks whether there is one lets go of it. One that knows of `initializer` is written for Babel.
 * `functions` are those of the file with three parameters.
 */
export function adaptDecorators(functions: readonly Site[], classes: readonly Site[]): void {
  if (functions.length === 0) return;
  const fields = classes.flatMap(membersOf).filter((site) => site.is('ClassProperty'));
  const decorators = fields.flatMap((field) => field.list('decorators'));
  const onFields = new Set(decorators.map((decorator) => lastName(referenceOf(decorator))));

  for (const site of functions) {
    const fn = site.node as t.Function;
    const last = parametersOf(site)[2];
    const parameter = patternOf(last);
    if (!parameter.is('Identifier') || !isDecorator(site, onFields)) continue;
    const { name } = parameter.node;
    const fallback = last.get('right')?.node as t.Expression | undefined;
    const isTested = (node: t.Node): boolean =>
      testedBy(node).some((tested) => t.isIdentifier(tested, { name }));
    if ((fallback || contains(fn.body, isTested)) && !mentions(fn.body, /^initializer$/))
      dropDescriptor(fn, name, fallback ? t.cloneNode(fallback) : t.buildUndefinedNode());
  }
}
