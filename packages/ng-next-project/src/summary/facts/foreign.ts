import type { Kind, Role } from 'ng-next-core';
import {
  constructorOf,
  memberValue,
  nameOf,
  outsideOf,
  parameterDecorators,
  parametersOf,
  patternOf,
  referenceOf,
  type Site,
} from 'ng-next-core/syntax';
import { addForeignCalls } from './foreign-calls.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { DecoratorLibrary, Draft, Registration } from '../summary.js';
import { memberOf, textAt, type Token, UNKNOWN, type Value } from '../value.js';

// Classes of angular-ts-decorators and ng-metadata. Both register what an @NgModule lists.

export interface Foreign {
  library: DecoratorLibrary;
  name: string;
  args: Site[];
  site: Site;
}

const LIBRARY = /^(angular-ts-decorators|ng-metadata)($|\/)/;

const KINDS: Record<string, { kind: Kind; role: Role; option?: string } | undefined> = {
  Injectable: { kind: 'service', role: 'service' },
  Component: { kind: 'component', role: 'controller', option: 'selector' },
  Directive: { kind: 'directive', role: 'controller', option: 'selector' },
  Pipe: { kind: 'filter', role: 'service', option: 'name' },
};

/** With one of these, ng-metadata passes another directive's controller, and no service. */
const FROM_ELEMENT = ['Host', 'Self', 'SkipSelf', 'Optional'];

/** Those of the decorators that come from one of the two libraries. */
export function foreignAmong(decorators: Site[], reader: ValueReader): Foreign[] {
  return decorators.flatMap((site) => {
    const reference = referenceOf(site);
    const outside = outsideOf(reference, reader.source.scopes);
    const library = LIBRARY.exec(outside?.source ?? '')?.[1] as DecoratorLibrary | undefined;
    const args = reference.parent!.list('arguments');
    return library ? [{ library, name: outside!.path.at(-1) ?? '', args, site }] : [];
  });
}

export function addForeign(draft: Draft, reader: ValueReader): void {
  if (!draft.links.some(({ source }) => LIBRARY.test(source))) return;
  for (const cls of reader.source.candidates.classes) {
    const decorators = foreignAmong(cls.list('decorators'), reader);
    readTokens(cls, decorators[0]?.library, reader);
    for (const decorator of decorators) {
      if (decorator.name === 'NgModule') addModule(draft, reader, cls, decorator);
      else addClass(draft, reader, cls, decorator);
    }
  }
  addForeignCalls(draft, reader);
}

/** Absent if the options are in sight and do not have it. */
function optionOf({ args }: Foreign, key: string, reader: ValueReader): Value | undefined {
  const object = reader.source.values.only(args[0]);
  if (!object?.is('ObjectExpression')) return args[0] && memberOf(reader.of(args[0]), key);
  const value = reader.source.values.property(object, key);
  return value && reader.of(value);
}

function addClass(draft: Draft, reader: ValueReader, cls: Site, decorator: Foreign): void {
  if (!Object.hasOwn(KINDS, decorator.name)) return;
  const { kind, role, option } = KINDS[decorator.name]!;
  const { library, args, site } = decorator;
  const place = reader.placeOf(site);
  const given = option ? optionOf(decorator, option, reader) : args[0] && reader.of(args[0]);
  // ng-metadata makes up a name that only the class itself leads to.
  const name =
    given ??
    (library === 'ng-metadata' ? textAt(`${nameOf(cls)}#${place.line}`, place) : undefined);
  if (!name) return;
  const target = reader.of(cls);
  const lists = ['providers', 'viewProviders', 'directives', 'pipes'];
  const registration: Registration = {
    kind,
    name,
    target,
    place,
    certain: true,
    origin: library,
    // Only the library knows what it makes of a directive's options, and of those under `legacy`.
    declared: {
      options:
        kind === 'component' && !optionOf(decorator, 'legacy', reader)
          ? reader.of(args[0])
          : UNKNOWN,
      alias: '$ctrl',
    },
    brings:
      option && library === 'ng-metadata'
        ? lists.flatMap((key) => optionOf(decorator, key, reader) ?? [])
        : [],
  };
  draft.registrations.push(registration);
  draft.uses.push({ role, target, place, certain: true, registration });
}

function addModule(draft: Draft, reader: ValueReader, cls: Site, decorator: Foreign): void {
  const option = (key: string): Value | undefined => optionOf(decorator, key, reader);
  const place = reader.placeOf(decorator.site);
  const label = nameOf(cls) ?? 'NgModule';
  const name =
    decorator.library === 'ng-metadata'
      ? textAt(`${label}#${place.line}`, place)
      : (option('id') ?? textAt(label, place));
  const owner = reader.shapes.callable(cls);
  const module: Value = { kind: 'module', name };
  owner.statics.members.set('module', module);
  draft.modules.push({
    name,
    requires: option('imports') ?? { kind: 'list', items: [] },
    members: ['declarations', 'providers'].flatMap((key) => option(key) ?? []),
    owner,
    library: decorator.library,
    place,
    certain: true,
  });
  for (const kind of decorator.library === 'ng-metadata' ? [] : (['config', 'run'] as const)) {
    const block = memberValue(cls, kind, true);
    if (!block) continue;
    const target = reader.of(block);
    const registration: Registration = {
      kind,
      name: UNKNOWN,
      target,
      module,
      place,
      certain: true,
      origin: 'hand',
    };
    draft.uses.push({ role: kind, target, place, certain: true, registration });
  }
}

/** ng-metadata goes by `@Inject` or the type; the other's `@Inject` changes one of the tokens. */
function readTokens(
  cls: Site,
  classLibrary: DecoratorLibrary | undefined,
  reader: ValueReader,
): void {
  const parameters = parametersOf(constructorOf(cls));
  const decorated = parameters.map((parameter) =>
    foreignAmong(parameterDecorators(parameter), reader),
  );
  const library = classLibrary ?? decorated.flat()[0]?.library;
  if (!library || parameters.length === 0) return;
  const injectable = reader.shapes.callable(cls);
  reader.shapes.finish();
  const tokens = parameters.map((parameter, index): Token | undefined => {
    const place = reader.placeOf(patternOf(parameter));
    if (decorated[index].some(({ name }) => FROM_ELEMENT.includes(name)))
      return { name: UNKNOWN, place };
    const given = decorated[index].find(({ name }) => name === 'Inject')?.args[0];
    if (given) return { name: reader.of(given), place: reader.placeOf(given) };
    const type =
      library === 'ng-metadata' ? (injectable.parameters[index]?.type ?? UNKNOWN) : undefined;
    return type && { name: type, place };
  });
  if (library === 'ng-metadata') {
    Object.assign(injectable, {
      tokens,
      source: 'asked',
      listPlace: undefined,
      inherited: undefined,
    });
  } else injectable.tokens = injectable.tokens?.map((token, index) => tokens[index] ?? token);
}
