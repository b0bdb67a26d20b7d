import * as t from '@babel/types';
import { addTo } from 'ng-next-core';
import { keyOf, Site } from 'ng-next-core/syntax';
import type { Vocabulary } from '../view-facts.js';

/** The parts of one file that its summary is made from. */
export interface Sightings {
  /** `a.b = …` */
  writes: Site<t.AssignmentExpression>[];
  /** `a = …` by the name. */
  assignments: Map<string, Site[]>;
  calls: Site[];
  /** Object literals with a template or a controller. */
  views: Site[];
  /** `this` and names that may be a controller or scope, where their value is handed on. */
  handed: Site[];
  /** Targets of destructuring, as in `({ a: this.a } = b)`. */
  targets: Site[];
  /** What follows `new`, if that may be a class of the project. */
  constructed: Site[];
  /** Arrays that start with a string and end with a function. */
  lists: Site[];
}

const SKIPPED_KEY =
  /^(typeAnnotation|typeParameters|typeArguments|returnType|superType|implements)/;
/** Last first, as they go onto a stack. */
const CHILD_KEYS = new Map(
  Object.entries(t.VISITOR_KEYS).map(([type, keys]) => [
    type,
    /^(TSInterface|TSTypeAlias|Import|JSXOpening|JSXClosing)/.test(type)
      ? []
      : keys.filter((key) => !SKIPPED_KEY.test(key)).reverse(),
  ]),
);
const VIEW_KEYS = new Set(['template', 'templateUrl', 'templateProvider', 'controller']);
const HANDING_KEYS = new Set(['arguments', 'value', 'right', 'elements']);
const HOLDER_NAME = /(scope|ctrl|controller)$|^(vm|self|that|target|instance)$/i;
const ATTRIBUTES_NAME = /attr(ibute)?s?$/i;
/** `import 'kit/elements/date-picker'` defines the element that the file is named after. */
const WEB_COMPONENT = /^(?:@[\w-]+\/)?\w[^/]*\/(?:.*\/)?([a-z]+(?:-[a-z]+)+)(?:\.js)?$/;
const OWN_CLASS = /^(?!(Date|\w*Error|Map|Set|Promise|RegExp|URL)$)[A-Z]/;
const NAME_LIKE = /^[\w$-]{2,60}$/;

export function remember(names: Set<string>, name: string | undefined): void {
  if (name !== undefined && !names.has(name)) names.add(name);
}

/** `x` for both `x` and `a.x`. */
export function lastName(node: t.Node): string | undefined {
  return node.type === 'Identifier' ? node.name : 'object' in node ? keyOf(node) : undefined;
}

/** The one walk over a file. It adds the names that it meets to the vocabulary. */
export function sight(program: Site, vocabulary: Vocabulary): Sightings {
  const found: Sightings = {
    writes: [],
    assignments: new Map(),
    calls: [],
    views: [],
    handed: [],
    targets: [],
    constructed: [],
    lists: [],
  };
  const aliases = new Set<string>();

  function noteNamed(name: string | undefined, value: t.Node | null | undefined): void {
    if (name !== undefined && value?.type === 'ThisExpression') aliases.add(name);
    else if (value?.type.endsWith('FunctionExpression')) remember(vocabulary.functions, name);
  }

  function noteMember(
    site: Site,
    { object }: t.MemberExpression | t.OptionalMemberExpression,
  ): void {
    const holder = lastName(object) ?? '';
    if (object.type === 'ThisExpression' || aliases.has(holder) || holder === '$scope') {
      remember(vocabulary.read, keyOf(site.node));
    } else if (ATTRIBUTES_NAME.test(holder)) remember(vocabulary.attributes, keyOf(site.node));
    const outer = site.parent!;
    const isTarget =
      outer.is('ArrayPattern', 'RestElement', 'UpdateExpression') ||
      (site.key === 'left' && outer.is('AssignmentPattern', 'ForInStatement', 'ForOfStatement')) ||
      (site.key === 'value' && outer.parent!.is('ObjectPattern'));
    if (isTarget) found.targets.push(site);
  }

  function noteAssignment(site: Site<t.AssignmentExpression>): void {
    const { left, right } = site.node;
    const name = lastName(left);
    noteNamed(name, right);
    if ('object' in left) found.writes.push(site);
    if (left.type === 'Identifier') addTo(found.assignments, left.name, site);
  }

  function noteObject(site: Site, node: t.ObjectExpression): void {
    let isView = false;
    for (const property of node.properties) {
      const key = keyOf(property);
      remember(vocabulary.written, key);
      isView ||= VIEW_KEYS.has(key ?? '');
      if (key === 'selector' && t.isObjectProperty(property) && t.isStringLiteral(property.value)) {
        if (site.parent!.parent!.is('Decorator'))
          remember(vocabulary.selectors, property.value.value);
      }
    }
    if (isView) found.views.push(site);
  }

  function note(site: Site, node: t.Node): void {
    switch (node.type) {
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        if (HANDING_KEYS.has(site.key) && keyOf(node) === '$scope') found.handed.push(site);
        return noteMember(site, node);
      case 'CallExpression':
      case 'OptionalCallExpression':
        return void found.calls.push(site);
      case 'AssignmentExpression':
        return noteAssignment(site as Site<t.AssignmentExpression>);
      case 'VariableDeclarator':
        if (node.id.type === 'ObjectPattern' && node.init) {
          if (ATTRIBUTES_NAME.test(lastName(node.init) ?? ''))
            for (const entry of node.id.properties) remember(vocabulary.attributes, keyOf(entry));
        }
        return noteNamed(lastName(node.id), node.init);
      case 'ObjectProperty':
      case 'ClassProperty':
        return noteNamed(keyOf(node), node.value);
      case 'ObjectMethod':
      case 'ClassMethod':
        return remember(vocabulary.functions, keyOf(node));
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        return remember(vocabulary.functions, node.id?.name);
      case 'ObjectExpression':
        return noteObject(site, node);
      case 'ImportDeclaration':
        if (node.specifiers.length > 0) return;
        return remember(vocabulary.selectors, WEB_COMPONENT.exec(node.source.value)?.[1]);
      case 'NewExpression':
        if (OWN_CLASS.test(lastName(node.callee) ?? ''))
          found.constructed.push(site.get('callee')!);
        return;
      case 'ArrayExpression':
        if (t.isStringLiteral(node.elements[0]) && t.isFunction(node.elements.at(-1)))
          found.lists.push(site);
    }
  }

  function meet(node: t.Node, parent: Site, key: string): void {
    if (node.type === 'StringLiteral') {
      if (NAME_LIKE.test(node.value)) remember(vocabulary.strings, node.value);
    } else if (node.type === 'Identifier' || node.type === 'ThisExpression') {
      const isHanded =
        HANDING_KEYS.has(key) &&
        (node.type === 'ThisExpression' || aliases.has(node.name) || HOLDER_NAME.test(node.name));
      if (isHanded) found.handed.push(new Site(node, parent, key));
    } else waiting.push(new Site(node, parent, key));
  }

  // With a stack of its own, as a chain or a concatenation may be thousands of nodes deep.
  const waiting = [program];
  for (let site = waiting.pop(); site; site = waiting.pop()) {
    note(site, site.node);
    const children = site.node as unknown as Record<string, t.Node | (t.Node | null)[] | null>;
    for (const key of CHILD_KEYS.get(site.node.type) ?? []) {
      const child = children[key];
      if (!Array.isArray(child)) {
        if (child) meet(child, site, key);
      } else
        for (let index = child.length - 1; index >= 0; index--)
          if (child[index]) meet(child[index]!, site, key);
    }
  }
  return found;
}
