import { isFunction } from './nodes.js';
import type { Site } from './site.js';

const LISTS: ReadonlySet<string> = new Set([
  'Program',
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
]);

/** The keys under which a statement holds other statements or `var` declarations. */
const NESTED: Record<string, readonly string[] | undefined> = {
  IfStatement: ['consequent', 'alternate'],
  ForStatement: ['init', 'body'],
  ForInStatement: ['left', 'body'],
  ForOfStatement: ['left', 'body'],
  WhileStatement: ['body'],
  DoWhileStatement: ['body'],
  LabeledStatement: ['body'],
  WithStatement: ['body'],
  TryStatement: ['block', 'handler', 'finalizer'],
  CatchClause: ['body'],
};

const NESTED_LISTS: Record<string, string | undefined> = {
  BlockStatement: 'body',
  SwitchStatement: 'cases',
  SwitchCase: 'consequent',
};

export function isInStatementList(site: Site): boolean {
  const holder = site.parent?.node.type ?? '';
  return site.key === 'body'
    ? LISTS.has(holder)
    : site.key === 'consequent' && holder === 'SwitchCase';
}

/** The statement, in a list of statements, that is or contains the site. */
export function enclosingStatement(site: Site): Site {
  return isInStatementList(site) ? site : site.aboveChains(isInStatementList)!;
}

/** Visits the statements nested in one, but does not enter functions. */
export function eachStatement(statement: Site, visit: (site: Site) => void): void {
  visit(statement);
  const list = NESTED_LISTS[statement.node.type];
  if (list) for (const child of statement.list(list)) eachStatement(child, visit);
  for (const key of NESTED[statement.node.type] ?? []) {
    const child = statement.get(key);
    if (child) eachStatement(child, visit);
  }
}

export function returnedBy(fn: Site): Site[] {
  const body = fn.get('body')!;
  if (body.node.type !== 'BlockStatement') return [body];
  const returned: Site[] = [];
  eachStatement(body, (statement) => {
    const value = statement.is('ReturnStatement') && statement.get('argument');
    if (value) returned.push(value);
  });
  return returned;
}

/** The function, field or static block that gives `this` its meaning at the site. */
export function ownerOfThis(site: Site): Site | undefined {
  return site.aboveChains(
    (outer) =>
      (isFunction(outer) && outer.node.type !== 'ArrowFunctionExpression') ||
      outer.parent?.node.type === 'ClassBody',
  );
}
