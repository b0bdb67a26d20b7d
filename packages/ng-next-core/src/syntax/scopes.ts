import type * as t from '@babel/types';
import { patternOf } from './classes.js';
import {
  namesOfNamespace,
  namespacesIn,
  pathsOfNamespace,
  prefixOfNamespace,
} from './namespaces.js';
import { isFunction } from './nodes.js';
import type { Site } from './site.js';
import { eachStatement } from './statements.js';

export interface Binding {
  kind: 'declaration' | 'variable' | 'destructured' | 'parameter' | 'import' | 'namespace' | 'type';
  /** The declaration, declarator or import specifier; for a pattern, the identifier in it. */
  site: Site;
}

type Names = Map<string, Binding>;

const SCOPES: ReadonlySet<string> = new Set([
  'Program',
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'CatchClause',
  'ClassExpression',
]);

const PATTERN_PARTS: Record<string, (pattern: Site) => (Site | undefined)[]> = {
  ObjectPattern: (pattern) => pattern.list('properties'),
  ArrayPattern: (pattern) => pattern.list('elements'),
  ObjectProperty: (pattern) => [pattern.get('value')],
  AssignmentPattern: (pattern) => [pattern.get('left')],
  RestElement: (pattern) => [pattern.get('argument')],
};

/** Finds what a name refers to. A scope is read only when somebody looks in it. */
export class Scopes {
  private readonly cache = new Map<t.Node, Names>();
  private exports?: Map<string, Names>;

  lookUp(name: string, from: Site): Binding | undefined {
    for (let site = from.pastChain(); site; site = site.pastChain()) {
      let binding: Binding | undefined;
      if (SCOPES.has(site.node.type) || isFunction(site)) binding = this.namesIn(site).get(name);
      else if (site.node.type === 'TSModuleDeclaration') {
        for (const path of pathsOfNamespace(site))
          binding = this.exportedAt(path, site)?.get(name) ?? binding;
      }
      if (binding) return binding;
    }
    return undefined;
  }

  bindingOf(site: Site): Binding | undefined {
    return site.node.type === 'Identifier' ? this.lookUp(site.node.name, site) : undefined;
  }

  /** What any block of a namespace exports. Of `namespace a.b`, `part` says which is meant. */
  exportsOf(namespace: Site, part: string | undefined): ReadonlyMap<string, Binding> | undefined {
    const path = pathsOfNamespace(namespace).at(namesOfNamespace(namespace).indexOf(part!));
    return path === undefined ? undefined : this.exportedAt(path, namespace);
  }

  private exportedAt(path: string, from: Site): Names | undefined {
    this.exports ??= readExports(from.above((site) => !site.parent)!);
    return this.exports.get(path);
  }

  namesIn(scope: Site): Names {
    let names = this.cache.get(scope.node);
    if (!names) this.cache.set(scope.node, (names = readScope(scope)));
    return names;
  }
}

function readExports(program: Site): Map<string, Names> {
  const exports = new Map<string, Names>();
  const namesAt = (path: string): Names =>
    exports.get(path) ?? exports.set(path, new Map()).get(path)!;
  for (const site of namespacesIn(program)) {
    const paths = [prefixOfNamespace(site), ...pathsOfNamespace(site)];
    for (const [index, name] of namesOfNamespace(site).entries()) {
      const outer = namesAt(paths[index]);
      if (!outer.has(name)) outer.set(name, { kind: 'namespace', site });
    }
    const body = site.get('body')!;
    for (const statement of body.is('TSModuleBlock') ? body.list('body') : []) {
      if (statement.is('ExportNamedDeclaration'))
        addStatement(namesAt(paths.at(-1)!), statement, true);
    }
  }
  return exports;
}

function readScope(scope: Site): Names {
  const names: Names = new Map();
  if (scope.is('FunctionExpression', 'ClassExpression')) addNamed(names, scope, 'declaration');
  if (isFunction(scope)) {
    for (const parameter of scope.list('params'))
      addPattern(names, patternOf(parameter), 'parameter');
    return names;
  }
  const caught = scope.get('param');
  if (caught) addPattern(names, caught, 'parameter');
  const { type } = scope.node;
  const hoists = type === 'BlockStatement' ? isFunction(scope.parent!) : /Program|Block/.test(type);
  for (const statement of statementsOf(scope)) {
    addStatement(names, statement, hoists);
    if (!hoists) continue;
    eachStatement(statement, (nested) => {
      if (nested.is('VariableDeclaration') && nested.node.kind === 'var')
        addStatement(names, nested, true);
    });
  }
  return names;
}

function statementsOf(scope: Site): Site[] {
  const { type } = scope.node;
  if (type === 'SwitchStatement')
    return scope.list('cases').flatMap((branch) => branch.list('consequent'));
  if (type === 'CatchClause' || type === 'ClassExpression') return [];
  if (!type.startsWith('For')) return scope.list('body');
  const head = scope.get('init') ?? scope.get('left');
  return head ? [head] : [];
}

function addStatement(names: Names, statement: Site, takesVar: boolean): void {
  const { node } = statement;
  switch (node.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      if (node.declaration) addStatement(names, statement.get('declaration')!, takesVar);
      break;
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      addNamed(names, statement, 'declaration');
      break;
    case 'TSModuleDeclaration':
      addNamed(names, statement, 'namespace');
      break;
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSEnumDeclaration':
      addNamed(names, statement, 'type');
      break;
    case 'TSImportEqualsDeclaration':
      addNamed(names, statement, 'import');
      break;
    case 'ImportDeclaration':
      for (const site of statement.list('specifiers')) {
        names.set((site.node as t.ImportSpecifier).local.name, { kind: 'import', site });
      }
      break;
    case 'VariableDeclaration':
      // `declare const x` describes a global.
      if (node.declare || (node.kind === 'var' && !takesVar)) break;
      for (const declarator of statement.list('declarations')) addDeclarator(names, declarator);
  }
}

function addDeclarator(names: Names, declarator: Site): void {
  const id = declarator.get('id')!;
  if (!id.is('Identifier')) addPattern(names, id, 'destructured');
  else if (!names.has(id.node.name) || declarator.get('init')) {
    names.set(id.node.name, { kind: 'variable', site: declarator });
  }
}

function addNamed(names: Names, site: Site, kind: Binding['kind']): void {
  const { id } = site.node as { id?: t.Identifier | null };
  const name = kind === 'namespace' ? namesOfNamespace(site).at(0) : id?.name;
  // An interface or namespace may share its name with a class, which is then the value.
  if (name && (kind === 'declaration' || !names.has(name))) names.set(name, { kind, site });
}

function addPattern(names: Names, pattern: Site, kind: Binding['kind']): void {
  if (pattern.node.type === 'Identifier') names.set(pattern.node.name, { kind, site: pattern });
  for (const part of PATTERN_PARTS[pattern.node.type]?.(pattern) ?? []) {
    if (part) addPattern(names, part, kind);
  }
}
