import type * as t from '@babel/types';
import { classOfMember, isStatic } from '../syntax/classes.js';
import { contains } from '../syntax/descend.js';
import type { Site } from '../syntax/site.js';
import type { Edit, Expression } from './plan.js';

export const WRAPPED: Expression = { type: 'wrapped' };

export function literal(value: string | number | boolean | undefined): Expression {
  return { type: 'literal', value };
}

export function named(name: string): Expression {
  return { type: 'name', name };
}

export function member(object: Expression, key: string | Expression): Expression {
  return { type: 'member', object, key };
}

export function call(callee: Expression, ...args: Expression[]): Expression {
  return { type: 'call', callee, args };
}

export function returning(returns: Expression, ...params: string[]): Expression {
  return { type: 'function', params, returns };
}

export function assign(left: Expression, right: Expression): Expression {
  return { type: '=', left, right };
}

export function either(left: Expression, right: Expression): Expression {
  return { type: '||', left, right };
}

/** The class or object through which a method that has to stay a method is reached. */
export function ownerOfMethod(site: Site): Site | undefined {
  const usesSuper =
    site.node.type === 'ObjectMethod' && contains(site.node, ({ type }) => type === 'Super');
  return usesSuper ? site.parent : classOfMember(site);
}

/** The method `method` of the class or object `owner`. */
export function methodOf(owner: Expression, method: Site): Expression {
  const { key, computed } = method.node as t.ClassMethod;
  const onPrototype = method.node.type === 'ClassMethod' && !isStatic(method);
  return member(
    onPrototype ? member(owner, 'prototype') : owner,
    key.type === 'Identifier' && !computed ? key.name : { type: 'copy', site: method.get('key')! },
  );
}

export function wrap(site: Site, wrapper: Expression): Edit {
  const isShorthand = site.key === 'value' && (site.parent!.node as t.ObjectProperty).shorthand;
  const form =
    site.node.type === 'ObjectMethod' ? 'method' : isShorthand ? 'shorthand' : 'expression';
  return { type: 'wrap', site, form, wrapper };
}
