import type { Definition as FoundDefinition, HandRegistration, Use } from 'ng-next-core';
import {
  calleeName,
  classOfMember,
  dottedPath,
  isCall,
  isClass,
  isFunction,
  keyOf,
  kindOf,
  outsideOf,
  parametersOf,
  patternOf,
  type Site,
} from 'ng-next-core/syntax';
import type { ValueReader } from '../reader/value-reader.js';
import type { Draft, Registration } from '../summary.js';
import { type Definition, textAt, UNKNOWN, type Value } from '../value.js';
import { isConditional } from './conditions.js';

const VIEW_KINDS = ['component', 'directive', 'controller', 'filter'] as const;

/** Adds what the file registers by hand, and each place where it hands the injector something. */
export function addRegistrations(draft: Draft, reader: ValueReader): void {
  const { definitions, optionsUses, handRegistrations, uses } = reader.facts.injections;
  for (const { kind, object } of definitions.values())
    reader.shapes.literal(object).definition = { kind, locals: [], certain: false };
  for (const found of definitions.values())
    draft.definitions.push(describeDefinition(reader, found));
  for (const { value, name, certain } of optionsUses) {
    for (const target of reader.each(value))
      draft.definitionUses.push({ target, name: name && reader.of(name), certain });
  }
  const mayBeVue = /\bVue\b|['"]vue['"/-]/.test(draft.text);
  const made = [...handRegistrations, ...byShape(reader)].filter(
    ({ certain, value }) => certain || !mayBeVue || !isOnVue(value.above(isCall), reader),
  );
  const registrations = new Map(made.map((hand) => [hand, describeRegistration(reader, hand)]));
  for (const registration of registrations.values()) draft.registrations.push(registration);
  for (const use of uses) {
    const registration = use.registration && registrations.get(use.registration);
    if (registration || !use.registration) addUse(draft, reader, use, registration);
  }
}

/** Calls that look like registrations, on something that is not seen to be a module. */
function byShape(reader: ValueReader): HandRegistration[] {
  const known = new Set(reader.facts.injections.handRegistrations.map(({ value }) => value.node));
  return VIEW_KINDS.flatMap((kind) =>
    reader.callsNamed(kind).flatMap((call) => {
      const [name, value, more] = call.list('arguments');
      const isAlike =
        value && !more && name.is('StringLiteral') && call.get('callee')!.get('object');
      return isAlike && !known.has(value.node) ? { kind, name, value, certain: false } : [];
    }),
  );
}

/** Vue has methods of the same names, on itself and on the apps that it makes. */
function isOnVue(call: Site | undefined, { source }: ValueReader): boolean {
  const seen = new Set<unknown>();
  for (let site = call; site && !seen.has(site.node);) {
    seen.add(site.node);
    if (/^(Vue|vue(-.*|\/.*)?)$/.test(outsideOf(site, source.scopes)?.source ?? '')) return true;
    site =
      site.get('callee') ?? site.get('object') ?? source.scopes.bindingOf(site)?.site.get('init');
  }
  return false;
}

function describeDefinition(
  reader: ValueReader,
  { object, parent, name, kind }: FoundDefinition,
): Definition {
  const { values } = reader.source;
  const property = (key: string): Value | undefined => {
    const value = values.property(object, key);
    return value && reader.handed(value);
  };
  const keys = values.properties(object).map(({ key }) => key);
  const isOpen = keys.includes(undefined);
  const view = values.property(object, 'controller') ?? values.property(object, 'component');
  const locals = [property('resolve'), property('locals'), property('inputs'), isOpen && UNKNOWN];
  return Object.assign(reader.shapes.literal(object).definition!, {
    keys: kind === 'modal' ? keys.filter((key) => key !== undefined) : undefined,
    component: property('component'),
    place: view && reader.placeOf(view),
    name: name ? reader.of(name) : property('name'),
    parentName: property('parent'),
    outer: parent && reader.shapes.literal(parent.object).definition,
    locals: locals.filter((value) => typeof value === 'object'),
    controller:
      property('controller') ?? (property('controllerProvider') || isOpen ? UNKNOWN : undefined),
  });
}

function describeRegistration(
  reader: ValueReader,
  { kind, name, value, module, certain }: HandRegistration,
): Registration {
  const block = module ? undefined : value.aboveChains(takesProvider);
  return {
    kind,
    name:
      typeof name === 'string'
        ? textAt(name, reader.shapes.nameSpan(value.key === 'value' ? value.parent! : value))
        : reader.of(name),
    target: reader.handed(value),
    module: module && reader.of(module),
    place: reader.placeOf(typeof name === 'object' ? name : value),
    certain,
    origin: 'hand',
    isConditional: !reader.summary.compilation.isThirdParty && isConditional(value, reader),
    block:
      block &&
      reader.shapes.callable(
        classOfMember(block) && kindOf(block) === 'constructor' ? classOfMember(block)! : block,
      ),
  };
}

function takesProvider(site: Site): boolean {
  const isProvider = (parameter: Site): boolean =>
    /^\$(provide|\w+Provider)$/.test(dottedPath(patternOf(parameter).node) ?? '');
  return isFunction(site) && parametersOf(site).some(isProvider);
}

function addUse(
  draft: Draft,
  reader: ValueReader,
  use: Use,
  registration: Registration | undefined,
): void {
  const { role, value, certain, definition } = use;
  const call = value.key === 'arguments' && isCall(value.parent!) ? value.parent : undefined;
  const method = call && calleeName(call);
  const locals =
    method === 'invoke' ? 2 : method === 'instantiate' || method === '$controller' ? 1 : undefined;
  const passed = locals === undefined || registration ? undefined : call!.list('arguments')[locals];
  for (const target of reader.each(value)) {
    draft.uses.push({
      role: method === '$controller' ? 'controller' : role,
      target,
      place: reader.placeOf(value),
      certain,
      definition: definition && reader.shapes.literal(definition.object).definition,
      registration,
      locals: passed && reader.of(passed),
      isInterceptor: call && /nterceptors\.\w+$/.test(dottedPath(call.get('callee')!.node) ?? ''),
    });
    if (role === 'factory' && isGet(value)) {
      const provider = value.above((outer) => isClass(outer)) ?? value.above(isFunction);
      if (provider) reader.shapes.callable(provider).get ??= target;
    }
  }
}

function isGet(value: Site): boolean {
  const holder =
    isFunction(value) && keyOf(value.node) ? value : (value.parent!.get('left') ?? value.parent!);
  return keyOf(holder.node) === '$get';
}
