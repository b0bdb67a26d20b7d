import type * as ts from 'typescript';
import type { TypedProgram } from './programs.js';

export type PrimitiveName = 'string' | 'number' | 'boolean';

export interface Primitive {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
  readonly constant?: string | number | boolean;
}

/** An object, array or function that the project's code declares. */
export interface Typed {
  readonly kind: 'typed';
  readonly type: ts.Type;
}

/** One thing that a value may be. A `list` or a `record` is a literal in the template. */
export type Form =
  | Primitive
  | Typed
  | { readonly kind: 'list'; readonly items: readonly Value[] }
  | { readonly kind: 'record'; readonly members: ReadonlyMap<string, Value> };

export interface Known {
  readonly forms: readonly Form[];
  /** The type that the forms come from, which has a better name than they have. */
  readonly declared?: ts.Type;
  /** The declarations of the members and functions that led to it, its own last. */
  readonly path?: readonly ts.Node[];
}

/** What an expression may give. `undefined` is anything at all, and is never at fault. */
export type Value = Known | undefined;

const LONGEST_LABEL = 60;

export function primitive(name: PrimitiveName, constant?: Primitive['constant']): Known {
  return { forms: [{ kind: 'primitive', name, constant }] };
}

export function oneOf(values: readonly Value[]): Value {
  if (values.length <= 1) return values[0];
  if (!values.every((value) => value !== undefined)) return undefined;
  const forms = values.flatMap((value) => value.forms);
  // Without this, each step along a recursive union would multiply the forms.
  const distinct = new Map(forms.map((form) => [identityOf(form), form]));
  const path = new Set(values.flatMap((value) => value.path ?? []));
  return { forms: [...distinct.values()], path: [...path] };
}

/** `value` is a member, an item or a result of `owner`. */
export function takenFrom(owner: Value, value: Value): Value {
  return value && { ...value, path: [...(owner?.path ?? []), ...(value.path ?? [])] };
}

export function isAll(value: Value, name: PrimitiveName): boolean {
  return value?.forms.every((form) => form.kind === 'primitive' && form.name === name) ?? false;
}

function identityOf(form: Form): unknown {
  if (form.kind === 'primitive') return `${form.name} ${form.constant}`;
  return form.kind === 'typed' ? form.type : form;
}

export function valueOf(typed: TypedProgram, type: ts.Type | undefined): Value {
  if (!type) return undefined;
  const forms = (type.isUnion() ? type.types : [type]).map((part) => formOf(typed, part));
  return forms.every((form) => form !== undefined) ? { forms, declared: type } : undefined;
}

/** A template cannot name an enum, so the members of one count as their values. */
function formOf(typed: TypedProgram, type: ts.Type): Form | undefined {
  const { TypeFlags } = typed.ts;
  if (type.isIntersection()) {
    const parts = type.types.map((part) => formOf(typed, part));
    if (parts.includes(undefined)) return undefined;
    return parts.find((part) => part?.kind === 'primitive') ?? { kind: 'typed', type };
  }
  // A numeric enum may be a set of flags, with values between its members.
  const isExact =
    type.isStringLiteral() || (type.isNumberLiteral() && !(type.flags & TypeFlags.EnumLike));
  const constant = isExact ? type.value : undefined;
  if (type.flags & TypeFlags.StringLike) return { kind: 'primitive', name: 'string', constant };
  if (type.flags & TypeFlags.NumberLike) return { kind: 'primitive', name: 'number', constant };
  if (type.flags & TypeFlags.BooleanLike) return { kind: 'primitive', name: 'boolean' };
  return type.flags & TypeFlags.Object ? { kind: 'typed', type } : undefined;
}

/** The type of a value, as a message shows it. */
export function labelOf(typed: TypedProgram, value: Value): string {
  if (!value) return 'any';
  const label = value.declared
    ? typed.checker.typeToString(value.declared)
    : [...new Set(value.forms.map((form) => labelOfForm(typed, form)))].join(' | ');
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
}

function labelOfForm(typed: TypedProgram, form: Form): string {
  switch (form.kind) {
    case 'primitive':
      return form.constant === undefined ? form.name : JSON.stringify(form.constant);
    case 'typed':
      return typed.checker.typeToString(form.type);
    case 'list':
      return `[${form.items.map((item) => labelOf(typed, item)).join(', ')}]`;
    case 'record':
      return form.members.size === 0 ? '{}' : `{ ${[...form.members.keys()].join(', ')} }`;
  }
}
