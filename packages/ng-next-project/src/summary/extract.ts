import type { Definition, HandRegistration, Use } from 'ng-next-core';
import {
  calleeName,
  dottedPath,
  isCall,
  isClass,
  isFunction,
  keyOf,
  kindOf,
  classOfMember,
  parametersOf,
  patternOf,
  type Site,
} from 'ng-next-core/syntax';
import type { Compilation } from '../workspace/builds.js';
import { isConditional } from './conditions.js';
import { addDeclared } from './declared.js';
import { addExports } from './exports.js';
import { addForeign } from './foreign.js';
import { addFreeNames, addGlobals } from './globals.js';
import { addImports } from './imports.js';
import { addLookups, describeLooseLists } from './loose-tokens.js';
import type { FileFacts, Options, Ref, Registration } from './model.js';
import { addModuleCalls } from './module-calls.js';
import { detached, text, UNKNOWN } from './plain-refs.js';
import type { RefReader } from './refs.js';
import { addConstructed, addStartup, isTestCode } from './startup.js';

export function emptyFacts(file: string, isLibrary: boolean, annotates: boolean): FileFacts {
  return {
    file,
    isLibrary,
    annotates,
    links: [],
    globs: [],
    globals: new Map(),
    freeNames: [],
    constructed: [],
    starts: [],
    additions: [],
    exports: new Map(),
    reexports: [],
    injectables: [],
    uses: [],
    options: [],
    optionsUses: [],
    registrations: [],
    modules: [],
    findings: [],
  };
}

/** Copies what the compiler's analysis found into `facts`, with no link to the syntax tree. */
export function extractFacts(refs: RefReader, facts: FileFacts, compilation: Compilation): void {
  const { injections, marks, classes } = refs.facts;

  for (const [node, { kind }] of injections.definitions)
    refs.options.set(node, { kind, locals: [], certain: false });
  for (const definition of injections.definitions.values())
    facts.options.push(describeOptions(refs, definition));
  for (const { value, name, certain } of injections.optionsUses) {
    facts.optionsUses.push({ target: refs.of(value), name: name && refs.of(name), certain });
  }

  const registrations = new Map(
    injections.handRegistrations.map((hand) => [hand, describeRegistration(refs, hand)]),
  );
  for (const registration of registrations.values()) facts.registrations.push(registration);
  for (const use of injections.uses)
    addUse(facts, refs, use, use.registration && registrations.get(use.registration));
  addModuleCalls(facts, refs);
  for (const cls of classes.values()) addDeclared(facts, refs, cls);
  addExports(facts, refs);
  addImports(facts, refs, compilation);
  addForeign(facts, refs);
  addStartup(facts, refs);
  if (!compilation.isThirdParty) {
    facts.isTest = isTestCode(refs);
    addGlobals(facts, refs);
    addConstructed(facts, refs);
    addLookups(facts, refs);
    describeLooseLists(refs);
  }
  if (compilation.build?.tool === 'Babel' && !facts.isModule) addFreeNames(facts, refs);

  for (const { site, strength } of injections.demands.values())
    if (strength === 'asked') refs.injectables.of(site);
  for (const { subject } of marks.written.values()) refs.injectables.of(subject);
  facts.injectables = refs.injectables.all();
}

function describeOptions(refs: RefReader, { object, parent, name, kind }: Definition): Options {
  const { values } = refs.facts.source;
  const property = (key: string): Ref | undefined => {
    const value = values.property(object, key);
    return value && refs.of(value);
  };
  const keys = values.properties(object).map(({ key }) => key);
  const isOpen = keys.includes(undefined);
  const view = values.property(object, 'controller') ?? values.property(object, 'component');
  return Object.assign(refs.options.get(object.node)!, {
    keys: kind === 'modal' ? keys.flatMap((key) => (key ? detached(key) : [])) : undefined,
    component: property('component'),
    place: view && refs.placeOf(view),
    name: name ? refs.of(name) : property('name'),
    parentName: property('parent'),
    outer: parent && refs.options.get(parent.object.node),
    locals: [
      property('resolve'),
      property('locals'),
      property('inputs'),
      isOpen ? UNKNOWN : undefined,
    ].filter((ref) => ref !== undefined),
    controller:
      property('controller') ?? (property('controllerProvider') || isOpen ? UNKNOWN : undefined),
  });
}

function describeRegistration(
  refs: RefReader,
  { kind, name, value, module, certain }: HandRegistration,
): Registration {
  const block = module ? undefined : value.above(takesProvider);
  return {
    kind,
    name: typeof name === 'string' ? text(name) : refs.of(name),
    target: refs.of(value),
    module: module && refs.of(module),
    place: refs.placeOf(typeof name === 'object' ? name : value),
    certain,
    origin: 'hand',
    isConditional: !refs.isThirdParty && isConditional(value, refs),
    block:
      block &&
      refs.injectables.of(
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
  facts: FileFacts,
  refs: RefReader,
  use: Use,
  registration: Registration | undefined,
): void {
  const { role, value, certain, definition } = use;
  const call = value.key === 'arguments' && isCall(value.parent!) ? value.parent : undefined;
  const method = call && calleeName(call);
  const locals =
    method === 'invoke' ? 2 : method === 'instantiate' || method === '$controller' ? 1 : undefined;
  const passed = locals === undefined || registration ? undefined : call!.list('arguments')[locals];
  for (const target of refs.all(value)) {
    facts.uses.push({
      role: method === '$controller' ? 'controller' : role,
      target,
      place: refs.placeOf(value),
      certain,
      options: definition && refs.options.get(definition.object.node),
      registration,
      locals: passed && refs.of(passed),
      isInterceptor: call && /nterceptors\.\w+$/.test(dottedPath(call.get('callee')!.node) ?? ''),
    });
    if (role === 'factory' && isGet(value)) {
      const provider = value.above((outer) => isClass(outer)) ?? value.above(isFunction);
      if (provider) refs.injectables.of(provider).get ??= target;
    }
  }
}

function isGet(value: Site): boolean {
  const holder =
    isFunction(value) && keyOf(value.node) ? value : (value.parent!.get('left') ?? value.parent!);
  return keyOf(holder.node) === '$get';
}
