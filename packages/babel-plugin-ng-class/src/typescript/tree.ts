import * as t from '@babel/types';
import { descend, Site } from 'ng-next-core/syntax';

export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

const TYPE_KEY = /^(type[A-Z]|returnType|superType|implements)/;
const TYPE_ONLY = /^TS(Declare|Interface|TypeAlias|IndexSignature)/;

/** Visits all but types, parents first. `keys` are the host Babel's, as nodes differ by version. */
export function walk(root: Site, keys: VisitorKeys, visit: (site: Site) => void): void {
  descend(root, (site) => {
    visit(site);
    const children = site.node as unknown as Record<string, t.Node | (t.Node | null)[] | null>;
    const next: Site[] = [];
    for (const key of keys[site.node.type] ?? []) {
      const held = children[key];
      if (!held || TYPE_KEY.test(key)) continue;
      for (const child of Array.isArray(held) ? held : [held]) {
        if (child && !TYPE_ONLY.test(child.type)) next.push(new Site(child, site, key));
      }
    }
    return next;
  });
}

/** Turns a node into another, so that every holder of it and every site within it stays right. */
export function become(node: t.Node, replacement: t.Node): void {
  const { loc, leadingComments, trailingComments } = node;
  const fields = node as unknown as Record<string, unknown>;
  for (const key of Object.keys(fields)) delete fields[key];
  Object.assign(node, replacement, { loc, leadingComments, trailingComments });
}

export function assignment(target: t.LVal, value: t.Expression): t.ExpressionStatement {
  return t.expressionStatement(t.assignmentExpression('=', target, value));
}

export function declaration(
  kind: 'var' | 'let',
  name: string,
  value?: t.Expression,
): t.VariableDeclaration {
  return t.variableDeclaration(kind, [t.variableDeclarator(t.identifier(name), value)]);
}

export function member(owner: string, key: string): t.MemberExpression {
  return t.isValidIdentifier(key, false)
    ? t.memberExpression(t.identifier(owner), t.identifier(key))
    : t.memberExpression(t.identifier(owner), t.stringLiteral(key), true);
}

/** Whether an identifier reads or writes a variable. */
export function isVariableUse(site: Site): boolean {
  const holder = site.parent!;
  if (holder.node.type.startsWith('TS'))
    return /^(expression|initializer|moduleReference|left)$/.test(site.key) && !isInName(holder);
  if (holder.is('ExportSpecifier', 'JSXClosingElement', 'JSXNamespacedName')) return false;
  if (site.is('JSXIdentifier') && holder.is('JSXOpeningElement'))
    return !t.react.isCompatTag(site.node.name);
  return isWritten(site) || t.isReferenced(site.node, holder.node, holder.parent?.node);
}

/** The `a.b` of `namespace a.b`. */
function isInName(site: Site): boolean {
  return site.is('TSQualifiedName') && (site.key === 'id' || isInName(site.parent!));
}

export function isWritten(site: Site): boolean {
  const holder = site.parent!;
  if (holder.is('UpdateExpression')) return true;
  if (holder.is('AssignmentExpression', 'ForInStatement', 'ForOfStatement'))
    return site.key === 'left';
  const isPart =
    holder.is('ArrayPattern', 'ObjectPattern', 'RestElement') ||
    (holder.is('AssignmentPattern') && site.key === 'left') ||
    (holder.is('ObjectProperty') && site.key === 'value') ||
    (/^(TS|Parenthesized)/.test(holder.node.type) && site.key === 'expression');
  return isPart && isWritten(holder);
}

/** Puts an expression in place of a variable, which may stand in `{ name }`. */
export function replaceVariable(site: Site, replacement: t.Node): void {
  const holder = site.parent!.is('AssignmentPattern') ? site.parent!.parent! : site.parent!;
  if (holder.is('ObjectProperty') && holder.node.shorthand) {
    holder.node.shorthand = false;
    holder.node.key = { ...holder.node.key };
  }
  become(site.node, replacement);
}
