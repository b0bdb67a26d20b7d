import * as t from '@babel/types';
import { addTo } from 'ng-next-core';
import { keyOf, Site } from 'ng-next-core/syntax';
import { detached } from '../plain-refs.js';
import type { Vocabulary } from './facts.js';
import { dottedPath, looksLikeClass } from './old-modules.js';

/** The parts of one file that may matter to a template. */
export interface Sightings {
  /** `a.b = …` */
  writes: Site<t.AssignmentExpression>[];
  /** `a = …` by the name, and `App.Page = function () {}` by the path. */
  assignments: Map<string, Site[]>;
  calls: Site[];
  /** Object literals with a template or a controller. */
  views: Site[];
  /** `this` and names that may be a controller or scope, where their value is handed on. */
  handed: Site[];
  /** Targets of destructuring, as in `({ a: this.a } = b)`. */
  targets: Site[];
  /** Declarations that a namespace exports. */
  namespaced: Site[];
}

const SKIPPED_KEY =
  /^(typeAnnotation|typeParameters|typeArguments|returnType|superType|implements)/;
const CHILD_KEYS = new Map(
  Object.entries(t.VISITOR_KEYS).map(([type, keys]) => [
    type,
    /^(TSInterface|TSTypeAlias|Import|JSXOpening|JSXClosing)/.test(type)
      ? []
      : keys.filter((key) => !SKIPPED_KEY.test(key)),
  ]),
);
const VIEW_KEYS = new Set(['template', 'templateUrl', 'templateProvider', 'controller']);
const HANDING_KEYS = new Set(['arguments', 'value', 'right', 'elements']);
const HOLDER_NAME = /(scope|ctrl|controller)$|^(vm|self|that|target|instance)$/i;
const ATTRIBUTES_NAME = /attr(ibute)?s?$/i;
/** `import 'kit/elements/date-picker'` defines the element that the file is named after. */
const WEB_COMPONENT = /^(?:@[\w-]+\/)?\w[^/]*\/(?:.*\/)?([a-z]+(?:-[a-z]+)+)(?:\.js)?$/;
const NAME_LIKE = /^[\w$-]{2,60}$/;

export function remember(names: Set<string>, name: string | undefined): void {
  if (name !== undefined && !names.has(name)) names.add(detached(name));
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
    namespaced: [],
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
    const isClass = looksLikeClass(name ?? '') && /^(Function|Class)Expression$/.test(right.type);
    const path = left.type === 'Identifier' || isClass ? dottedPath(left) : undefined;
    if (path !== undefined) addTo(found.assignments, path, site);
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
      case 'ExportNamedDeclaration':
        if (site.parent!.is('TSModuleBlock') && node.declaration)
          found.namespaced.push(site.get('declaration')!);
    }
  }

  function walk(node: t.Node, parent: Site, key: string): void {
    if (node.type === 'StringLiteral') {
      if (NAME_LIKE.test(node.value)) remember(vocabulary.strings, node.value);
    } else if (node.type === 'Identifier' || node.type === 'ThisExpression') {
      const isHanded =
        HANDING_KEYS.has(key) &&
        (node.type === 'ThisExpression' || aliases.has(node.name) || HOLDER_NAME.test(node.name));
      if (isHanded) found.handed.push(new Site(node, parent, key));
    } else {
      const site = new Site(node, parent, key);
      note(site, node);
      walkChildren(site);
    }
  }

  function walkChildren(site: Site): void {
    const children = site.node as unknown as Record<string, t.Node | (t.Node | null)[] | null>;
    for (const key of CHILD_KEYS.get(site.node.type) ?? []) {
      const child = children[key];
      if (Array.isArray(child)) for (const item of child) if (item) walk(item, site, key);
      if (child && !Array.isArray(child)) walk(child, site, key);
    }
  }

  walkChildren(program);
  return found;
}
