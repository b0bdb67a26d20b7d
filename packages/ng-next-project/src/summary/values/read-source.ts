import type * as t from '@babel/types';
import { addTo } from 'ng-next-core';
import { calleeName, isCall, isFunction, keyOf, type Site } from 'ng-next-core/syntax';
import { detached } from '../plain-refs.js';
import { readCall } from './calls.js';
import { readCompiledMarkup } from './compiled-markup.js';
import { readDecorators } from './decorators.js';
import {
  type CodeFacts,
  either,
  type Registration,
  UNKNOWN,
  type Value,
  type ViewObject,
  Vocabulary,
} from './facts.js';
import { amdResults } from './old-modules.js';
import { lastName, sight } from './sightings.js';
import type { Registered, Source } from './source.js';
import { ValueReader } from './value-reader.js';
import { Writes } from './writes.js';

const KINDS: Record<string, Registration['kind'] | undefined> = {
  component: 'component',
  directive: 'directive',
  controller: 'controller',
  filter: 'filter',
  state: 'route',
  route: 'route',
};

/** Their keys are names of the app's choice, which may well be `template`. */
const NOT_A_VIEW = /^(resolve|locals|scope|bindings|bindToController|params)$/;

/** Adds what one file says of templates, directives and controllers. */
export function readSource(source: Source, facts: CodeFacts): void {
  const { isLibrary, program } = source;
  // The names in a library say nothing of the project's own controllers.
  const vocabulary = isLibrary ? new Vocabulary() : facts.vocabulary;
  const sightings = sight(program, vocabulary);
  const values = new ValueReader(source, sightings.assignments);

  const foreign = source.classes.flatMap((cls) => readDecorators(cls, values));
  const registrations = [...source.registered, ...foreign, ...byShape(sightings.calls, source)];
  for (const registered of registrations) addRegistration(registered, values, facts);
  for (const object of isLibrary ? [] : sightings.views) addView(object, values, facts);
  for (const call of sightings.calls) readCall(call, values, facts);
  if (!isLibrary) readCompiledMarkup(sightings.calls, values);
  const exported = source.exports.map(
    ({ name, value }) => [detached(name), values.of(value)] as const,
  );
  const defined = amdResults(program).map((result) => values.of(result));
  if (defined.length > 0) exported.push(['default', either(defined)]);
  facts.exports.set(source.file, new Map(exported));
  const isScript = (program.node as t.Program).sourceType === 'script' && exported.length === 0;
  for (const statement of [...sightings.namespaced, ...(isScript ? program.list('body') : [])])
    addGlobals(statement, values, facts);
  new Writes(values, { vocabulary, globals: facts.globals }).apply(sightings);
  values.shapes.finish();
  if (isLibrary) learnFromLibrary(vocabulary, facts.vocabulary);
  else for (const extension of values.shapes.extensions) facts.extensions.push(extension);

  for (const { declaration, parameters } of isLibrary ? [] : values.shapes.all()) {
    const name = declaration.name?.split('.').at(-1);
    parameters.forEach(({ shape }, position) => {
      if (shape && name) addTo(facts.helpers, `${name}:${position}`, shape);
    });
  }
}

/** A library's directives read the project's attributes, and its scopes enclose the project's. */
function learnFromLibrary(library: Vocabulary, project: Vocabulary): void {
  for (const name of library.attributes) project.attributes.add(name);
  for (const name of [...library.onScopes, ...library.onOuterScopes])
    project.onOuterScopes.add(name);
}

/** Calls that look like registrations, on something that is not seen to be a module. */
function byShape(calls: Site[], { registered, mayBeVue }: Source): Registered[] {
  const known = new Set(registered.map(({ target }) => target.node));
  return calls.flatMap((call): Registered | [] => {
    const { callee, arguments: args } = call.node as t.CallExpression;
    if (args.length !== 2 || args[0].type !== 'StringLiteral' || known.has(args[1])) return [];
    const kind = callee.type === 'MemberExpression' ? lastName(callee) : undefined;
    if (!/^(component|directive|controller|filter)$/.test(kind ?? '') || mayBeVue) return [];
    const [name, target] = call.list('arguments');
    return { kind: kind as Registered['kind'], name, target };
  });
}

function addRegistration(registered: Registered, values: ValueReader, facts: CodeFacts): void {
  const { name, target, declared } = registered;
  const kind = KINDS[registered.kind];
  const place = values.placeOf(target.node);
  const given =
    typeof name === 'string'
      ? ({ kind: 'text', text: detached(name), place } as const)
      : values.of(name);
  const { isLibrary } = values.source;
  if (kind) {
    facts.registrations.push({
      kind,
      name: given,
      target: values.of(target),
      place,
      isLibrary,
      declared: declared && {
        options: declared.options && values.of(declared.options),
        alias: declared.alias,
      },
    });
  } else if (given.kind === 'text' && /.Filter$/.test(given.text)) {
    // A filter is nothing but a service with this suffix.
    const name = { ...given, text: given.text.slice(0, -'Filter'.length) };
    facts.registrations.push({ kind: 'filter', name, target: given, place, isLibrary });
  } else if (given.kind === 'text' && !isLibrary)
    addTo(facts.services, given.text, serviceOf(registered, values));
}

function serviceOf({ kind, target }: Registered, values: ValueReader): Value {
  if (kind === 'value' || kind === 'constant') return values.of(target);
  if (kind !== 'factory' && kind !== 'service') return UNKNOWN;
  const value = values.of(target);
  const callee = value.kind === 'list' ? (value.items.at(-1) ?? UNKNOWN) : value;
  return { kind: 'call', callee, args: [], isNew: kind === 'service' };
}

function addView(object: Site, values: ValueReader, facts: CodeFacts): void {
  if (NOT_A_VIEW.test(keyOf(object.parent!.node) ?? '')) return;
  const outer = object.above((site) => isCall(site) || isFunction(site));
  // The templates of Angular, and of other libraries' decorators, follow other rules.
  if (outer?.parent?.is('Decorator')) return;
  const shape = values.shapes.literal(object);
  shape.place = values.placeOf(object.node);
  facts.views.push({ shape, kind: outer && isCall(outer) ? kindOfCall(outer) : undefined });
}

function kindOfCall(call: Site): ViewObject['kind'] {
  const method = calleeName(call) ?? '';
  if (/^(state|when|otherwise)$/.test(method)) return 'route';
  const receiver = call.get('callee')!.get('object');
  const name = (receiver && lastName(receiver.node)) ?? method;
  if (method === 'register' && /stateRegistry/.test(name)) return 'route';
  return /^\$\w*(modal|dialog|toast|sheet|panel|popup)$|^ngDialog$/i.test(name)
    ? 'modal'
    : undefined;
}

function addGlobals(statement: Site, values: ValueReader, facts: CodeFacts): void {
  for (const site of [statement, ...statement.list('declarations')]) {
    const { id } = site.node as { id?: t.Node };
    const value = site.is('FunctionDeclaration', 'ClassDeclaration') ? site : site.get('init');
    if (id?.type === 'Identifier' && value)
      addTo(facts.globals, detached(id.name), values.of(value));
  }
}
