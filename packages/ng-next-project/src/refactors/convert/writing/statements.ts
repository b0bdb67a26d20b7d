import type * as t from '@babel/types';
import { kindOf, type Site } from 'ng-next-core/syntax';
import { isWritten } from '../../../summary/member-uses/access.js';
import type { Layout } from '../layout/layout.js';
import { accessor } from '../layout/names.js';
import type { Step } from '../reading/body.js';
import type { Closure } from '../reading/closure.js';
import type { Range } from '../../../support/edits.js';
import { rangeOf, type SourceText } from '../text/source-text.js';
import { signatureEnd, signatureStart } from './arrows.js';
import type { InnerEdits } from './inner-edits.js';

/** A step as the constructor has it. */
export interface Statement {
  steps: Step[];
  range: Range;
  /** Empty if nothing is left of it there. */
  code: string;
  /** One line that stands for a function that has moved. */
  isStub?: boolean;
  /** If it only sets a member: which, and to what. */
  sets?: { name: string; value: string };
}

/** With any parentheses around it. */
function valueRange({ node }: Site, { range }: Step, { script }: Closure): Range {
  const start = (node.extra?.parenStart as number | undefined) ?? node.start!;
  const code = script.text.code.slice(node.end!, range.end);
  return { start, end: node.end! + code.lastIndexOf(')') + 1 };
}

function statementFor(step: Step, closure: Closure, layout: Layout, inner: InnerEdits): Statement {
  const { edits } = inner;
  const { text } = closure.script;
  const { semicolon } = text.style;
  const { is, site, range, value } = step;
  const plain = (code: string): Statement => ({ steps: [step], range, code });
  const valueText = (): string => text.take(valueRange(value!, step, closure), edits, range.start);
  const set = (name: string, given: string): Statement => ({
    ...plain(`this${accessor(name, text.style)} = ${given}${semicolon}`),
    sets: { name, value: given },
  });

  const method = layout.methods.find((one) => one.step === step || one.publication === step);
  if (method && is === 'scope member') {
    const target = text.take(rangeOf(site.get('expression')!.get('left')!.node), edits);
    return { ...plain(`${target} = this.${method.name}.bind(this)${semicolon}`), isStub: true };
  }
  if (method || is === 'dropped' || layout.fields.some(({ publication }) => publication === step))
    return plain('');

  const field = layout.fields.find(({ variable, isCopied }) => variable.step === step && !isCopied);
  if (field && value) return set(field.name, valueText());
  if (field) {
    const isSetEarlier = field.variable.mentions.some(
      (one) => isWritten(one) && closure.timing.mayPrecede(one, step),
    );
    return isSetEarlier ? plain('') : set(field.name, 'undefined');
  }
  if (is === 'variable')
    return plain(`${kindOf(site.parent!)} ${text.take(range, edits)}${semicolon}`);
  if (is !== 'member') return plain(text.take(range, edits));
  if (site.is('ExpressionStatement'))
    return { ...plain(text.take(range, edits)), sets: { name: step.name!, value: valueText() } };
  return set(step.name!, site.is('ObjectMethod') ? functionText(site, text, inner) : valueText());
}

/** A method of the result that stays in the constructor, as an expression. */
function functionText(method: Site, text: SourceText, { edits, arrows }: InnerEdits): string {
  const { async, generator, start, end } = method.node as t.ObjectMethod;
  const take = (from: number, to: number): string =>
    text.take({ start: from, end: to }, edits, start!);
  const middle = signatureEnd(method, text);
  const [head, body] = [take(signatureStart(method, text), middle), take(middle, end!)];
  const code = arrows.has(method.node)
    ? `${head} =>${body}`
    : `function${generator ? '*' : ''} ${head}${body}`;
  return async ? `async ${code}` : code;
}

/** One for each step, but a declaration whose variables all stay is kept in one piece. */
export function statementsOf(closure: Closure, layout: Layout, inner: InnerEdits): Statement[] {
  const statements = closure.body.steps.map((step) => statementFor(step, closure, layout, inner));
  const declarationOf = ({ steps: [{ site }] }: Statement): t.Node | undefined =>
    site.is('VariableDeclarator') ? site.parent!.node : undefined;
  return statements.flatMap((statement) => {
    const declaration = declarationOf(statement);
    if (!declaration) return [statement];
    const parts = statements.filter((other) => declarationOf(other) === declaration);
    if (!parts.every(({ code, sets }) => code && !sets)) return [statement];
    if (parts[0] !== statement) return [];
    const range = rangeOf(declaration);
    return [
      {
        steps: parts.flatMap(({ steps }) => steps),
        range,
        code: closure.script.text.take(range, inner.edits),
      },
    ];
  });
}
