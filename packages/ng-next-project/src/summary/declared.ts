import {
  type ClassFacts,
  givenName,
  type Kind,
  optionValue,
  type Registration,
  type Role,
} from 'ng-next-core';
import { memberValue } from 'ng-next-core/syntax';
import type { FileFacts, Options, Ref, Registration as RegistrationFact } from './model.js';
import { text, UNKNOWN } from './plain-refs.js';
import type { RefReader } from './refs.js';

const ROLES: Partial<Record<Kind, Role>> = {
  controller: 'controller',
  component: 'controller',
  state: 'controller',
  route: 'controller',
  service: 'service',
  factory: 'service',
  filter: 'factory',
  animation: 'factory',
  directive: 'directive',
  provider: 'provider',
  config: 'config',
  run: 'run',
  decorator: 'decorator',
};

const MODULE_LISTS = [
  'declarations',
  'providers',
  'decorators',
  'configs',
  'run',
  'values',
  'constants',
];

function nameOf(refs: RefReader, registration: Registration): Ref {
  const { values } = refs.facts.source;
  if (registration.name !== undefined) return text(registration.name);
  const option =
    optionValue(values, registration, 'name') ?? optionValue(values, registration, 'selector');
  return givenName(values, registration) === null
    ? UNKNOWN
    : refs.of(option ?? registration.args[0]);
}

/** Adds what ng-next registers: decorated and conventional classes, and @NgModule. */
export function addDeclared(facts: FileFacts, refs: RefReader, cls: ClassFacts): void {
  const { values, settings } = refs.facts.source;
  for (const registration of cls.registrations) {
    const { kind, member, byConvention } = registration;
    const option = (key: string): Ref | undefined => {
      const value = optionValue(values, registration, key);
      return value && refs.of(value);
    };
    const target = refs.of(
      kind === 'value' || kind === 'constant' ? undefined : (member ?? cls.site),
    );
    const place = refs.placeOf(byConvention ? (cls.site.get('id') ?? cls.site) : registration.site);
    const name = nameOf(refs, registration);
    const defaultModule = settings.module ? text(settings.module) : undefined;

    if (kind === 'ngModule') {
      const members = [target, ...MODULE_LISTS.flatMap((key) => option(key) ?? [])];
      const requires = option('imports') ?? { kind: 'list', items: [] };
      facts.modules.push({
        name,
        requires,
        members,
        owner: refs.injectables.of(cls.site),
        place,
        certain: true,
      });
      for (const [key, provided] of [
        ['values', 'value'],
        ['constants', 'constant'],
      ] as const) {
        for (const entry of namesIn(option(key))) {
          facts.registrations.push({
            kind: provided,
            name: entry,
            target: UNKNOWN,
            module: name,
            place,
            certain: true,
            origin: 'hand',
          });
        }
      }
      continue;
    }

    const own = option('module');
    const fact: RegistrationFact = {
      kind,
      name,
      target: member || target.kind !== 'unknown' ? target : refs.of(cls.site),
      module: own ?? defaultModule,
      pinned: own !== undefined,
      providers: option('providers'),
      place,
      certain: !registration.needs,
      origin: byConvention ? 'convention' : 'decorator',
    };
    facts.registrations.push(fact);
    const role = ROLES[kind];
    const isRouted = kind === 'state' || kind === 'route';
    if (isRouted) describeRoute(facts, refs, cls, registration, name);
    if (role && !isRouted)
      facts.uses.push({ role, target, place, certain: fact.certain, registration: fact });
  }
}

function namesIn(values: Ref | undefined): Ref[] {
  if (!values) return [];
  if (values.kind === 'object')
    return [...values.properties.keys()].map((key) => (key ? text(key) : UNKNOWN));
  if (values.kind !== 'list') return [UNKNOWN];
  return values.items.flatMap((item) =>
    item.kind === 'object' ? (item.properties.get('name') ?? UNKNOWN) : [],
  );
}

/** The class is the controller of its state or route, unless it is a component. */
function describeRoute(
  facts: FileFacts,
  refs: RefReader,
  cls: ClassFacts,
  registration: Registration,
  name: Ref,
): void {
  const { values } = refs.facts.source;
  const object = registration.args
    .map((argument) => values.only(argument))
    .find((value) => value?.is('ObjectExpression'));
  let options: Options | undefined = object && refs.options.get(object.node);
  if (!options) {
    const isHidden = registration.args.some((argument) => values.text(argument) === undefined);
    options = {
      kind: registration.kind as 'state' | 'route',
      locals: isHidden ? [UNKNOWN] : [],
      certain: true,
    };
    facts.options.push(options);
  }
  const target = refs.of(cls.site);
  const resolves = memberValue(cls.site, 'resolve', true);
  if (resolves) options.locals.push(refs.of(resolves));
  Object.assign(options, { name, certain: true });
  if (cls.registrations.some(({ kind }) => kind === 'component')) return;
  options.controller = target;
  facts.uses.push({
    role: 'controller',
    target,
    place: refs.placeOf(registration.site),
    certain: true,
    options,
  });
}
