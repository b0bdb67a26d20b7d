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
  /** The annotation that it stays in, where that is what a variable or an export holds. */
  list?: Site;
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

/** The member that is used of the function, as `prototype` in `Home.prototype`. */
export function memberUsedAt(mention: Site): string | undefined {
  const { key, parent } = withWrappers(mention);
  return key === 'object' && isMember(parent!) ? keyOf(parent!.node) : undefined;
}

/** Whether a class does at that mention what a constructor function did. */
function suitsClass(mention: Site): boolean {
  const member = memberUsedAt(mention);
  if (member !== undefined) return !/^(call|apply|bind|toString)$/.test(member);
  const named = mention.key === 'right' ? mention.parent!.get('left')! : mention.parent!;
  const isConstructorLink =
    /^(right|value)$/.test(mention.key) && keyOf(named.node) === 'constructor';
  return isConstructorLink || accessOf(mention) === 'constructed' || mention.key === 'exprName';
}

/** The array around the function, as in `export default ['$http', fn]`, unless it stands in a call. */
function listAround(fn: Site, handed: readonly t.Node[], script: Script): Site | undefined {
  const list = fn.key === 'elements' && !handed.includes(fn.node) ? fn.parent! : undefined;
  const id = list && identifierOf(list);
  const isKnown = (site: Site): boolean => handed.includes(site.node) || isExport(site, script);
  return list && (id ? script.references.like(id).every(isKnown) : isKnown(list))
    ? list
    : undefined;
}

/** Throws an `Obstacle` for a mention that works with a function, and may not with a class. */
export function readDefinition({ fn, kind, uses }: Unit, script: Script): Definition {
  const { references, text } = script;
  const id = identifierOf(fn);
  const statement = declaringStatement(fn);
  const mentions = id ? references.like(id) : [];
  const handed = uses.map((use) => handedIn(use).node);
  if (id && !isDeclaredOnce(id, script)) throw new Obstacle('not-a-function', id.node);

  const isConstructor = isController(kind) || kind === 'service';
  const isHarmless = (site: Site): boolean =>
    handed.includes(site.node) ||
    isExport(site, script) ||
    memberUsedAt(site) === '$inject' ||
    (isConstructor && suitsClass(site));
  // The name that a function expression has for itself goes away, if a variable names it too.
  const innerId = fn.node === id?.parent!.node ? undefined : fn.get('id');
  const stray =
    mentions.find((site) => !isHarmless(site)) ?? (innerId && references.like(innerId).at(0));
  if (stray) throw new Obstacle('used-otherwise', stray.node, text.slice(stray.node));

  const isInline = handed.includes(fn.node);
  const list = listAround(fn, handed, script);
  const isNamed = statement !== undefined || fn.key === 'init';
  const isReached =
    isInline || isNamed || fn.key === 'declaration' || isExport(withWrappers(fn), script);
  const isFollowed = handed.every(
    (node) => node === fn.node || mentions.some((site) => site.node === node),
  );
  const isInNamespace = statement?.is('ExportNamedDeclaration') && !statement.parent!.is('Program');
  if (
    !(list || (isReached && isFollowed)) ||
    isInNamespace ||
    (statement && !isInStatementList(statement))
  )
    throw new Obstacle('odd-place', fn.node);

  const prototype = mentions
    .filter((site) => memberUsedAt(site) === 'prototype')
    .flatMap((site) => methodsOn(withWrappers(site).parent!, statement?.parent!.node));
  const isExportedByName =
    statement?.is('ExportNamedDeclaration') === true ||
    mentions.some(
      ({ parent }) => parent!.is('ExportSpecifier') || (parent!.node as t.ObjectProperty).shorthand,
    );
  const isNamePublic = isNamed && !fn.above(isFunction) && (script.isGlobal || isExportedByName);
  return { id, statement, list, mentions, prototype, isNamePublic };
}
