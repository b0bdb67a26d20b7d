import type * as t from '@babel/types';
import { calleeName, isFunction, type Site } from 'ng-next-core/syntax';
import type { Value } from '../value.js';
import type { ValueReader } from '../reader/value-reader.js';

/** Notes the markup that a function links to its first parameter, as in `$compile(html)(scope)`. */
export function readCompiledMarkup(calls: Site[], values: ValueReader): void {
  for (const call of calls) {
    const compiling = call.get('callee')!;
    if (!compiling.is('CallExpression') || calleeName(compiling) !== '$compile') continue;
    const scope = values.of(call.list('arguments')[0]);
    if (scope.kind !== 'parameter' || scope.index > 0) continue;
    const markup = sourcesOf(compiling.list('arguments')[0], calls).map((one) => values.of(one));
    (scope.callable.compiled ??= []).push(...markup.filter(mayBeMarkup));
  }
}

/** For `element.contents()`, what `element.html(…)` has put there in the same function. */
function sourcesOf(given: Site | undefined, calls: Site[]): (Site | undefined)[] {
  if (!given?.is('CallExpression') || calleeName(given) !== 'contents') return [given];
  const fn = given.above(isFunction)?.node;
  const isFilling = (call: Site): boolean =>
    calleeName(call) === 'html' &&
    receiverOf(call) === receiverOf(given) &&
    call.above(isFunction)?.node === fn;
  return calls.filter(isFilling).map((call) => call.list('arguments')[0]);
}

function receiverOf(call: Site): string | undefined {
  return (call.get('callee')!.get('object')?.node as t.Identifier | undefined)?.name;
}

/** Anything else is likely to be an element. */
function mayBeMarkup(value: Value): boolean {
  return value.kind === 'call' ? value.name === 'get' : /^(text|joined|import)$/.test(value.kind);
}
