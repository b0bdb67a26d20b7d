import { isFunction, keyOf, type Site } from 'ng-next-core/syntax';
import { isConditional } from './conditions.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { Draft } from '../summary.js';

/** Adds the calls that create a module or look one up. */
export function addModuleCalls(draft: Draft, reader: ValueReader): void {
  const { injections, receivers } = reader.facts;
  const calls = [
    ...injections.moduleCalls,
    ...(draft.compilation.isThirdParty ? minifiedCalls(reader) : []),
  ];
  for (const call of new Map(calls.map((site) => [site.node, site])).values()) {
    const [name, requires] = call.list('arguments');
    if (!requires && isProbe(call)) draft.probed.push(reader.of(name));
    if (requires ? isInWrapper(call) : isProbe(call)) continue;
    const list = requires && draft.compilation.isThirdParty ? reader.of(requires) : undefined;
    // A library pushes onto its list the modules that it has found to be there.
    for (const item of list?.kind === 'list' ? list.items : [])
      if (item.kind === 'element') draft.probed.push(item);
    const certain = receivers.isCertainModuleCall(call);
    draft.modules.push({
      name: reader.of(name),
      requires: requires && reader.of(requires),
      place: reader.placeOf(call),
      certain,
      isConditional: requires && isConditional(call, reader),
    });
  }
}

/** In a library's bundle, AngularJS is a parameter with any name, as in `e.module("x", n)`. */
function minifiedCalls(reader: ValueReader): Site[] {
  return reader
    .callsNamed('module')
    .filter(
      (call) =>
        call.get('callee')!.get('object') && (call.list('arguments').length > 1 || isProbe(call)),
    );
}

/** A patch of `angular.module` only hands on what other calls say. */
export function isInWrapper(call: Site): boolean {
  const holder = call.above(isFunction)?.parent;
  const left = holder?.is('AssignmentExpression') ? holder.get('left')! : undefined;
  return left !== undefined && keyOf(left.node) === 'module';
}

/** `try { angular.module("x") }` is the only way to ask whether a module exists. */
function isProbe(call: Site): boolean {
  // A minifier joins it to what follows with a comma.
  const statement = call.parent!.is('SequenceExpression') ? call.parent!.parent! : call.parent!;
  return statement.is('ExpressionStatement') && statement.parent!.key === 'block';
}
