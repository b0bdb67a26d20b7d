import type * as t from '@babel/types';
import { isFunction, keyOf, lastName, type Site, withWrappers } from 'ng-next-core/syntax';
import { accessOf, isWritten, rebindingOf } from '../../../summary/member-uses/access.js';
import { isInjected, namesItself } from '../layout/methods.js';
import { isDeclaredOnce } from '../reading/body.js';
import type { Script } from '../reading/script.js';
import type { Edit } from '../../../support/edits.js';
import { rangeOf, type SourceText } from '../text/source-text.js';

/** Where an arrow needs no parentheses around it. */
const OPEN_PLACES = /^(arguments|init|value|elements|consequent|alternate)$/;

/** For `function () {}.bind(this)`, the call. */
export function bindingToThis(fn: Site): Site | undefined {
  const call = rebindingOf(fn);
  const given = call?.list('arguments') ?? [];
  const isPlain =
    given.length === 1 && given[0].is('ThisExpression') && !fn.node.extra?.parenthesized;
  return isPlain && keyOf(call!.get('callee')!.node) === 'bind' && fn.key === 'object'
    ? call
    : undefined;
}

function isOpenPlace({ node, key, parent }: Site): boolean {
  if (node.extra?.parenthesized || OPEN_PLACES.test(key)) return true;
  return parent!.is('ReturnStatement') || (key === 'right' && parent!.is('AssignmentExpression'));
}

/** Whether something may use `new` on it, by what it is called or by what is done with it. */
function mayBeConstructed(fn: Site, { facts, references }: Script): boolean {
  const held = withWrappers(fn.key === 'elements' ? fn.parent! : fn);
  const holder = held.parent!;
  const id = fn.is('FunctionDeclaration') ? fn.get('id') : (holder.get('left') ?? holder.get('id'));
  const name = id ? lastName(id) : keyOf((held.key === 'value' ? holder : fn).node);
  const mentions = id?.is('Identifier') ? references.like(id) : [fn];
  return (
    facts.injections.constructed.has(fn.node) ||
    /^[A-Z]|^(controller|constructor)$/.test(name ?? '') ||
    mentions.some(
      (site) => accessOf(site) === 'constructed' || keyOf(site.parent!.node) === 'prototype',
    )
  );
}

/** Whether a `const` in the place of the declaration has its value wherever it is mentioned. */
function needsNoHoisting(fn: Site, script: Script): boolean {
  const id = fn.get('id')!;
  const block = fn.parent!;
  const isLater = (site: Site): boolean => {
    const hoisted = site.above((one) => one.parent?.node === block.node);
    const isInOther = hoisted?.is('FunctionDeclaration') && hoisted.node !== fn.node;
    return site.node.start! > fn.node.start! && !isWritten(site) && !isInOther;
  };
  return (
    block.is('BlockStatement') &&
    isDeclaredOnce(id, script) &&
    script.references.like(id).every(isLater)
  );
}

/** Whether the function does the same as an arrow. */
export function canBeArrow(fn: Site, script: Script): boolean {
  if (!fn.is('FunctionExpression', 'FunctionDeclaration', 'ObjectMethod')) return false;
  const { generator, typeParameters, params } = fn.node;
  const bound = bindingToThis(fn);
  return (
    !generator &&
    !typeParameters &&
    (params.at(0) as t.Identifier | undefined)?.name !== 'this' &&
    (bound !== undefined || script.references.thisIn(fn).length === 0) &&
    script.references.argumentsIn(fn).length === 0 &&
    !namesItself(fn, script) &&
    !mayBeConstructed(fn, script) &&
    (fn.is('FunctionDeclaration')
      ? needsNoHoisting(fn, script)
      : fn.is('ObjectMethod') || isOpenPlace(bound ?? fn))
  );
}

/** Whether it reads better as an arrow, even where it does not need the instance. */
export function isCallback(fn: Site, script: Script): boolean {
  if (!fn.is('FunctionExpression') || fn.node.id || isInjected(fn, script)) return false;
  return /^(arguments|init|right)$/.test((bindingToThis(fn) ?? fn).key);
}

/** Where the parameters of a function begin, with its type parameters. */
export function signatureStart(fn: Site, text: SourceText): number {
  const { id, key, typeParameters, start } = fn.node as t.FunctionExpression & { key?: t.Node };
  return typeParameters?.start ?? text.find('(', (id ?? key)?.end ?? start!);
}

/** Where they end, with the return type. */
export function signatureEnd(fn: Site, text: SourceText): number {
  const { params, returnType } = fn.node as t.Function;
  return returnType?.end ?? text.find(')', params.at(-1)?.end ?? signatureStart(fn, text)) + 1;
}

export function arrowEdits(fn: Site, { text }: Script): Edit[] {
  const { start, end, async, id, body } = fn.node as t.FunctionExpression;
  const isDeclaration = fn.is('FunctionDeclaration');
  const head = (isDeclaration ? `const ${id!.name} = ` : '') + (async ? 'async ' : '');
  const arrowAt = signatureEnd(fn, text);
  const last = bindingToThis(fn)?.node.end ?? end!;
  const closing = isDeclaration ? text.style.semicolon : '';
  const opening = { start: start!, end: signatureStart(fn, text), text: head };
  const result = soleResultOf(fn, text);
  if (result) {
    const arrow = { start: arrowAt, end: result.start!, text: ' => ' };
    return [opening, arrow, { start: result.end!, end: last, text: closing }];
  }
  const arrow = { start: arrowAt, end: arrowAt, text: arrowAt === body.start ? ' => ' : ' =>' };
  return [opening, arrow, { start: end! - 1, end: last, text: `}${closing}` }];
}

/** The `x` of a function on one line that only has `return x`, if it needs no parentheses. */
function soleResultOf(fn: Site, text: SourceText): t.Node | undefined {
  const { body, directives } = (fn.node as t.FunctionExpression).body;
  const range = rangeOf(fn.node);
  const result = body.length === 1 && body[0].type === 'ReturnStatement' && body[0].argument;
  if (!result || directives.length > 0 || text.breaksBetween(range.start, range.end) > 0)
    return undefined;
  const isBare =
    result.type !== 'SequenceExpression' &&
    !result.extra?.parenthesized &&
    !/^(\{|function)/.test(text.slice(result));
  return isBare && text.commentsIn(range).length === 0 ? result : undefined;
}

/** The functions and classes around a site, up to `host`, that have a `this` of their own. */
export function barriersTo(site: Site, host: Site): Site[] {
  const barriers: Site[] = [];
  for (let outer = site.parent!; outer.node !== host.node; outer = outer.parent!) {
    if (outer.is('ClassBody') || (isFunction(outer) && !outer.is('ArrowFunctionExpression')))
      barriers.push(outer);
  }
  return barriers;
}
