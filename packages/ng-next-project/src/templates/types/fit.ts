import { isOpen, isSubtype, valueOfSymbol } from './declarations.js';
import { elementOf, isArray, isFunction, memberOfForm, MISSING } from './members.js';
import type { TypedProgram } from './programs.js';
import { type Form, labelOf, type Primitive, type Typed, type Value } from './values.js';

/** Why a value cannot be what is wanted. The `detail` is empty if the two types say it all. */
export interface Misfit {
  readonly detail: string;
}

const PLAIN: Misfit = { detail: '' };
const DEEPEST_MEMBER = 3;

/**
 * What TypeScript can assign fits. A template has no casts and does not narrow, so what it cannot
 * assign is at fault only if no form of the value could be any form of the target.
 */
export function misfit(
  typed: TypedProgram,
  value: Value,
  target: Value,
  depth = 0,
): Misfit | undefined {
  if (!value || !target || depth > DEEPEST_MEMBER) return undefined;
  const reasons: Misfit[] = [];
  for (const form of value.forms) {
    for (const wanted of target.forms) {
      const reason = misfitOfForm(typed, form, wanted, depth);
      if (!reason) return undefined;
      reasons.push(reason);
    }
  }
  return reasons.length === 1 ? reasons[0] : PLAIN;
}

export function mayBeEqual(a: Primitive, b: Primitive): boolean {
  const isAnyConstant = a.constant === undefined || b.constant === undefined;
  return a.name === b.name && (isAnyConstant || a.constant === b.constant);
}

function misfitOfForm(
  typed: TypedProgram,
  form: Form,
  wanted: Form,
  depth: number,
): Misfit | undefined {
  if (form.kind === 'typed' && isVague(form)) return undefined;
  if (wanted.kind === 'primitive') {
    // `String` and its kin are often written for the primitive.
    const isBoxed =
      form.kind === 'typed' && form.type.getSymbol()?.name.toLowerCase() === wanted.name;
    return isBoxed || (form.kind === 'primitive' && mayBeEqual(form, wanted)) ? undefined : PLAIN;
  }
  if (wanted.kind !== 'typed' || isVague(wanted)) return undefined;
  if (form.kind === 'primitive') {
    const { checker } = typed;
    const type = {
      string: checker.getStringType(),
      number: checker.getNumberType(),
      boolean: checker.getBooleanType(),
    }[form.name];
    return checker.isTypeAssignableTo(type, wanted.type) ? undefined : PLAIN;
  }
  if (form.kind === 'typed' && mayBeSame(typed, form, wanted)) return undefined;
  if (isFunction(wanted) || isFunction(form))
    return isFunction(wanted) === isFunction(form) ? undefined : PLAIN;
  if (isArray(wanted)) {
    if (!isArray(form)) return PLAIN;
    const items = form.kind === 'list' ? form.items : [elementOf(typed, form)];
    const element = elementOf(typed, wanted);
    return items.some((item) => misfit(typed, item, element, depth + 1)) ? PLAIN : undefined;
  }
  return misfitOfMembers(typed, form, wanted, depth);
}

/** `{}` and `Object` say nothing of a value. */
function isVague(form: Typed): boolean {
  const { type } = form;
  if (type.getSymbol()?.name === 'Object') return true;
  return type.getProperties().length === 0 && !isFunction(form) && !type.getStringIndexType();
}

/** A value of a base type may be of the derived one, as a condition around it may have tested. */
function mayBeSame(typed: TypedProgram, { type }: Typed, { type: wanted }: Typed): boolean {
  if (typed.checker.isTypeAssignableTo(type, wanted)) return true;
  return isSubtype(typed, wanted, type);
}

function misfitOfMembers(
  typed: TypedProgram,
  form: Form,
  wanted: Typed,
  depth: number,
): Misfit | undefined {
  const symbols = wanted.type.getProperties();
  for (const symbol of symbols) {
    const { name, flags } = symbol;
    const member =
      form.kind === 'record' && !form.members.has(name) ? MISSING : memberOfForm(typed, form, name);
    if (member === MISSING) {
      const isRequired = !(flags & typed.ts.SymbolFlags.Optional);
      if (isRequired) return { detail: ` It has no "${name}".` };
    } else if (misfit(typed, member, valueOfSymbol(typed, symbol), depth + 1)) {
      return { detail: ` Its "${name}" is ${labelOf(typed, member)}.` };
    }
  }
  if (form.kind !== 'record' || isOpen(typed, wanted.type) || wanted.type.getStringIndexType()) {
    return undefined;
  }
  const surplus = [...form.members.keys()].find((key) => !wanted.type.getProperty(key));
  return surplus === undefined ? undefined : { detail: ` That type has no "${surplus}".` };
}
