import type { Facts } from '../model/facts.js';
import type { Injections } from '../model/injections.js';
import type { DefinitionKind } from '../model/slots.js';
import { mayShow, type Source } from '../source/source.js';
import { anyName } from '../support/regexps.js';
import { isAmbient } from '../syntax/classes.js';
import { instanceKeys } from '../syntax/instances.js';
import { isClass, isFunction, nameOf } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import { returnedBy } from '../syntax/statements.js';
import type { Values } from '../syntax/values.js';
import { guessCallbacks } from './callbacks.js';
import {
  asksForAngular,
  directivesReturnedBy,
  hasAny,
  type Keys,
  keysOf,
  looksLikeDefinition,
  looksLikeDirective,
  valueAsksForAngular,
} from './evidence.js';
import { guessFactory, guessReturned, guessStatics } from './factories.js';
import { addDemand, addRole } from './ledger.js';
import { isLeftAlone } from './left-alone.js';
import { guessClassMembers, holdersOfGet } from './members.js';
import { LIKELY, Tracer } from './tracer.js';
import { writtenFor } from './written.js';

const LIFECYCLE_HOOKS = ['$onInit', '$onChanges', '$onDestroy', '$postLink', '$doCheck'];
const ENDINGS = ['Controller', 'Ctrl', 'RunBlock', 'ConfigBlock'];
/** These say nothing in a name such as `findService`. */
const ENDINGS_AFTER_CAPITAL = ['Directive', 'Service', 'ServiceFactory'];
export const INJECTABLE_NAME_ENDINGS = [...ENDINGS, ...ENDINGS_AFTER_CAPITAL];
const INJECTABLE_FUNCTION_NAME = new RegExp(
  `.${anyName(ENDINGS)}$|^[A-Z].*${anyName(ENDINGS_AFTER_CAPITAL)}$`,
);
const CONSTRUCTED_NAME = /(Controller|Ctrl|Service)$/;
/** `createController(options)` and the like make one; they are not one. */
const VERB_FIRST = /^(create|make|get|build|use|with|is|has|add|remove|register|find|set|to)[A-Z]/;

function definitionKind(
  values: Values,
  object: Site,
  exported: boolean,
): DefinitionKind | undefined {
  const keys = keysOf(values, object);
  // What a function returns depends on what that function is.
  const isReturned = object.parent!.is('ReturnStatement', 'ArrowFunctionExpression');
  const isInjected = (key: string): boolean =>
    exported || (!isReturned && valueAsksForAngular(values, values.property(object, key)));
  const hasView = hasAny(keys, [
    'controller',
    'component',
    'template',
    'templateUrl',
    'templateProvider',
    'controllerProvider',
    'views',
  ]);
  const isNamed = hasAny(keys, ['url', 'name', 'parent']);
  if (isNamed && !keys.has('restrict') && (hasView || isStateOnly(keys))) return 'state';
  if (keys.has('resolve') && hasView) return 'modal';
  if (!keys.has('controller'))
    return hasAny(keys, ['bindings', '$canActivate'])
      ? 'component'
      : keys.has('$get') && isInjected('$get')
        ? 'provider'
        : undefined;
  if (hasAny(keys, ['restrict', 'scope', 'link', 'compile'])) return 'directive';
  return looksLikeDefinition(keys) || isInjected('controller') ? 'component' : undefined;
}

/** For a state with no view. A name and a `resolve` alone could be a bundler's options. */
function isStateOnly(keys: Keys): boolean {
  return (
    hasAny(keys, ['url', 'abstract', 'parent']) && hasAny(keys, ['resolve', 'onEnter', 'onExit'])
  );
}

function guessDefinition(tracer: Tracer, object: Site, exported: boolean): void {
  const kind = definitionKind(tracer.values, object, exported);
  if (kind !== 'component') return void (kind && tracer.define(object, kind, LIKELY));
  // A directive's or a route's template function looks the same, and is not injected.
  tracer.define(object, 'directive', LIKELY);
  const canActivate = tracer.values.property(object, '$canActivate');
  if (canActivate) tracer.fillSlot(canActivate, { role: 'invoke' }, LIKELY);
  for (const key of ['template', 'templateUrl']) {
    const value = tracer.values.property(object, key);
    if (value && valueAsksForAngular(tracer.values, value))
      tracer.fillSlot(value, { role: 'template' }, LIKELY);
  }
}

function guessClass(tracer: Tracer, cls: Site): void {
  const keys = instanceKeys(cls);
  const isDirective = looksLikeDirective(keys);
  const isController = hasAny(keys, LIFECYCLE_HOOKS);
  if (!isDirective && !isController && !keys.has('$get') && !asksForAngular(tracer.values, cls))
    return;
  addDemand(tracer.found, { site: cls, strength: 'guess' });
  if (
    !isController &&
    !keys.has('$get') &&
    !/(Controller|Ctrl|Component|Service)$/.test(nameOf(cls) ?? '')
  ) {
    tracer.found.invoked.set(cls.node, cls);
  }
}

/** Tells the functions that give a `$get` to their instance, or that return an object with one. */
function providerTest(source: Source): (fn: Site) => boolean {
  const { values, file } = source;
  if (!mayShow(file, (code) => code.includes('$get'))) return () => false;
  const holders = new Set(holdersOfGet(source).map(({ node }) => node));
  return (fn) =>
    holders.has(fn.node) ||
    returnedBy(fn).some((returned) =>
      values.of(returned).some((value) => values.property(value, '$get')),
    );
}

function guessFunction(tracer: Tracer, fn: Site, isProvider: boolean): void {
  const { found } = tracer;
  const name = nameOf(fn) ?? '';
  const isNamedSo = INJECTABLE_FUNCTION_NAME.test(name) && !VERB_FIRST.test(name);
  if (isProvider) addRole(found, fn, 'provider');
  if (isProvider || isNamedSo) addDemand(found, { site: fn, strength: 'guess' });
  if (isProvider || (isNamedSo && CONSTRUCTED_NAME.test(name))) found.constructed.set(fn.node, fn);
  guessFactory(tracer, fn);
  if (!found.demands.has(fn.node)) guessReturned(tracer, fn);
}

/** Another file may make a controller or service of an arrow. As a function it loses nothing. */
function guessConstructed(tracer: Tracer, facts: Pick<Facts, 'marks'>, exported: Site): void {
  const { found, values } = tracer;
  const arrow = exported.is('ArrayExpression') ? exported.list('elements').at(-1) : exported;
  if (!arrow?.is('ArrowFunctionExpression') || arrow.node.async || found.roles.has(arrow.node))
    return;
  const isInjected =
    found.demands.has(arrow.node) || writtenFor({ ...facts, injections: found }, arrow);
  if (isInjected && directivesReturnedBy(values, arrow).length === 0)
    found.constructed.set(arrow.node, arrow);
}

/** What another file probably hands to AngularJS, judging by names and shapes alone. */
export function guessInjectables(
  facts: Pick<Facts, 'source' | 'marks'>,
  known: Injections,
): Injections {
  const { values, candidates, exports, settings } = facts.source;
  if (!settings.conventions) return known;
  const tracer = new Tracer(values, known);
  const exported = exports.flatMap(({ value }) => values.of(value));
  const exportedNodes = new Set(exported.map((site) => site.node));
  const isProvider = providerTest(facts.source);
  for (const site of exported) {
    if (isFunction(site)) guessFunction(tracer, site, isProvider(site));
    else if (isClass(site) && !isAmbient(site) && !isLeftAlone(facts, site))
      guessClass(tracer, site);
    guessConstructed(tracer, facts, site);
  }
  for (const cls of candidates.classes) {
    if (isLeftAlone(facts, cls)) continue;
    guessClassMembers(tracer, cls);
    guessStatics(tracer, cls);
  }
  const { strayCalls } = tracer.found;
  for (const literal of candidates.objects) {
    const object = values.isObject(literal.parent!) ? literal.parent! : literal;
    if (
      tracer.found.definitions.has(object.node) ||
      (strayCalls.size > 0 && object.above(({ node }) => strayCalls.has(node)))
    )
      continue;
    guessDefinition(tracer, object, exportedNodes.has(object.node));
  }
  guessCallbacks(facts.source, tracer);
  return tracer.found;
}
