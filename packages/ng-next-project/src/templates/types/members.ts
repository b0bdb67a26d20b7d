import type * as ts from 'typescript';
import { isOpen, isUnchecked, typeOfSymbol, valueOfSymbol } from './declarations.js';
import type { TypedProgram } from './programs.js';
import {
  type Form,
  type Known,
  oneOf,
  primitive,
  takenFrom,
  type Value,
  valueOf,
} from './values.js';

export const MISSING = Symbol('missing');

/** A browser has these whatever the `lib` of the tsconfig says. */
const PROTOTYPES = {
  string: String.prototype,
  number: Number.prototype,
  boolean: Boolean.prototype,
};

/** A member of a union is there if any of its forms has it: reading it from another does no harm. */
export function memberOf(typed: TypedProgram, value: Known, name: string): Value | typeof MISSING {
  const found = value.forms
    .map((form) => memberOfForm(typed, form, name))
    .filter((member) => member !== MISSING);
  return found.length === 0 ? MISSING : takenFrom(value, oneOf(found));
}

export function memberOfForm(
  typed: TypedProgram,
  form: Form,
  name: string,
): Value | typeof MISSING {
  if (form.kind === 'record') return form.members.get(name);
  if (form.kind === 'list' && name === 'length') return primitive('number');
  const type = apparentType(typed, form);
  if (!type) return undefined;
  const symbol = typed.checker.getPropertyOfType(type, name);
  if (symbol) return valueOfSymbol(typed, symbol);
  if (form.kind === 'primitive') return name in PROTOTYPES[form.name] ? undefined : MISSING;
  const indexed = type.getStringIndexType();
  if (indexed) return valueOf(typed, indexed);
  return isOpen(typed, type) || (isArray(form) && name in []) ? undefined : MISSING;
}

export function memberNames(typed: TypedProgram, { forms }: Known): string[] {
  const symbols = forms.flatMap((form) => apparentType(typed, form)?.getProperties() ?? []);
  return symbols.map(({ name }) => name).filter((name) => /^(?!__@)[\w$]+$/.test(name));
}

function apparentType({ checker }: TypedProgram, form: Form): ts.Type | undefined {
  if (form.kind === 'typed') return form.type;
  if (form.kind !== 'primitive') return undefined;
  const getters = {
    string: 'getStringType',
    number: 'getNumberType',
    boolean: 'getBooleanType',
  } as const;
  return checker.getApparentType(checker[getters[form.name]]());
}

export function isArray(form: Form): boolean {
  if (form.kind !== 'typed') return form.kind === 'list';
  return Boolean(form.type.getNumberIndexType() && form.type.getProperty('length'));
}

export function isFunction(form: Form): boolean {
  if (form.kind !== 'typed') return false;
  return form.type.getCallSignatures().length > 0 || form.type.getSymbol()?.name === 'Function';
}

/** The value of `form[key]`, for a key that is not known. */
export function elementOf(typed: TypedProgram, form: Form): Value {
  if (form.kind === 'list') return oneOf(form.items);
  if (form.kind === 'record') return oneOf([...form.members.values()]);
  if (form.kind === 'primitive') return form.name === 'string' ? primitive('string') : undefined;
  return valueOf(typed, form.type.getNumberIndexType() ?? form.type.getStringIndexType());
}

/** What `ng-repeat` takes from a collection: its elements, or the values of its own members. */
export function itemOf(typed: TypedProgram, form: Form): Value {
  const element = elementOf(typed, form);
  if (element || form.kind !== 'typed' || isArray(form) || isOpen(typed, form.type)) return element;
  const symbols = form.type.getProperties().filter(({ name }) => !name.startsWith('$'));
  // `ng-next/iterables` lets a loop run over a Map or a Set.
  if (symbols.some(({ name }) => name.startsWith('__@iterator'))) return undefined;
  return oneOf(symbols.map((symbol) => valueOfSymbol(typed, symbol)));
}

export function resultOf(
  typed: TypedProgram,
  signature: ts.Signature,
  args: readonly Value[],
): Value {
  const node = signature.declaration;
  const isGuess = node && isUnchecked(typed, node) && !typed.ts.getJSDocReturnType(node);
  if (isGuess) return undefined;
  const type = signature.getReturnType();
  const element = type.getNumberIndexType();
  if (type.isTypeParameter()) return argumentFor(typed, type, signature, args);
  const item = element?.isTypeParameter() && argumentFor(typed, element, signature, args);
  return item ? { forms: [{ kind: 'list', items: [item] }] } : valueOf(typed, type);
}

/** What a call makes of `T`, where parameters are a plain `T` or `T[]`. */
function argumentFor(
  typed: TypedProgram,
  wanted: ts.Type,
  { parameters }: ts.Signature,
  args: readonly Value[],
): Value {
  return oneOf(
    args.slice(0, parameters.length).flatMap((value, index) => {
      const type = typeOfSymbol(typed, parameters[index]);
      if (type === wanted) return [value];
      if (type.getNumberIndexType() !== wanted) return [];
      return [takenFrom(value, oneOf(value?.forms.map((form) => elementOf(typed, form)) ?? []))];
    }),
  );
}
