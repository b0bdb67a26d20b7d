import type * as ts from 'typescript';
import type { Call } from '../expressions/index.js';
import { valueOfSymbol } from './declarations.js';
import { memberOf, MISSING } from './members.js';
import type { TypedProgram } from './programs.js';
import type { Known, Value } from './values.js';

// An `&` binding takes one object of locals, but is often declared with those for parameters.

function signaturesOf(value: Value): ts.Signature[] {
  return (
    value?.forms.flatMap((form) => (form.kind === 'typed' ? form.type.getCallSignatures() : [])) ??
    []
  );
}

/** Whether a call of a controller's member may be that of an `&` binding with its locals. */
export function mayPassLocals({ ts }: TypedProgram, { args }: Call, callee: Known): boolean {
  const [first, ...others] = args;
  if (others.length > 0 || (first && first.type !== 'Object')) return false;
  const keys =
    first?.properties.map(({ key }) =>
      key.type === 'Identifier' ? key.name : key.type === 'Literal' && key.value,
    ) ?? [];
  return signaturesOf(callee).some(
    ({ declaration, parameters }) =>
      declaration &&
      ts.isFunctionTypeNode(declaration) &&
      (keys.length === 0 ||
        parameters.length === 0 ||
        parameters.some(({ name }) => keys.includes(name))),
  );
}

/** The local that an `&` binding declares, as in `(locals: { user: User }) => void`. */
export function localOf(typed: TypedProgram, binding: Value, name: string): Value {
  const [signature, ...overloads] = signaturesOf(binding);
  if (signature?.parameters.length !== 1 || overloads.length > 0) return undefined;
  const locals = valueOfSymbol(typed, signature.parameters[0]);
  // A named type may be that of the one local itself.
  const isWrittenOut =
    locals?.declared?.getSymbol()?.name === '__type' && !locals.declared.aliasSymbol;
  const local = isWrittenOut ? memberOf(typed, locals, name) : undefined;
  return local === MISSING ? undefined : local;
}

/** Whether an `&` binding of this type may be called with a local that hides a variable. */
export function mayHide(typed: TypedProgram, binding: Value, name: string): boolean {
  if (name.startsWith('$')) return false;
  const signatures = signaturesOf(binding);
  return (
    signatures.length === 0 ||
    signatures
      .flatMap(({ parameters }) => parameters)
      .some((parameter) => {
        const locals = valueOfSymbol(typed, parameter);
        return parameter.name === name || !locals || memberOf(typed, locals, name) !== MISSING;
      })
  );
}
