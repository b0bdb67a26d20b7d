import type * as ts from 'typescript';
import type { Call } from '../expressions/index.js';
import { isUnchecked, valueOfSymbol } from './declarations.js';
import type { Doubts } from './doubts.js';
import type { Fault } from './faults.js';
import { misfit } from './fit.js';
import { elementOf, isFunction, memberOf, MISSING, resultOf } from './members.js';
import { usesOf } from './parameter-uses.js';
import type { TypedProgram } from './programs.js';
import { isAll, type Known, labelOf, oneOf, type Value } from './values.js';

export interface CallSite {
  readonly typed: TypedProgram;
  readonly doubts: Doubts;
  readonly node: Call;
  /** The callee as it is written. */
  readonly name: string;
  readonly args: readonly Value[];
}

export interface CallOutcome {
  readonly result?: Value;
  readonly faults: readonly Fault[];
  /** The overloads that take the arguments. */
  readonly signatures: readonly ts.Signature[];
}

export function checkCall(callee: Known, site: CallSite): CallOutcome {
  const { typed } = site;
  const functions = callee.forms.filter(isFunction);
  if (functions.length === 0) {
    const details = { name: site.name, type: labelOf(typed, callee) };
    return { faults: [{ code: 'not-callable', at: site.node.callee, details }], signatures: [] };
  }
  const attempts = functions
    .flatMap((form) => (form.kind === 'typed' ? form.type.getCallSignatures() : []))
    .map((signature) => ({
      signature,
      faults: [...faultsOfArguments(signature, site), ...faultsOfCount(signature, site)],
    }));
  const signatures = attempts.flatMap(({ signature, faults }) =>
    faults.length > 0 ? [] : signature,
  );
  if (signatures.length > 0 || attempts.length === 0) {
    const result = oneOf(signatures.map((signature) => resultOf(typed, signature, site.args)));
    return { result, faults: [], signatures };
  }
  const isAbout = (code: Fault['code']) => (attempt: (typeof attempts)[number]) =>
    attempt.faults.every((fault) => fault.code === code);
  const closest =
    attempts.find(isAbout('surplus-argument')) ??
    attempts.find(isAbout('wrong-argument')) ??
    attempts[0];
  return { faults: closest.faults, signatures };
}

function declarationOf(
  { ts }: TypedProgram,
  symbol?: ts.Symbol,
): ts.ParameterDeclaration | undefined {
  const node = symbol?.valueDeclaration;
  return node && ts.isParameter(node) ? node : undefined;
}

/** The position of a rest parameter, or else Infinity. */
function restOf(typed: TypedProgram, { parameters }: ts.Signature): number {
  const rest = parameters.findIndex((parameter) => {
    const declaration = declarationOf(typed, parameter);
    return !declaration || declaration.dotDotDotToken !== undefined;
  });
  return rest < 0 ? Infinity : rest;
}

function faultsOfArguments(signature: ts.Signature, site: CallSite): Fault[] {
  const { typed, doubts, node, name, args } = site;
  const rest = restOf(typed, signature);
  return args.flatMap((value, index): Fault[] => {
    const parameter = signature.parameters.at(Math.min(index, rest));
    const declared = parameter && valueOfSymbol(typed, parameter);
    const wanted =
      index >= rest ? oneOf(declared?.forms.map((form) => elementOf(typed, form)) ?? []) : declared;
    doubts.pass(value, declared);
    const reason = misfit(typed, value, wanted);
    if (!reason) return [];
    const details = {
      name,
      given: labelOf(typed, value),
      wanted: labelOf(typed, wanted),
      ...reason,
    };
    const declaration = index < rest ? declarationOf(typed, parameter) : undefined;
    const doubt =
      declaration && serves(typed, value!, wanted!, declaration)
        ? () => 'the function does nothing with it that this value cannot do'
        : doubts.ofMisfit(value, wanted);
    return [{ code: 'wrong-argument', at: node.args[index], details, doubt }];
  });
}

/**
 * A number serves for text that is only joined, an object if it has all that is read of it, and
 * `{}` if it is passed on to be filled in.
 */
function serves(
  typed: TypedProgram,
  value: Known,
  wanted: Known,
  parameter: ts.ParameterDeclaration,
): boolean {
  const uses = usesOf(typed.ts, parameter)?.filter(({ kind }) => kind !== 'test') ?? [];
  const isBlank = value.forms.every((form) => form.kind === 'record' && form.members.size === 0);
  const isObject = value.forms.every(({ kind }) => kind === 'typed');
  return (
    uses.length > 0 &&
    uses.every((use) =>
      use.kind === 'member'
        ? isObject && memberOf(typed, value, use.name) !== MISSING
        : (isBlank && wanted.forms.every(({ kind }) => kind === 'typed')) ||
          (use.kind === 'text' && isAll(value, 'number') && isAll(wanted, 'string')),
    )
  );
}

function faultsOfCount(signature: ts.Signature, { typed, node, name, args }: CallSite): Fault[] {
  // Every parameter of a JavaScript function is optional, and it may read `arguments`.
  if (isUnchecked(typed, signature.declaration)) return [];
  const { parameters } = signature;
  const rest = restOf(typed, signature);
  const surplus = node.args.slice(parameters.length).find(
    // Handlers are given the event by habit.
    (argument) => argument.type !== 'Identifier' || argument.name !== '$event',
  );
  if (surplus && rest === Infinity) {
    return [{ code: 'surplus-argument', at: surplus, details: { name, count: parameters.length } }];
  }
  const absent = parameters
    .slice(args.length, rest)
    .flatMap((parameter) => declarationOf(typed, parameter) ?? [])
    .find((parameter) => !mayBeLeftOut(typed, parameter));
  if (!absent) return [];
  const details = { name, parameter: absent.name.getText().replace(/\s+/g, ' ') };
  const isOnlyPassedOn =
    !absent.type && usesOf(typed.ts, absent)?.every(({ kind }) => kind === 'other');
  const doubt = (): string | undefined =>
    isOnlyPassedOn
      ? 'the parameter has no type, and the function reads no member of it'
      : undefined;
  return [{ code: 'missing-argument', at: node.callee, details, doubt }];
}

/** It is optional, or the function is written as if it were. */
function mayBeLeftOut({ ts, checker }: TypedProgram, parameter: ts.ParameterDeclaration): boolean {
  const { type, initializer } = parameter;
  if (initializer || checker.isOptionalParameter(parameter)) return true;
  // Read from the text, since the checker has been told to drop `undefined` from every type.
  const parts = type && ts.isUnionTypeNode(type) ? type.types : [type];
  if (parts.some((part) => part && /^(undefined|void|null)$/.test(part.getText()))) return true;
  const uses = usesOf(ts, parameter);
  if (!uses) return false;
  return (
    uses.length === 0 || uses.some(({ kind }) => kind === 'test') || type?.getText() === 'boolean'
  );
}
