import type * as t from '@babel/types';
import type { OwnClass, Registration } from '../model/classes.js';
import type { Facts } from '../model/facts.js';
import { type Kind, KINDS } from '../model/kinds.js';
import { callOnClass, CLASS, type HelperUse, type Value } from '../model/values.js';
import { mayHaveOption } from '../registrations/arguments.js';
import type { Source } from '../source/source.js';
import { addTo } from '../support/multimap.js';
import {
  classOfMember,
  constructorOf,
  isStatic,
  membersOf,
  parametersOf,
} from '../syntax/classes.js';
import { isImportedName } from '../syntax/imports.js';
import { lineageOf } from '../syntax/lineage.js';
import { contains } from '../syntax/descend.js';
import { calleeName, isClass, keyOf, literalText, unwrap } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import { hasOwnList } from '../tokens/explicit.js';
import { usesParentTokens } from '../tokens/inheritance.js';
import { detachedMethodCalls } from './detached-methods.js';

/** These look for the class's other registrations, so they come after them. */
const LATE_KINDS: Kind[] = ['state', 'route', 'ngModule'];

function extrasOf({ values }: Source, registration: Registration): HelperUse[] {
  const { kind } = registration;
  const has = (option: string): boolean => mayHaveOption(values, registration, option);
  const extras: HelperUse[] = [];
  if ((kind === 'service' || kind === 'component') && has('providers'))
    extras.push({ helper: '$$ownProviders' });
  if (kind === 'controller' && has('el')) extras.push({ helper: '$$attach' });
  if (registration.byConvention) {
    if (kind === 'directive') extras.push({ helper: '$$unlessReturned' });
    extras.push({ helper: '$$byName', args: [KINDS[kind].nameSpace ?? 'service'] });
  }
  return extras;
}

function aliasOf({ values, settings }: Source, registration: Registration): string | undefined {
  const { controllerAs } = settings;
  const { kind } = registration;
  if (kind === 'component') return controllerAs === 'selector' ? undefined : controllerAs;
  const hasView =
    kind === 'state' ||
    kind === 'route' ||
    (kind === 'controller' && mayHaveOption(values, registration, 'el'));
  return hasView ? (controllerAs === 'selector' ? '$ctrl' : controllerAs) : undefined;
}

/** At config time the class cannot be built if its constructor asks for services. */
function usesThis(method: Site): boolean {
  return (
    isStatic(method) ||
    contains(method.node, ({ type }) => type === 'ThisExpression' || type === 'Super')
  );
}

/** A call of `bootstrap` in this file names the module, whenever that call may run. */
function isBootstrapped(
  { candidates }: Source,
  { label }: OwnClass,
  { name }: Registration,
): boolean {
  const namesIt = (node: t.Node): boolean =>
    node.type === 'Identifier'
      ? node.name === label
      : name !== undefined && literalText(node) === name;
  return candidates.calls.some(
    (call) => calleeName(call) === 'bootstrap' && contains(call.node, namesIt),
  );
}

/** An import cycle may leave an imported token without its value for now. */
function tokenArgument({ scopes }: Source, argument: Site, user: string): Value {
  const site = unwrap(argument);
  return isImportedName(site, scopes)
    ? { helper: '$$late', args: [{ later: site }, user] }
    : argument;
}

/** What the runtime cannot find out about a registration by itself. */
function originOf(source: Source, cls: OwnClass, registration: Registration): Value {
  const { kind, member, defaultName } = registration;
  const module = kind === 'ngModule' ? undefined : source.settings.module;
  const helpers = extrasOf(source, registration);
  const extras = helpers.length > 0 ? helpers : undefined;
  const details: [string, Value][] = [
    ['controllerAs', aliasOf(source, registration)],
    ['key', member && keyOf(member.node)],
    ['isStatic', (member && isStatic(member)) || undefined],
    ['needsNoInstance', (kind === 'config' && member && !usesThis(member)) || undefined],
    [
      'isBootstrapped',
      (kind === 'ngModule' && isBootstrapped(source, cls, registration)) || undefined,
    ],
  ];
  // The most common case is a call, which is shorter than a literal and loads a tenth faster.
  if (defaultName === cls.label && details.every(([, value]) => value === undefined))
    return { helper: '$$named', args: [defaultName, module, extras] };
  return {
    entries: [
      ['label', cls.label],
      ['name', defaultName],
      ['module', module],
      ...details,
      ['extras', extras],
    ],
  };
}

function registrationCall(source: Source, cls: OwnClass, registration: Registration): HelperUse {
  const { kind, needs } = registration;
  const args = registration.args.map((argument, index) =>
    kind === 'decorator' && index === 0 ? tokenArgument(source, argument, cls.label) : argument,
  );
  const origin = originOf(source, cls, registration);
  const helper = `$$${kind}`;
  return needs
    ? { helper: '$$ifInherited', args: [CLASS, needs.keys, needs.isStatic, { helper }, origin] }
    : { helper, args: [CLASS, origin, args.length > 0 ? args : undefined] };
}

function targetOf(site: Site): Value {
  return isClass(site) ? CLASS : { member: site };
}

function computedTokensCall(
  { source, explicit, marks }: Facts,
  cls: OwnClass,
  subject: Site,
): HelperUse[] {
  const args = explicit.computed.get(subject.node);
  if (!args || marks.written.has(subject.node)) return [];
  const own = isClass(subject) ? constructorOf(subject) : undefined;
  const takesAll =
    !isClass(subject) || parametersOf(own).some((parameter) => parameter.is('RestElement'));
  const keepsInherited = isClass(subject) && !own && subject.get('superClass') !== undefined;
  const label = isClass(subject) ? cls.label : `${cls.label}.${keyOf(subject.node)}`;
  const count = takesAll ? undefined : parametersOf(own).length;
  return [
    {
      helper: '$$injectList',
      args: [
        targetOf(subject),
        label,
        args.map((argument) => tokenArgument(source, argument, label)),
        count,
        keepsInherited || undefined,
      ],
    },
  ];
}

function reliesOnOtherFile(facts: Facts, { site, registrations }: OwnClass): boolean {
  if (registrations.length === 0 || !facts.injections.demands.has(site.node)) return false;
  const { chain, open } = lineageOf(site, facts.source.values);
  return (
    open &&
    !hasOwnList(facts.explicit, site) &&
    chain.every((level) => usesParentTokens(facts, level))
  );
}

/** The calls of the runtime that follow each class, in the order in which they have to run. */
export function runtimeCalls(facts: Facts): { site: Site; calls: HelperUse[] }[] {
  const typed = new Map<t.Node, HelperUse[]>([...facts.classes.keys()].map((node) => [node, []]));
  for (const { site, types } of facts.annotations) {
    const { node } = classOfMember(site) ?? site;
    if (types && facts.managed.has(node))
      addTo(typed, node, { helper: '$$typed', args: [targetOf(site), types] });
  }
  return [...typed].map(([node, typedCalls]) => {
    const cls = facts.classes.get(node);
    if (!cls) return { site: facts.managed.get(node)!, calls: typedCalls.toReversed() };
    const { site, label, registrations } = cls;
    const computed = [site, ...membersOf(site)].flatMap((subject) =>
      computedTokensCall(facts, cls, subject),
    );
    const calls = [
      ...[...typedCalls, ...computed].toReversed(),
      ...cls.calls,
      ...detachedMethodCalls(facts, site),
      ...(reliesOnOtherFile(facts, cls) ? [callOnClass('$$inherit', label)] : []),
      ...registrations
        .toSorted((a, b) => LATE_KINDS.indexOf(a.kind) - LATE_KINDS.indexOf(b.kind))
        .map((registration) => registrationCall(facts.source, cls, registration)),
    ];
    return { site, calls };
  });
}
