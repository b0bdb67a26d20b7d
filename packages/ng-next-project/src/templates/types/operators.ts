import type { Binary } from '../expressions/index.js';
import { misspelt } from '../../support/names.js';
import type { Doubts } from './doubts.js';
import type { Fault } from './faults.js';
import { mayBeEqual, misfit } from './fit.js';
import { isFunction } from './members.js';
import type { TypedProgram } from './programs.js';
import { type Form, isAll, type Known, labelOf, oneOf, primitive, type Value } from './values.js';

const ARITHMETIC = new Set(['-', '*', '/', '%']);
const ORDER = new Set(['<', '>', '<=', '>=']);
const KEEPS_ITS_INPUT = new Set(['filter', 'orderBy', 'limitTo']);
const GIVES_TEXT = new Set(['currency', 'date', 'json', 'lowercase', 'number', 'uppercase']);

/** Only AngularJS's own filters have a known result. */
export function resultOfFilter(name: string, input: Value): Value {
  if (GIVES_TEXT.has(name)) return primitive('string');
  const isObject = input?.forms.every(({ kind }) => kind !== 'primitive');
  return KEEPS_ITS_INPUT.has(name) && isObject ? input : undefined;
}

export function resultOfBinary(operator: string, left: Value, right: Value): Value {
  if (operator === '&&' || operator === '||') return oneOf([left, right]);
  if (ARITHMETIC.has(operator)) return primitive('number');
  if (operator !== '+') return primitive('boolean');
  if (isAll(left, 'string') || isAll(right, 'string')) return primitive('string');
  return isAll(left, 'number') && isAll(right, 'number') ? primitive('number') : undefined;
}

export function faultsOfBinary(
  { typed, doubts }: { typed: TypedProgram; doubts: Doubts },
  node: Binary,
  left: Value,
  right: Value,
): Fault[] {
  const { operator } = node;
  if (ARITHMETIC.has(operator) || ORDER.has(operator)) {
    return [
      { at: node.left, value: left },
      { at: node.right, value: right },
    ]
      .filter(({ value }) => value?.forms.every((form) => isNeverNumber(typed, form)))
      .map(({ at, value }) => ({
        code: 'wrong-operand',
        at,
        details: { operator, type: labelOf(typed, value) },
      }));
  }
  if (!/^[=!]=/.test(operator) || !left || !right) return [];
  const areConstants = node.left.type === 'Literal' && node.right.type === 'Literal';
  if (areConstants || mayMatch(typed, left, right, operator.length === 3)) return [];
  const details = { left: labelOf(typed, left), right: labelOf(typed, right) };
  const doubt = isSlip(left, right) ? undefined : doubts.ofComparison(left, right);
  return [{ code: 'never-equal', at: node, details, doubt }];
}

/** As `'admn'` is beside `'admin' | 'guest'`. */
function isSlip(left: Known, right: Known): boolean {
  const textsOf = ({ forms }: Known): string[] =>
    forms.flatMap((form) =>
      form.kind === 'primitive' && typeof form.constant === 'string' ? form.constant : [],
    );
  return textsOf(left).some((text) => misspelt(text, textsOf(right)));
}

/** Text may hold a number, and an object such as a date may have one for its `valueOf`. */
function isNeverNumber(typed: TypedProgram, form: Form): boolean {
  if (form.kind !== 'typed') return form.kind === 'record';
  const cannotBeNumber = misfit(typed, { forms: [form] }, primitive('number')) !== undefined;
  const converts = ['valueOf', 'toString'].some((name) =>
    form.type.getProperties().some((symbol) => symbol.name === name),
  );
  return (
    isFunction(form) || (cannotBeNumber && (!converts || Boolean(form.type.getProperty('concat'))))
  );
}

function mayMatch(typed: TypedProgram, left: Known, right: Known, isStrict: boolean): boolean {
  return left.forms.some((a) =>
    right.forms.some((b) => {
      if (a.kind === 'primitive' && b.kind === 'primitive') {
        return mayBeEqual(a, b) || (!isStrict && a.name !== b.name);
      }
      if (!isStrict || (a.kind !== 'primitive' && b.kind !== 'primitive')) return true;
      const [plain, object] = a.kind === 'primitive' ? [a, b] : [b, a];
      return !misfit(typed, { forms: [plain] }, { forms: [object] });
    }),
  );
}
