import type * as t from '@babel/types';
import { addTo } from '../support/multimap.js';
import { sitesIn } from '../syntax/descend.js';
import { keyOf } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import { type VisitorKeys, walkValues } from './walk.js';

interface Found {
  classes: Site[];
  decorators: Site[];
  /** Calls of a method or function with one of the names asked for, and of runtime helpers. */
  calls: Site[];
  /** Every call, by the name of its function or method. */
  callsByName: Map<string, Site[]>;
  /** Methods with one of the names asked for that are stored, bound or destructured. */
  methods: Site[];
  /** Object literals with one of the keys asked for. */
  objects: Site[];
  /** `x = …` and `a.x = …`, by the name `x`. That of `a[b] = …` is empty. */
  assignments: Map<string, Site[]>;
  /** Parameters, and members of `this`, whose names end in `Provider`. */
  providers: Site[];
  exportStatements: Site[];
  exportAssignments: Site[];
  /** `require(…)` and `import(…)`. */
  loads: Site[];
  /** Nodes with a comment or a string that mentions a marker. */
  marked: Site[];
  /** Where async code may carry on: `await`, `for await`, `await using`, `yield` and `try`. */
  pauses: Site[];
}

/** Everything that analysis may want to look at, in source order. */
export type Candidates = {
  readonly [Key in keyof Found]: Found[Key] extends Site[]
    ? readonly Site[]
    : ReadonlyMap<string, Site[]>;
};

export interface Interests {
  calls: ReadonlySet<string>;
  keys: ReadonlySet<string>;
  /** False spares looking at comments, in a file that has no marker. */
  comments: boolean;
  /** False spares looking at parameters, in a file that names no provider. */
  providers: boolean;
}

const MARKER = /@ng(No)?Inject\b/;
const NEVER_A_FUNCTION = /Literal$|^(Binary|Unary|Update)Expression$/;

function hasMarker(comments: readonly t.Comment[] | null | undefined): boolean {
  return comments != null && comments.some((comment) => MARKER.test(comment.value));
}

function nameOf(node: t.Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'SequenceExpression')
    return nameOf(node.expressions[node.expressions.length - 1]);
  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression')
    return keyOf(node);
  return 'expression' in node && typeof node.expression === 'object'
    ? nameOf(node.expression)
    : undefined;
}

function isExportTarget(left: t.Node): boolean {
  if (left.type !== 'MemberExpression' || keyOf(left) === undefined) return false;
  const owner = nameOf(left.object);
  return owner === 'exports' || (owner === 'module' && keyOf(left) === 'exports');
}

function isProviderName(node: t.Node): boolean {
  return node.type === 'Identifier' && node.name.endsWith('Provider');
}

function isStored({ key, parent }: Site): boolean {
  if (key === 'object') return parent!.key === 'callee' && keyOf(parent!.node) === 'bind';
  return key === 'init' || key === 'value' || key === 'right';
}

/** The one walk over the file. */
export function findCandidates(program: Site, keys: VisitorKeys, interests: Interests): Candidates {
  const found: Found = {
    classes: [],
    decorators: [],
    calls: [],
    callsByName: new Map(),
    methods: [],
    objects: [],
    assignments: new Map(),
    providers: [],
    exportStatements: [],
    exportAssignments: [],
    loads: [],
    marked: [],
    pauses: [],
  };

  function noteCall(site: Site, callee: t.Node): void {
    const name = nameOf(callee);
    if (name) addTo(found.callsByName, name, site);
    if (name === 'require' || callee.type === 'Import') found.loads.push(site);
    else if (name === 'ngInject' || name === 'ngNoInject') found.marked.push(site);
    else if (name && (interests.calls.has(name) || name.includes('$$'))) found.calls.push(site);
  }

  function noteAssignment(site: Site, node: t.AssignmentExpression): void {
    if (isExportTarget(node.left)) found.exportAssignments.push(site);
    const name = nameOf(node.left) ?? (node.left.type === 'MemberExpression' ? '' : undefined);
    if (name === undefined) return;
    // A string counts, so that a name assigned twice is not taken for a constant.
    const { type } = node.right;
    if (NEVER_A_FUNCTION.test(type) && type !== 'StringLiteral' && name !== '$$ngIsClass') return;
    addTo(found.assignments, name, site);
  }

  function noteParameters(fn: Site, { params }: t.Function): void {
    if (params.every((node) => node.type === 'Identifier' && !isProviderName(node))) return;
    const parts = fn.list('params').flatMap((parameter) => sitesIn(parameter));
    found.providers.push(...parts.filter(({ node }) => isProviderName(node)));
  }

  function note(site: Site, node: t.Node): void {
    switch (node.type) {
      case 'CallExpression':
      case 'OptionalCallExpression':
        return noteCall(site, node.callee);
      case 'AssignmentExpression':
        return noteAssignment(site, node);
      case 'MemberExpression':
        if (isStored(site) && interests.calls.has(keyOf(node) ?? '')) found.methods.push(site);
      // falls through
      case 'OptionalMemberExpression':
        if (node.object.type === 'ThisExpression' && keyOf(node)?.endsWith('Provider'))
          found.providers.push(site);
        return;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
      case 'ObjectMethod':
      case 'ClassMethod':
      case 'ClassPrivateMethod':
        if (interests.providers) noteParameters(site, node);
        return;
      case 'ObjectPattern':
        for (const entry of site.key === 'id' ? site.list('properties') : [])
          if (interests.calls.has(keyOf(entry.node) ?? '')) found.methods.push(entry);
        return;
      case 'ObjectExpression':
        if (node.properties.some((entry) => interests.keys.has(keyOf(entry) ?? '')))
          found.objects.push(site);
        return;
      case 'StringLiteral':
      case 'DirectiveLiteral':
        if (node.value === 'ngInject' || node.value === 'ngNoInject') found.marked.push(site);
        return;
      case 'ClassDeclaration':
      case 'ClassExpression':
        return void found.classes.push(site);
      case 'Decorator':
        if (hasMarker(node.trailingComments)) found.marked.push(site);
        return void found.decorators.push(site);
      case 'BlockStatement':
        if (hasMarker(node.innerComments)) found.marked.push(site);
        return;
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
      case 'TSExportAssignment':
        return void found.exportStatements.push(site);
      case 'ImportExpression':
        return void found.loads.push(site);
      case 'ForOfStatement':
        if (node.await) found.pauses.push(site);
        return;
      case 'VariableDeclaration':
        if (node.kind === 'await using') found.pauses.push(site);
        return;
      case 'TryStatement':
      case 'AwaitExpression':
      case 'YieldExpression':
        return void found.pauses.push(site);
    }
  }

  function noteWithMarker(site: Site, node: t.Node): void {
    if (hasMarker(node.leadingComments)) found.marked.push(site);
    note(site, node);
  }

  walkValues(program, keys, interests.comments ? noteWithMarker : note, interests.comments);
  return found;
}
