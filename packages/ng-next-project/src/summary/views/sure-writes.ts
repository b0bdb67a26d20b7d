import type * as t from '@babel/types';
import { contains, isFunction, keyOf, nameOf, type Site } from 'ng-next-core/syntax';
import { looksLikeScope } from '../../support/names.js';
import { lastName } from '../reader/sightings.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { ViewFacts } from '../view-facts.js';

/** A statement of a function's own body, also under a test that holds while it has no value. */
export function noteIfSure(
  write: Site<t.AssignmentExpression>,
  values: ValueReader,
  facts: ViewFacts,
): void {
  const target = write.get('left')!;
  let statement = write.parent!;
  if (!statement.is('ExpressionStatement') || !givesValue(write.node.right)) return;
  const branch = statement.parent!.is('BlockStatement') ? statement.parent! : statement;
  if (branch.key === 'consequent' && asksForAbsence(branch.parent!.node, keyOf(target.node)))
    statement = branch.parent!;
  const fn = statement.parent!.parent;
  if (!fn || !isFunction(fn)) return;
  const isHook = /(^|\.)\$?(onInit|postLink)$/.test(nameOf(fn) ?? '');
  const start =
    (fn.node as t.ClassMethod).kind === 'constructor'
      ? fn.parent!.parent!.node.start!
      : fn.node.start!;
  if (!isHook && !looksLikeScope(lastName(target.get('object')!.node) ?? '')) return;
  const mayLeaveBefore = (statement.parent!.node as t.BlockStatement).body.some(
    (node) =>
      node.start! < statement.node.start! &&
      node.type === 'IfStatement' &&
      contains(node, ({ type }) => type === 'ReturnStatement'),
  );
  if (!mayLeaveBefore)
    facts.sureWrites.set(values.shapes.nameSpan(target).start, { offset: start, isHook });
}

/** Assigning `undefined` changes nothing, and any name or call may be that. */
function givesValue(node: t.Node): boolean {
  if (node.type === 'LogicalExpression') return node.operator !== '&&' && givesValue(node.right);
  return /Literal$|^(Object|Array|New|(Arrow)?Function)Expression$/.test(node.type);
}

/** `if (!this.level)` and `if (this.level === undefined)`. */
function asksForAbsence(statement: t.Node, key: string | undefined): boolean {
  if (statement.type !== 'IfStatement') return false;
  const { test } = statement;
  const isIt = (node: t.Node | undefined): boolean =>
    node?.type === 'MemberExpression' && keyOf(node) === key;
  if (test.type === 'UnaryExpression') return test.operator === '!' && isIt(test.argument);
  if (test.type === 'CallExpression')
    return lastName(test.callee) === 'isUndefined' && isIt(test.arguments[0]);
  return (
    test.type === 'BinaryExpression' &&
    /^===?$/.test(test.operator) &&
    isIt(test.left) &&
    lastName(test.right) === 'undefined'
  );
}
