import type { Facts } from '../model/facts.js';
import type { HandRegistration, Injections, Reach } from '../model/injections.js';
import type { Marks } from '../model/marks.js';
import { mayShow, type Source } from '../source/source.js';
import { calleeName, isClass, isFunction, isMember, keyOf, unwrap } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import type { Values } from '../syntax/values.js';
import { type Match, matchRenamedService, matchStoredMethods } from './aliases.js';
import { addDemand } from './ledger.js';
import { isRegisteredByLibrary } from './left-alone.js';
import { findPattern, INSTANTIATED, type Pattern } from './patterns.js';
import type { Receivers } from './receivers.js';
import { LIKELY, Tracer } from './tracer.js';

const ADDS_TO_ARRAY = /^(push|unshift|splice)$/;

/** Matches the file's calls against the table of patterns, on top of what markers ask for. */
export function traceCalls(source: Source, marks: Marks, receivers: Receivers): Injections {
  const tracer = new Tracer(source.values);
  for (const demand of marks.demands) addDemand(tracer.found, demand);
  for (const cls of source.candidates.classes)
    if (isRegisteredByLibrary(source, cls)) tracer.found.registered.add(cls.node);
  if (source.settings.explicitOnly) return tracer.found;

  let waiting: Match[] = [];
  const stored = new Map(
    matchStoredMethods(source, receivers).map((match) => [match.call.node, match]),
  );
  const take = (match: Match): void => {
    stored.delete(match.call.node);
    if (match.receiver.undeclared) waiting.push(match);
    else applyMatch(tracer, match);
  };
  const chained: Site[] = [];
  const flush = (): void => {
    for (const call of chained.splice(0).reverse()) {
      const match = matchCall(tracer, receivers, call, { source, marks, injections: tracer.found });
      if (match) take(match);
    }
  };
  // The walk meets the last call of a chain first; this restores the order of the source.
  for (const call of withoutArrayMethods(source)) {
    if (chained.at(-1)?.node.start !== call.node.start) flush();
    chained.push(call);
  }
  flush();
  stored.forEach(take);

  for (let before = -1; waiting.length !== before;) {
    before = waiting.length;
    waiting = waiting.filter((match) => {
      const inInjectable = match.call.aboveChains((outer) => tracer.found.demands.has(outer.node));
      if (inInjectable) applyMatch(tracer, match);
      return !inInjectable;
    });
  }
  for (const { call } of waiting) tracer.found.strayCalls.add(call.node);
  return tracer.found;
}

function matchCall(
  tracer: Tracer,
  receivers: Receivers,
  call: Site,
  known: Pick<Facts, 'source' | 'marks' | 'injections'>,
): Match | undefined {
  const args = call.list('arguments');
  const callee = unwrap(call.get('callee')!);
  if (receivers.isModuleCall(call)) return void traceModuleCall(tracer, call, args);
  if (calleeName(call) === '$controller' && args[0]) {
    return void tracer.fillSlot(args[0], INSTANTIATED, { certain: true, inPlace: false });
  }
  const method = isMember(callee) ? keyOf(callee.node) : undefined;
  if (method === undefined) return undefined;
  let receiver = receivers.of(callee.get('object')!);
  if (receiver?.name === 'angular' && !findPattern('angular', method)) {
    receiver = { name: 'module', certain: false, classic: true };
  }
  const pattern = receiver && findPattern(receiver.name, method);
  if (pattern && (receiver!.name !== 'module' || receivers.takesArguments(receiver!, method, args)))
    return { call, receiver: receiver!, pattern };
  return receiver?.certain ? undefined : matchRenamedService(known, call);
}

/** By far the most common calls with a pattern's name are those of arrays. */
function withoutArrayMethods({ candidates, file }: Source): Site[] {
  const hasInterceptors = mayShow(file, (code) => code.includes('nterceptors'));
  return candidates.calls.filter((call) => {
    const method = isMember(unwrap(call.get('callee')!)) ? calleeName(call) : undefined;
    if (method !== 'filter') return hasInterceptors || !ADDS_TO_ARRAY.test(method ?? '');
    const args = call.list('arguments');
    return args.length !== 1 || !isFunction(args[0]);
  });
}

/** `angular.module(name, requires, configFn)`; ng-annotate also takes the function second. */
function traceModuleCall(tracer: Tracer, call: Site, args: Site[]): void {
  tracer.found.moduleCalls.push(call);
  // A requirement may be a config function.
  for (const required of args.at(1)?.list('elements').filter(isFunction) ?? []) {
    tracer.found.lists.add(args[1].node);
    tracer.fillSlot(required, { role: 'config' }, LIKELY);
  }
  const last = args.length > 1 ? args.at(-1)! : undefined;
  if (!last || (args.length === 2 && !tracer.values.of(last).some(isFunction))) return;
  const registration: HandRegistration = {
    kind: 'config',
    value: last,
    module: call,
    certain: true,
  };
  tracer.found.handRegistrations.push(registration);
  tracer.fillSlot(
    last,
    { role: 'config' },
    { certain: true, inPlace: true, classic: true, registration },
  );
}

function applyMatch(tracer: Tracer, { call, receiver, pattern }: Match): void {
  const { certain, classic } = receiver;
  for (const { name, value } of argumentsOf(tracer.values, pattern, call.list('arguments'))) {
    const kind = pattern.registers;
    const registration = kind && { kind, name, value, module: receiver.origin, certain };
    if (registration) {
      tracer.found.handRegistrations.push(registration);
      noteRegisteredClasses(tracer, value);
    }
    const reach: Reach = {
      certain,
      classic,
      inPlace: certain && value.above((outer) => outer === call) !== undefined,
      registration,
      name: registration || typeof name === 'string' ? undefined : name,
    };
    tracer.fillSlot(value, pattern.slot, reach);
  }
}

function argumentsOf(
  values: Values,
  pattern: Pattern,
  args: Site[],
): { name?: Site | string; value: Site }[] {
  if (args.length === 0) return [];
  switch (pattern.argument) {
    case 'all':
      return args.map((value) => ({ value }));
    case 'last':
      return [{ name: args.length > 1 ? args[0] : undefined, value: args.at(-1)! }];
    case 'second':
      return args.slice(1, 2).map((value) => ({ value }));
    case 'third':
      return args.slice(2, 3).map((value) => ({ value }));
    case 'from third':
      return args.slice(2).map((value) => ({ value }));
    case 'named': {
      if (args.length > 1) return [{ name: args[0], value: args[1] }];
      const object = values.only(args[0]);
      if (!object || !values.isObject(object)) return [{ name: args[0], value: args[0] }];
      return values
        .properties(object, args[0])
        .map(({ key, value }) => ({ name: key ?? value, value }));
    }
    default:
      return [{ value: args[0] }];
  }
}

/** Covers `value` and `constant`, and instances, which no slot looks at. */
function noteRegisteredClasses(tracer: Tracer, registered: Site): void {
  for (const value of tracer.values.of(registered)) {
    const classes = value.is('NewExpression') ? tracer.values.of(value.get('callee')!) : [value];
    for (const cls of classes.filter(isClass)) tracer.found.registered.add(cls.node);
  }
}
