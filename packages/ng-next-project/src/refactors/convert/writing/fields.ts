import type * as t from '@babel/types';
import { unwrap } from 'ng-next-core/syntax';
import type { Layout } from '../layout/layout.js';
import { keyText } from '../layout/names.js';
import type { Closure } from '../reading/closure.js';
import type { Declarations } from './declarations.js';
import type { Statement } from './statements.js';

/** Whether a value is the same wherever in the constructor it is worked out. */
function isLiteral(node: t.Node | null): boolean {
  switch (node?.type) {
    case 'ObjectExpression':
      return node.properties.every(
        (one) => one.type === 'ObjectProperty' && !one.computed && isLiteral(one.value),
      );
    case 'ArrayExpression':
      return node.elements.every(isLiteral);
    case 'UnaryExpression':
      return isLiteral(node.argument);
    case 'TemplateLiteral':
      return node.expressions.length === 0;
    default:
      return node?.type.endsWith('Literal') === true;
  }
}

/** A field is set before the constructor runs, so nothing may have looked at it by its step. */
function isFirstUse(
  statement: Statement,
  all: Statement[],
  closure: Closure,
  layout: Layout,
): boolean {
  const { name } = statement.sets!;
  const [step] = statement.steps;
  const uses =
    layout.fields.find((field) => field.name === name)?.variable.mentions ??
    closure.instance.flow.members.filter((use) => use.name === name).map(({ site }) => site);
  return (
    all.find(({ sets }) => sets?.name === name) === statement &&
    !step.isConditional &&
    !uses.some((site) => closure.timing.mayPrecede(site, step))
  );
}

/** The statements that can be fields, each with its code as one. TypeScript has `declarations`. */
export function fieldsAmong(
  all: Statement[],
  closure: Closure,
  layout: Layout,
  declarations: Declarations | undefined,
): Map<Statement, string> {
  const { style } = closure.script.text;
  const fields = new Map<Statement, string>();
  for (const statement of closure.exposure ? [] : all) {
    const { value } = statement.steps[0];
    const isPlain = !value || isLiteral(unwrap(value).node);
    if (!statement.sets || !isPlain || !isFirstUse(statement, all, closure, layout)) continue;
    const { name, value: given } = statement.sets;
    const head = declarations?.of(name, value !== undefined) ?? keyText(name, style);
    fields.set(statement, (value ? `${head} = ${given}` : head) + style.semicolon);
  }
  return fields;
}
