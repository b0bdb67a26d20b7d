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
import type { DecoratorLibrary, FileFacts, Ref, Registration, Token } from './model.js';
import { text, UNKNOWN } from './plain-refs.js';
import type { RefReader } from './refs.js';

// Classes of angular-ts-decorators and ng-metadata. Both register what an @NgModule lists.

interface Foreign {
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

function readAll(decorators: Site[], refs: RefReader): Foreign[] {
  return decorators.flatMap((site) => {
    const reference = referenceOf(site);
    const outside = outsideOf(reference, refs.source.scopes);
    const library = LIBRARY.exec(outside?.source ?? '')?.[1] as DecoratorLibrary | undefined;
    const args = reference.parent!.list('arguments');
    return library ? [{ library, name: outside!.path.at(-1) ?? '', args, site }] : [];
  });
}

export function addForeign(facts: FileFacts, refs: RefReader): void {
  if (!facts.links.some(({ source }) => LIBRARY.test(source))) return;
  for (const cls of refs.source.candidates.classes) {
    const decorators = readAll(cls.list('decorators'), refs);
    readTokens(cls, decorators[0]?.library, refs);
    for (const decorator of decorators) {
      if (decorator.name === 'NgModule') addModule(facts, refs, cls, decorator);
      else addClass(facts, refs, cls, decorator);
    }
  }
  addForeignCalls(facts, refs);
}

/** Absent if the options are in sight and do not have it. */
function optionOf({ args }: Foreign, key: string, refs: RefReader): Ref | undefined {
  const object = refs.source.values.only(args[0]);
  if (!object?.is('ObjectExpression'))
    return args[0] && { kind: 'member', of: refs.of(args[0]), key };
  const value = refs.source.values.property(object, key);
  return value && refs.of(value);
}

function addClass(facts: FileFacts, refs: RefReader, cls: Site, decorator: Foreign): void {
  if (!Object.hasOwn(KINDS, decorator.name)) return;
  const { kind, role, option } = KINDS[decorator.name]!;
  const { library, args, site } = decorator;
  const place = refs.placeOf(site);
  const given = option ? optionOf(decorator, option, refs) : args[0] && refs.of(args[0]);
  // ng-metadata makes up a name that only the class itself leads to.
  const name =
    given ?? (library === 'ng-metadata' ? text(`${nameOf(cls)}#${place.line}`) : undefined);
  if (!name) return;
  const target = refs.of(cls);
  const lists = ['providers', 'viewProviders', 'directives', 'pipes'];
  const registration: Registration = {
    kind,
    name,
    target,
    place,
    certain: true,
    origin: library,
    brings:
      option && library === 'ng-metadata'
        ? lists.flatMap((key) => optionOf(decorator, key, refs) ?? [])
        : [],
  };
  facts.registrations.push(registration);
  facts.uses.push({ role, target, place, certain: true, registration });
}

function addModule(facts: FileFacts, refs: RefReader, cls: Site, decorator: Foreign): void {
  const option = (key: string): Ref | undefined => optionOf(decorator, key, refs);
  const place = refs.placeOf(decorator.site);
  const label = nameOf(cls) ?? 'NgModule';
  const name =
    decorator.library === 'ng-metadata'
      ? text(`${label}#${place.line}`)
      : (option('id') ?? text(label));
  const owner = refs.injectables.of(cls);
  const module: Ref = { kind: 'module', name };
  (owner.statics ??= new Map()).set('module', module);
  facts.modules.push({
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
    const target = refs.of(block);
    const registration: Registration = {
      kind,
      name: UNKNOWN,
      target,
      module,
      place,
      certain: true,
      origin: 'hand',
    };
    facts.uses.push({ role: kind, target, place, certain: true, registration });
  }
}

/** ng-metadata goes by `@Inject` or the type; the other's `@Inject` changes one of the tokens. */
function readTokens(cls: Site, classLibrary: DecoratorLibrary | undefined, refs: RefReader): void {
  const parameters = parametersOf(constructorOf(cls));
  const decorated = parameters.map((parameter) => readAll(parameterDecorators(parameter), refs));
  const library = classLibrary ?? decorated.flat()[0]?.library;
  if (!library || parameters.length === 0) return;
  const injectable = refs.injectables.of(cls);
  const tokens = parameters.map((parameter, index): Token | undefined => {
    const place = refs.placeOf(patternOf(parameter));
    if (decorated[index].some(({ name }) => FROM_ELEMENT.includes(name)))
      return { name: UNKNOWN, place };
    const given = decorated[index].find(({ name }) => name === 'Inject')?.args[0];
    if (given) return { name: refs.of(given), place: refs.placeOf(given) };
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
