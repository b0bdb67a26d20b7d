import type * as t from '@babel/types';
import { contains, isFunction, keyOf, type Site } from 'ng-next-core/syntax';

const BRANCHES = /^(consequent|alternate|cases|handler)$/;

/** The tests that decide whether the code runs once its function does. */
export function guardsOf(start: Site): t.Node[] {
  const guards: t.Node[] = [];
  for (let site = start; site.parent && !isFunction(site); site = site.parent) {
    const holder = site.parent.node as t.Node & Record<string, t.Node | undefined>;
    const isInLoop = site.key === 'body' && /^(For|While)/.test(holder.type);
    if (BRANCHES.test(site.key) || isInLoop)
      guards.push(holder.test ?? holder.discriminant ?? holder.right ?? holder);
    else if (holder.type === 'LogicalExpression' && site.key === 'right') guards.push(holder.left);
    else if (holder.type === 'BlockStatement') guards.push(...exitsBefore(site.node, holder));
  }
  return guards;
}

function exitsBefore(statement: t.Node, { body }: t.BlockStatement): t.Node[] {
  const tests: t.Node[] = [];
  for (const node of body) {
    if (node === statement) break;
    if (node.type === 'IfStatement' && leaves(node.consequent)) tests.push(node.test);
  }
  return tests;
}

function leaves(branch: t.Statement): boolean {
  const last = branch.type === 'BlockStatement' ? branch.body.at(-1) : branch;
  return last?.type === 'ReturnStatement' || last?.type === 'ThrowStatement';
}

function mentionsMember(node: t.Node, name: string): boolean {
  return contains(node, (inner) => 'object' in inner && keyOf(inner) === name);
}

/** `a.b = a.b || c`, `a.b ??= c` and `if (!a.b) a.b = c`. */
export function isDefault(
  { operator, right }: t.AssignmentExpression,
  name: string,
  guards: t.Node[],
): boolean {
  const choice =
    right.type === 'LogicalExpression'
      ? right.left
      : right.type === 'ConditionalExpression'
        ? right.test
        : undefined;
  return (
    operator === '||=' ||
    operator === '??=' ||
    [choice, ...guards].some((test) => test && mentionsMember(test, name))
  );
}
