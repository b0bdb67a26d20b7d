import { findingAt } from '../../messages/findings.js';
import type { Finding } from '../../support/finding.js';
import { kebabCase } from '../../support/names.js';
import { partsOf } from '../../templates/contracts/walk.js';
import {
  type InterpolationSymbols,
  parseExpression,
  splitInterpolation,
} from '../../templates/expressions/index.js';
import { referencesIn } from '../../templates/scopes/references.js';
import type { BoundExpression } from '../../templates/scopes/scope.js';
import { type ContractRule, replacing } from './rule.js';

/** Braces around what the scope does not have may be meant as text, such as a sample template. */
function isOnScope(text: string, { scope, source }: BoundExpression): boolean {
  const parsed = parseExpression(text);
  const references = parsed.ok ? referencesIn({ program: parsed.value, source, use: 'value' }) : [];
  return references.some(({ root }) => scope.lookUp(root.name).definitions.length > 0);
}

function findingsIn(expression: BoundExpression, delimiters: InterpolationSymbols): Finding[] {
  const { program, source } = expression;
  return partsOf(program).flatMap((node) => {
    if (node.type !== 'Literal' || typeof node.value !== 'string') return [];
    const parts = splitInterpolation(node.value, 0, delimiters);
    const part = parts.find(({ text }) => isOnScope(text, expression));
    if (!part) return [];
    const inner = part.text.trim().replace(/^::\s*/, '');
    const corrected = /^[\w$.[\]]+$/.test(inner) ? inner : `(${inner})`;
    const isWhole = node.value === delimiters.start + part.text + delimiters.end;
    const span = source.spanAt(node.start, node.end);
    const edits = isWhole && !/['"&\\]/.test(inner) ? replacing(span, corrected) : undefined;
    const details = { attribute: kebabCase(expression.attribute!), corrected };
    return findingAt('quoted-braces', span, inner, details, { edits });
  });
}

/** A `<` or `=` binding is left alone, since that is how markup hands a directive a template. */
export const quotedBraces: ContractRule = (model, file) =>
  model
    .expressions(file)
    .filter(({ use, attribute }) => use === 'handler' || (use === 'value' && attribute === 'ngIf'))
    .filter(({ source }) => source.text.includes(model.delimiters.start))
    .flatMap((expression) => findingsIn(expression, model.delimiters));
