import * as t from '@babel/types';
import { addTo } from 'ng-next-core';
import { keyOf, Site } from 'ng-next-core/syntax';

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

/** Many an object has a `component`, so that counts only in the options of a modal. */
function isViewKey(key: string | undefined, object: Site): boolean {
  if (key !== 'component') return VIEW_KEYS.has(key ?? '');
  const opener = object.key === 'arguments' && object.parent!.get('callee')?.get('object');
  return Boolean(opener && lastName(opener.node) === '$uibModal');
}
const HANDING_KEYS = new Set(['arguments', 'value', 'right', 'elements']);
const HOLDER_NAME = /(scope|ctrl|controller)$|^(vm|self|that|target|instance)$/i;
const OWN_CLASS = /^(?!(Date|\w*Error|Map|Set|Promise|RegExp|URL)$)[A-Z]/;

/** Is told of each node that the walk meets. `aliases` are the variables that hold a `this`. */
export interface Observer {
  node(site: Site, aliases: ReadonlySet<string>): void;
  text(node: t.StringLiteral): void;
}

/** `x` for both `x` and `a.x`. */
export function lastName(node: t.Node): string | undefined {
  return node.type === 'Identifier' ? node.name : 'object' in node ? keyOf(node) : undefined;
}

/** The one walk over a file. */
export function sight(program: Site, observer?: Observer): Sightings {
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
  }

  function noteMember(site: Site): void {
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

  function note(site: Site, node: t.Node): void {
    switch (node.type) {
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        if (HANDING_KEYS.has(site.key) && keyOf(node) === '$scope') found.handed.push(site);
        return noteMember(site);
      case 'CallExpression':
      case 'OptionalCallExpression':
        return void found.calls.push(site);
      case 'AssignmentExpression':
        return noteAssignment(site as Site<t.AssignmentExpression>);
      case 'VariableDeclarator':
        return noteNamed(lastName(node.id), node.init);
      case 'ObjectProperty':
      case 'ClassProperty':
        return noteNamed(keyOf(node), node.value);
      case 'ObjectExpression':
        if (node.properties.some((one) => isViewKey(keyOf(one), site))) found.views.push(site);
        return;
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
      observer?.text(node);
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
    observer?.node(site, aliases);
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
