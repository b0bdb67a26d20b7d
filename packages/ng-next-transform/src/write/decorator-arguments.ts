import type * as t from '@babel/types';
import type { Analysis } from 'ng-next-core';
import { isFunction, isMember, keyOf, type Site, sitesIn } from 'ng-next-core/syntax';
import type { Editor } from '../text/editor.js';
import type { Code } from '../text/range.js';
import { findToken } from '../text/scan.js';
import { quote, sourceOf } from './speller.js';

/** What a class inherits may be protected, and is declared out of sight. */
function mayBeHidden(cls: Site, key: string): boolean {
  const members = cls.get('body')!.list('body');
  const declaration = [...members, ...members.flatMap((member) => member.list('params'))].find(
    (site) => {
      const named = site.get('parameter')?.get('left') ?? site.get('parameter');
      return (named ? (named.node as t.Identifier).name : keyOf(site.node)) === key;
    },
  );
  if (!declaration) return cls.get('superClass') !== undefined;
  return /^(private|protected)$/.test((declaration.node as t.ClassProperty).accessibility ?? '');
}

/** `a["b"]` may name a private member from outside its class, where `a.b` may not. */
function reachHiddenMembers(parts: readonly Site[], cls: Site, editor: Editor): void {
  for (const member of parts.filter(isMember)) {
    const { object, property, computed, optional } = member.node as t.OptionalMemberExpression;
    if (computed || property.type !== 'Identifier' || !mayBeHidden(cls, property.name)) continue;
    const dot = findToken(editor.source, '.', object.end!);
    const range = { start: optional ? dot + 1 : dot, end: property.end! };
    editor.replace(range, [`[${quote(property.name)}]`]);
  }
}

/** Spells source that moves in TypeScript. A decorator's arguments keep the types they had. */
export function typedMoves({ facts }: Analysis, editor: Editor): (site: Site) => Code {
  const homes = new Map<t.Node, { cls: Site; name: string; isInBody: boolean }>();
  for (const { site: cls, decorators } of facts.classes.values()) {
    for (const { name, args, target } of decorators) {
      for (const { node } of args) homes.set(node, { cls, name, isInBody: target !== 'class' });
    }
  }
  return (site) => {
    const home = homes.get(site.node);
    if (!home) return sourceOf(site);
    const parts = sitesIn(site);
    if (home.isInBody) reachHiddenMembers(parts, home.cls, editor);
    if (site.is('SpreadElement') || !parts.some(isFunction)) return sourceOf(site);
    // Callbacks take the types of their parameters from the decorator's signature.
    const origin = home.name.startsWith('Meteor') ? 'ng-next/meteor' : 'ng-next';
    const type = `Parameters<typeof import("${origin}").${home.name}>[number]`;
    return ['(', ...sourceOf(site), `) as ${type}`];
  };
}
