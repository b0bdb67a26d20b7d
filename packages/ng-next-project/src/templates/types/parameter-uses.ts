import type * as ts from 'typescript';
import { nameOf } from './code-index.js';
import type { Compiler } from '../../host/typescript.js';

/** What a function does with a parameter, each time that it names it. */
export type Use =
  | { readonly kind: 'member'; readonly name: string }
  /** A `test` looks whether there is a value, or a certain one, and `other` is anything that may depend on the type. */
  | { readonly kind: 'test' | 'text' | 'other' };

const TESTS_FOR_A_VALUE = /^is(Defined|Undefined|Nil|Number|String|Boolean|Object|Empty|Finite)$/;

/** Nothing is known of a function whose body is empty or out of sight. */
export function usesOf(ts: Compiler, parameter: ts.ParameterDeclaration): Use[] | undefined {
  const { body } = parameter.parent as ts.FunctionLikeDeclaration;
  const { name } = parameter;
  if (!body || (ts.isBlock(body) && body.statements.length === 0)) return undefined;
  if (!ts.isIdentifier(name)) return undefined;
  const uses: Use[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && node.text === name.text && !isMemberName(ts, node)) {
      uses.push(useAt(ts, node));
    }
    ts.forEachChild(node, visit);
  };
  visit(body);
  return uses;
}

function isMemberName(ts: Compiler, node: ts.Node): boolean {
  const { parent } = node;
  return (
    (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) &&
    parent.name === node
  );
}

function useAt(ts: Compiler, node: ts.Node): Use {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return useAt(ts, parent);
  if (isTest(ts, node)) return { kind: 'test' };
  if (ts.isPropertyAccessExpression(parent)) return { kind: 'member', name: parent.name.text };
  return { kind: ts.isTemplateSpan(parent) || isJoinedToText(ts, parent) ? 'text' : 'other' };
}

function isTest(ts: Compiler, node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isTypeOfExpression(parent)) return true;
  if (ts.isPropertyAccessExpression(parent)) return parent.questionDotToken !== undefined;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isCallExpression(parent))
    return TESTS_FOR_A_VALUE.test(nameOf(ts, parent.expression).getText());
  if (!ts.isBinaryExpression(parent)) return false;
  const operator = parent.operatorToken.getText();
  if (/^(\|\||&&|\?\?)=?$/.test(operator)) return parent.left === node || isTest(ts, parent);
  const other = parent.left === node ? parent.right : parent.left;
  return (
    /^[=!]=/.test(operator) &&
    (ts.isLiteralExpression(other) || /^(undefined|null|true|false)$/.test(other.getText()))
  );
}

function isJoinedToText(ts: Compiler, node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusToken)
    return false;
  return [node.left, node.right].some(
    (side) => ts.isStringLiteralLike(side) || isJoinedToText(ts, side),
  );
}
