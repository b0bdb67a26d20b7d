import { isFunction, keyOf, type Site } from 'ng-next-core/syntax';
import { isConditional } from './conditions.js';
import { callOf } from './mentions.js';
import type { FileFacts } from './model.js';
import type { RefReader } from './refs.js';

/** Adds the calls that create a module or look one up. */
export function addModuleCalls(facts: FileFacts, refs: RefReader): void {
  const { injections, receivers } = refs.facts;
  const calls = [...injections.moduleCalls, ...(refs.isThirdParty ? minifiedCalls(refs) : [])];
  for (const call of new Map(calls.map((site) => [site.node, site])).values()) {
    const [name, requires] = call.list('arguments');
    if (requires ? isInWrapper(call) : isProbe(call)) continue;
    const certain = receivers.isCertainModuleCall(call);
    facts.modules.push({
      name: refs.of(name),
      requires: requires && refs.of(requires),
      place: refs.placeOf(call),
      certain,
      isConditional: requires && isConditional(call, refs),
    });
  }
}

/** In a library's bundle, AngularJS is a parameter with any name, as in `e.module("x", n)`. */
function minifiedCalls(refs: RefReader): Site[] {
  return [...refs.mentions('module', '(')]
    .flatMap((name) => (name.key === 'property' && callOf(name)) || [])
    .filter((call) => call.list('arguments').length > 1);
}

/** A patch of `angular.module` only hands on what other calls say. */
function isInWrapper(call: Site): boolean {
  const holder = call.above(isFunction)?.parent;
  const left = holder?.is('AssignmentExpression') ? holder.get('left')! : undefined;
  return left !== undefined && keyOf(left.node) === 'module';
}

/** `try { angular.module("x") }` is the only way to ask whether a module exists. */
function isProbe(call: Site): boolean {
  const statement = call.parent!;
  return statement.is('ExpressionStatement') && statement.parent!.key === 'block';
}
