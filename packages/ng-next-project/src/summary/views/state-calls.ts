import type * as t from '@babel/types';
import { calleeName, isCall, keyOf, literalText, type Site } from 'ng-next-core/syntax';
import { pathOf } from '../old-apis/paths.js';
import { lastName } from '../reader/sightings.js';
import type { ValueReader } from '../reader/value-reader.js';
import { memberOf, spreadOf, textAt, type Value } from '../value.js';
import type { ViewFacts } from '../view-facts.js';

const STATE_SERVICE = /^_?\$state_?$|^\$?stateService$/;
const REGISTRY = /stateRegistry|stateProvider|stateHelper/i;
const NAVIGATING = /^(go|transitionTo|href|target)$/;
const PROBING = /^(is|includes|get)$/;

/** Adds a call that registers a state of ui-router, or that names one. */
export function readStateCall(call: Site, values: ValueReader, facts: ViewFacts): void {
  const method = calleeName(call) ?? '';
  const { callee, arguments: args } = call.node as t.CallExpression;
  if (args.length === 0 || !('object' in callee)) return;
  // `$injector.get('$state')` goes by its token.
  const token = callee.object.type === 'CallExpression' && literalText(callee.object.arguments[0]);
  const receiver = lastName(callee.object) ?? (token === '$state' ? token : '');
  const argument = (index: number): Value => values.of(call.list('arguments')[index]);
  const register = (definition: Value, name?: Value): void =>
    void facts.stateCalls.push({
      name,
      definition,
      place: values.placeOf(call.list('arguments')[0]),
    });

  // A list of tokens may give it another name.
  const isStateService = (): boolean =>
    STATE_SERVICE.test(receiver) ||
    (NAVIGATING.test(method) && pathOf(call.get('callee')!.get('object')!, values) === '$state');

  if (method === 'state' && args.length <= 2 && mayRegister(call, receiver))
    register(argument(args.length - 1), args.length === 2 ? argument(0) : undefined);
  else if (method === 'register' && REGISTRY.test(receiver)) register(argument(0));
  else if (values.summary.isLibrary) return;
  else if (method === 'futureState') {
    const lazy = [memberOf(argument(0), 'stateName'), textAt('.**', values.placeOf(call))];
    register(argument(0), { kind: 'joined', items: lazy });
  } else if (/^for(Root|Child)$/.test(method) && /UIRouter/.test(receiver)) {
    const hasStates = call
      .list('arguments')[0]
      .list('properties')
      .some(({ node }) => keyOf(node) === 'states');
    if (hasStates) register(spreadOf(memberOf(argument(0), 'states')));
  } else if (/^(forEach|each|map)$/.test(method) && isRegistering(args.at(-1)!)) {
    const list = args.length === 2 ? argument(0) : values.of(call.get('callee')!.get('object'));
    register(spreadOf(list));
  } else if ((NAVIGATING.test(method) || PROBING.test(method)) && isStateService()) {
    const place = values.placeOf(call.list('arguments')[0]);
    facts.stateUses.push({ name: argument(0), place, isProbe: PROBING.test(method) });
  }
}

/** Other objects have a method `state` too, but seldom one that takes a name and a literal. */
function mayRegister(call: Site, receiver: string): boolean {
  const { arguments: args } = call.node as t.CallExpression;
  const object = call.get('callee')!.get('object')!;
  const isChained = isCall(object) && calleeName(object) === 'state';
  const keys =
    args.at(-1)!.type === 'ObjectExpression'
      ? (args.at(-1) as t.ObjectExpression).properties.map((one) => keyOf(one))
      : [];
  return (
    isChained ||
    /state|provider/i.test(receiver) ||
    keys.some((key) => /^(url|views|abstract|templateUrl)$/.test(key ?? ''))
  );
}

/** `$stateProvider.state`, handed to a loop as it is. */
function isRegistering(callback: t.Node): boolean {
  return (
    callback.type === 'MemberExpression' &&
    /^(state|register)$/.test(keyOf(callback) ?? '') &&
    REGISTRY.test(lastName(callback.object) ?? '')
  );
}
