import type * as t from '@babel/types';
import {
  isFunction,
  isInStatementList,
  isMember,
  keyOf,
  type Site,
  unwrap,
  withWrappers,
} from 'ng-next-core/syntax';
import { accessOf } from '../../../summary/member-uses/access.js';
import { identifierOf } from '../../../summary/member-uses/instance.js';
import { Obstacle } from '../obstacle.js';
import { holds } from '../text/source-text.js';
import { isDeclaredOnce } from './body.js';
import type { Script } from './script.js';
import { handedIn, isController, type Unit } from './units.js';

/** A function on the prototype, which can be a method as it is. */
export interface PrototypeMethod {
  name: string;
  fn: Site;
  /** The assignment, or the property of the literal that replaces the prototype. */
  site: Site;
  statement: Site;
}

/** How the file declares the unit's function, and what else it does with it. */
export interface Definition {
  id?: Site;
  /** The statement that declares it and nothing else, with any `export`. */
  statement?: Site;
  mentions: readonly Site[];
  prototype: PrototypeMethod[];
  /** Other files know it by its name. */
  isNamePublic: boolean;
}

function declaringStatement(fn: Site): Site | undefined {
  const isWhole = fn.key === 'init' && fn.parent!.parent!.list('declarations').length === 1;
  const declaration = fn.is('FunctionDeclaration') ? fn : isWhole ? fn.parent!.parent! : undefined;
  return declaration?.key === 'declaration' ? declaration.parent : declaration;
}

function methodsOn(prototype: Site, block: t.Node | undefined): PrototypeMethod[] {
  const member = prototype.key === 'object' ? prototype.parent! : prototype;
  const statement = member.key === 'left' ? member.parent!.parent! : undefined;
  const isSibling = statement?.is('ExpressionStatement') && statement.parent!.node === block;
  const value = isSibling ? unwrap(member.parent!.get('right')!) : undefined;
  const asMethod = (site: Site, named: Site, fn: Site | undefined): PrototypeMethod | undefined => {
    const name = keyOf(named.node);
    const fits =
      fn?.is('FunctionExpression', 'ObjectMethod') &&
      name !== undefined &&
      !/^[A-Z][a-z]|^constructor$/.test(name);
    return fits ? { name, fn: fn!, site, statement: statement! } : undefined;
  };
  if (member !== prototype) return [asMethod(statement!, member, value) ?? []].flat();
  if (accessOf(prototype) !== 'written') return [];
  const methods = (value?.list('properties') ?? [])
    .filter(({ node }) => keyOf(node) !== 'constructor')
    .map((site) => asMethod(site, site, site.get('value') ?? site));
  if (methods.length === 0 || methods.includes(undefined))
    throw new Obstacle('inherits', prototype.node);
  return methods as PrototypeMethod[];
}

function isExport(site: Site, { facts }: Script): boolean {
  return (
    site.parent!.is('ExportSpecifier') ||
    facts.source.exports.some(({ value }) => value.node === site.node)
  );
}

/** Throws an `Obstacle` for a mention that works with a function, and may not with a class. */
export function readDefinition({ fn, kind, uses }: Unit, script: Script): Definition {
  const { references } = script;
  const id = identifierOf(fn);
  const statement = declaringStatement(fn);
  if (statement && !isInStatementList(statement)) throw new Obstacle('odd-place', fn.node);
  const ownName =
    fn.is('FunctionExpression') && fn.node.id && fn.node.id !== id?.node ? fn.get('id') : undefined;
  const mentions = id ? references.like(id) : [];
  const stray = ownName && references.like(ownName).at(0);
  const name = id ? script.text.slice(id.node).replace(/\W*:[^]*/, '') : '';
  if (stray)
    throw new Obstacle(
      'used-otherwise',
      stray.node,
      ownName.node.type === 'Identifier' ? ownName.node.name : name,
    );
  if (id && !isDeclaredOnce(id, script)) throw new Obstacle('not-a-function', id.node);

  const isConstructor = isController(kind) || kind === 'service';
  const handed = uses.map((use) => handedIn(use).node);
  const prototype: PrototypeMethod[] = [];
  for (const site of mentions) {
    const outer = withWrappers(site);
    const key =
      outer.key === 'object' && isMember(outer.parent!) ? keyOf(outer.parent!.node) : undefined;
    if (handed.includes(site.node) || isExport(site, script) || key === '$inject') continue;
    if (isConstructor && key === 'prototype')
      prototype.push(...methodsOn(outer.parent!, statement?.parent!.node));
    else if (
      !isConstructor ||
      !(key ? !/^(call|apply|bind|name|toString)$/.test(key) : isTypeUse(site))
    )
      throw new Obstacle('used-otherwise', site.node, name);
  }
  const isInline = handed.includes(fn.node);
  const isExported = isExport(withWrappers(fn), script) || fn.key === 'declaration';
  const isFollowed = uses.every((use) =>
    [fn, ...mentions].some(({ node }) => node === handedIn(use).node),
  );
  if (
    !isFollowed ||
    (!isInline &&
      !isExported &&
      id?.parent!.node === (fn.is('FunctionDeclaration') ? undefined : fn.node)) ||
    (!id && !isInline && !isExported)
  )
    throw new Obstacle('odd-place', fn.node);

  const isTop = !fn.above(isFunction) && !isInline;
  const isNamePublic =
    isTop &&
    (script.isGlobal ||
      statement?.is('ExportNamedDeclaration') === true ||
      mentions.some(
        ({ parent }) =>
          parent!.is('ExportSpecifier') || (parent!.node as t.ObjectProperty).shorthand,
      ));
  return {
    id,
    statement,
    mentions,
    prototype: prototype.filter((one) => !holds(fn.node, one.fn.node)),
    isNamePublic,
  };
}

function isTypeUse(site: Site): boolean {
  return accessOf(site) === 'constructed' || site.key === 'exprName';
}
