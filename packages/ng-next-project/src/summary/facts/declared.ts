import {
  type ClassFacts,
  givenName,
  type Kind,
  optionValue,
  type Registration,
  type Role,
} from 'ng-next-core';
import { memberValue, type Site } from 'ng-next-core/syntax';
import { nameInSelector } from '../../support/names.js';
import type { Span } from '../../support/span.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { Draft, Registration as RegistrationFact } from '../summary.js';
import { memberOf, textAt, UNKNOWN, type Value } from '../value.js';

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

function nameOf(reader: ValueReader, registration: Registration, place: Span): Value {
  const { values } = reader.source;
  const option =
    optionValue(values, registration, 'name') ?? optionValue(values, registration, 'selector');
  const given = reader.of(option ?? registration.args[0]);
  const { name } = registration;
  if (name === undefined) return givenName(values, registration) === null ? UNKNOWN : given;
  const isWritten = given.kind === 'text' && nameInSelector(given.text) === nameInSelector(name);
  return textAt(name, isWritten ? given.place : place);
}

/** Adds what ng-next registers: decorated and conventional classes, and @NgModule. */
export function addDeclared(draft: Draft, reader: ValueReader, cls: ClassFacts): void {
  const { values, settings } = reader.source;
  for (const registration of cls.registrations) {
    const { kind, member, byConvention } = registration;
    const option = (key: string): Value | undefined => {
      const value = optionValue(values, registration, key);
      return value && reader.of(value);
    };
    const isData = kind === 'value' || kind === 'constant';
    const target = reader.of(isData ? cls.site : (member ?? cls.site));
    const place = reader.placeOf(
      byConvention ? (cls.site.get('id') ?? cls.site) : registration.site,
    );
    const name = nameOf(
      reader,
      registration,
      reader.placeOf(member?.get('key') ?? cls.site.get('id') ?? cls.site),
    );
    const defaultModule = settings.module ? textAt(settings.module, place) : undefined;

    if (kind === 'ngModule') {
      const members = [target, ...MODULE_LISTS.flatMap((key) => option(key) ?? [])];
      const requires = option('imports') ?? { kind: 'list', items: [] };
      draft.modules.push({
        name,
        requires,
        members,
        owner: reader.shapes.callable(cls.site),
        place,
        certain: true,
      });
      for (const [key, provided] of [
        ['values', 'value'],
        ['constants', 'constant'],
      ] as const) {
        for (const entry of namesIn(optionValue(values, registration, key), reader)) {
          draft.registrations.push({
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
      target: isData && member ? UNKNOWN : target,
      module: own ?? defaultModule,
      pinned: own !== undefined,
      providers: option('providers'),
      declared: declaredBy(registration, reader),
      place,
      certain: !registration.needs,
      origin: byConvention ? 'convention' : 'decorator',
    };
    draft.registrations.push(fact);
    const role = ROLES[kind];
    const isRouted = kind === 'state' || kind === 'route';
    if (isRouted) describeRoute(draft, reader, cls, registration, name);
    if (role && !isRouted)
      draft.uses.push({ role, target, place, certain: fact.certain, registration: fact });
  }
}

function declaredBy(
  { kind, args }: Registration,
  reader: ValueReader,
): RegistrationFact['declared'] {
  const { values, settings } = reader.source;
  const isNameOnly = args.length === 1 && values.text(args[0]) !== undefined;
  const routeAlias = kind === 'component' ? undefined : '$ctrl';
  return {
    options: isNameOnly || args.length === 0 ? undefined : reader.of(args.at(-1)),
    alias: settings.controllerAs === 'selector' ? routeAlias : settings.controllerAs,
  };
}

/** `values` and `constants` are an object, or a list of `{ name, value }`. */
function namesIn(given: Site | undefined, reader: ValueReader): Value[] {
  if (!given) return [];
  const over = reader.of(given);
  if (over.kind !== 'list') return [{ kind: 'element', loop: { over }, part: 'key' }];
  return over.items.flatMap((item) => (item.kind === 'shape' ? memberOf(item, 'name') : []));
}

/** The class is the controller of its state or route, unless it is a component. */
function describeRoute(
  draft: Draft,
  reader: ValueReader,
  cls: ClassFacts,
  registration: Registration,
  name: Value,
): void {
  const { values } = reader.source;
  const object = registration.args
    .map((argument) => values.only(argument))
    .find((value) => value?.is('ObjectExpression'));
  let definition = object && reader.shapes.literal(object).definition;
  if (!definition) {
    const isHidden = registration.args.some((argument) => values.text(argument) === undefined);
    definition = {
      kind: registration.kind as 'state' | 'route',
      locals: isHidden ? [UNKNOWN] : [],
      certain: true,
    };
    draft.definitions.push(definition);
  }
  const target = reader.of(cls.site);
  const resolves = memberValue(cls.site, 'resolve', true);
  if (resolves) definition.locals.push(reader.of(resolves));
  Object.assign(definition, { name, certain: true });
  if (cls.registrations.some(({ kind }) => kind === 'component')) return;
  definition.controller = target;
  draft.uses.push({
    role: 'controller',
    target,
    place: reader.placeOf(registration.site),
    certain: true,
    definition,
  });
}
