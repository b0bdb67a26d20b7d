import type * as t from '@babel/types';
import { tokenName, type Use } from 'ng-next-core';
import { isCall, keyOf, type Site, unwrap, withWrappers } from 'ng-next-core/syntax';
import { Obstacle } from '../obstacle.js';
import type { Script } from '../reading/script.js';
import { handedIn, type UnitKind } from '../reading/units.js';
import type { Edit } from '../../../support/edits.js';
import { rangeOf } from '../text/source-text.js';
import { quoted } from '../text/style.js';

/** What a registration has to know of the class that replaces its function. */
export interface Signature {
  kind: UnitKind;
  /** With their parentheses and types. */
  parameters: string;
  names: string[];
  tokens: string[];
}

/** The call that takes the value, as in `app.service(name, value)`. */
export function callOf(value: Site): Site | undefined {
  const { key, parent } = withWrappers(value);
  return key === 'arguments' && isCall(parent!) ? parent : undefined;
}

export function injectsByName({ names, tokens }: Signature): boolean {
  return (
    names.length === tokens.length &&
    names.every((name, index) => tokenName(name) === tokens[index])
  );
}

/** A factory is registered as a service from now on. */
export function methodEdits(use: Use, kind: UnitKind): Edit[] {
  if (kind !== 'factory') return [];
  const callee = callOf(use.value)?.get('callee');
  const isPlain =
    callee && keyOf(callee.node) === 'factory' && !(callee.node as t.MemberExpression).computed;
  if (!isPlain) throw new Obstacle('odd-place', use.value.node);
  return [{ ...rangeOf(callee.get('property')!.node), text: 'service' }];
}

/** A function that makes what AngularJS wants from the class, with a list if it needs one. */
export function wrapperFor(
  use: Use,
  className: string,
  signature: Signature,
  { text }: Script,
): string {
  const { kind, parameters, names, tokens } = signature;
  const { semicolon } = text.style;
  const made = `new ${className}(${names.join(', ')})`;
  const local = names.includes('filter') ? 'instance' : 'filter';
  const lines = [
    `const ${local} = ${made}${semicolon}`,
    `return ${local}.transform.bind(${local})${semicolon}`,
  ];
  const wrapper = `${parameters} => ${kind === 'filter' ? text.block(lines) : made}`;
  const isListed = unwrap(use.value).node !== handedIn(use).node;
  if (isListed || injectsByName(signature)) return wrapper;
  return `[${[...tokens.map((token) => quoted(token, text.style)), wrapper].join(', ')}]`;
}

/** Changes a registration whose function, in another file, has become a class. */
export function foreignEdits(use: Use, signature: Signature, script: Script): Edit[] {
  const { kind, names } = signature;
  if (kind !== 'filter' && kind !== 'directive') return methodEdits(use, kind);
  const { text, isTypeScript } = script;
  const { node } = handedIn(use);
  // The types of the parameters are not in sight here.
  const parameters = `(${names.map((name) => (isTypeScript ? `${name}: any` : name)).join(', ')})`;
  const wrapper = wrapperFor(use, text.slice(node), { ...signature, parameters }, script);
  return [{ ...rangeOf(node), text: text.hang(wrapper, text.indentAt(node.start!)) }];
}
