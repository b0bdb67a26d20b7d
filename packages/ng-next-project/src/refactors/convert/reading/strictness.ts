import * as t from '@babel/types';
import {
  calleeName,
  isClass,
  isFunction,
  isMember,
  keyOf,
  nameOf,
  parametersOf,
  type Site,
  sitesIn,
  withWrappers,
} from 'ng-next-core/syntax';
import { accessOf, isWritten, rebindingOf } from '../../../summary/member-uses/access.js';
import { declares } from '../../../summary/member-uses/references.js';
import { Obstacle } from '../obstacle.js';
import { holds } from '../text/source-text.js';
import type { Closure } from './closure.js';
import type { Script } from './script.js';

const WRAPS_ELEMENT = /^(\$|jQuery|element|select)$/;
/** These call their handler on an element. */
const LISTENS = /^(on|one|bind|addEventListener|click|change|submit|focus|blur|(key|mouse)\w+)$/;
const ITERATES = /^(forEach|map|filter|some|every|find|findIndex)$/;
const LOCKS = /^(freeze|seal|preventExtensions)$/;
const WRITABLE_GLOBALS = /^(location|name|status|on[a-z]+)$/;

function isStrict(site: Site, { isModule }: Script): boolean {
  const asks = (holder: Site): boolean => {
    const body = (isFunction(holder) ? holder.get('body')! : holder).node as t.BlockStatement;
    return isClass(holder) || body.directives?.some(({ value }) => value.value === 'use strict');
  };
  return isModule || asks(site) || site.above(asks) !== undefined;
}

/** Whether the place of a function shows that it is called with an object as its `this`. */
function getsObject(fn: Site, script: Script): boolean {
  const isGiven = (site: Site): boolean => {
    const outer = withWrappers(site);
    const given = rebindingOf(outer)?.list('arguments').at(0);
    if (given)
      return !given.is('NullLiteral') && !t.isIdentifier(given.node, { name: 'undefined' });
    if (outer.key === 'value' || accessOf(outer) === 'constructed') return true;
    if (outer.key === 'right') return isMember(outer.parent!.get('left')!);
    if (outer.key !== 'arguments') return accessOf(outer) === 'read';
    const [call, name] = [outer.parent!, calleeName(outer.parent!) ?? ''];
    const isLast = call.list('arguments').at(-1)!.node === outer.node;
    return LISTENS.test(name) || (ITERATES.test(name) && !isLast);
  };
  if (fn.is('ObjectMethod') || /^[A-Z]/.test(nameOf(fn) ?? '')) return true;
  if (script.facts.injections.constructed.has(fn.node)) return true;
  const id = fn.is('FunctionDeclaration')
    ? fn.get('id')
    : fn.key === 'init' && fn.parent!.get('id');
  return id ? script.references.like(id).every(isGiven) : isGiven(fn);
}

function checkFunction(fn: Site, unit: Site, script: Script): void {
  const { references } = script;
  const self = references
    .thisIn(fn)
    .find(
      (site) => site.key !== 'arguments' || !WRAPS_ELEMENT.test(calleeName(site.parent!) ?? ''),
    );
  if (self && fn.node !== unit.node && !getsObject(fn, script))
    throw new Obstacle('sloppy-this', self.node);

  const lists = references.argumentsIn(fn);
  const writesList = lists.some(({ key, parent }) => key === 'object' && isWritten(parent!));
  const shifts = lists.some(({ key, parent }) => key === 'arguments' && changesList(parent!));
  const parameters = parametersOf(fn).filter((site) => site.is('Identifier'));
  const isShared =
    writesList || shifts || parameters.some((id) => references.like(id).some(isWritten));
  const callee = lists.find(({ parent }) => /^calle[er]$/.test(keyOf(parent!.node) ?? ''));
  if (callee || (lists.length > 0 && parameters.length > 0 && isShared))
    throw new Obstacle('sloppy-code', (callee ?? lists[0]).node, '`arguments`');

  const block = fn.parent!;
  if (!fn.is('FunctionDeclaration') || !block.parent || isFunction(block.parent)) return;
  const around = fn.above(isFunction)!.node;
  const stray = references
    .named(fn.node.id!.name)
    .find((site) => holds(around, site.node) && !holds(block.node, site.node));
  if (stray && fn.node !== unit.node)
    throw new Obstacle('sloppy-code', fn.node, 'a function that is declared in a block');
}

/** As `[].shift.call(arguments)` does. */
function changesList(call: Site): boolean {
  const method = call.get('callee')!.get('object');
  return /^(shift|unshift|splice|reverse|sort)$/.test((method && keyOf(method.node)) ?? '');
}

/** A member that is taken from its object is called with the window as its `this`. */
export function checkDetached(closure: Closure): void {
  const { instance, script } = closure;
  for (const { name, method } of instance.declared) {
    const self = method && !isStrict(method, script) && script.references.thisIn(method).at(0);
    if (self && closure.accessesTo(name).has('passed'))
      throw new Obstacle('sloppy-this', self.node);
  }
}

/** The code of a class is strict. What is an error of syntax there, the parser reports later. */
export function checkStrictness(fn: Site, script: Script): void {
  const { references, scopes } = script;
  const evaluation = references.to('eval', undefined).find(({ node }) => holds(fn.node, node));
  if (evaluation) throw new Obstacle('eval', evaluation.node);
  if (isStrict(fn, script)) return;
  const lock = references
    .to('Object', undefined)
    .map(({ parent }) => parent!)
    .find(({ node }) => LOCKS.test(keyOf(node) ?? ''));
  if (lock) throw new Obstacle('sloppy-code', lock.node, 'writing to a frozen object');
  for (const site of sitesIn(fn)) {
    if (isFunction(site) && !isStrict(site, script)) checkFunction(site, fn, script);
    if (!site.is('Identifier') || !isWritten(site) || declares(site)) continue;
    const { name } = site.node;
    if (!scopes.bindingOf(site) && !WRITABLE_GLOBALS.test(name) && !isStrict(site, script))
      throw new Obstacle('implicit-global', site.node, name);
  }
}
