import type { Evaluator } from '../../model/evaluator.js';
import { type Members, noMembers } from '../../model/members.js';
import type { ScriptModel } from '../../model/scripts.js';
import { alternatives, UNKNOWN, type Value } from '../../summary/value.js';
import { aliasInName, withoutAlias } from '../../support/names.js';
import type { Span } from '../../support/span.js';
import type { Options } from './options.js';

export interface Controller {
  readonly members: Members;
  /** For messages. */
  readonly label: string;
}

/** A controller with what it and its like put on a scope. */
export interface ScopeOwner {
  readonly place: Span;
  readonly controller?: Controller;
  /** The names by which the scope knows the controller, each with the text that gives it. */
  readonly aliases: Map<string, Span | undefined>;
  readonly scope: Members;
  /** It may have an alias that cannot be read. */
  readonly hasHiddenAlias?: boolean;
  /** It is a directive on a scope that something else has set up. */
  readonly sharesScope?: boolean;
  /** The files of its code. */
  readonly files: Set<string>;
}

/** What shows a template, which decides what its scope inherits. */
export type ShownBy =
  | { readonly by: 'directive'; readonly name: string; readonly isIsolate: boolean }
  /** `outlet` is the key in the state's `views`. */
  | { readonly by: 'state'; readonly name: string; readonly outlet: string }
  | { readonly by: 'route' }
  /** Without a `scope`, it inherits from the root scope. */
  | { readonly by: 'modal'; readonly scope?: Value }
  /** A state whose place in the tree is not known. */
  | { readonly by: 'router' }
  /** Some loader of the app's own. */
  | { readonly by: 'unknown' };

/** A template, and what it is shown with. */
export interface View extends ScopeOwner {
  readonly shown: ShownBy;
  readonly template?: Value;
  readonly templateUrl?: Value;
  /** What its link functions compile by hand. */
  readonly compiled: Value[];
  /** The option `controller`, which may be a name. */
  readonly givenController?: Value;
  /** `svg` or `math`, if its template is not HTML. */
  readonly namespace?: string;
  /** The option `component` of a state or modal. */
  readonly component?: Value;
}

export type Readers = Pick<ScriptModel, 'evaluator' | 'members'>;

/** `controller` and `alias` count where the options have none. */
interface About {
  place: Span;
  shown: ShownBy;
  label: string;
  controller?: Value;
  alias?: string;
}

/** The alias is often spelt out even where the name is computed. */
function aliasIn(controller: Value, evaluator: Evaluator): [string, Span | undefined] | undefined {
  const pieces = evaluator.pieces(controller);
  const alias = aliasInName(pieces.map((piece) => evaluator.text(piece) ?? '?').join(''));
  return alias === undefined ? undefined : [alias, spanOfWord(pieces.at(-1)!, alias, 'last')];
}

/** Of a word in a string. */
export function spanOfWord(value: Value, word: string, which: 'first' | 'last'): Span | undefined {
  if (value.kind !== 'text') return undefined;
  const { text, place } = value;
  const at = which === 'first' ? text.indexOf(word) : text.lastIndexOf(word);
  if (at < 0 || place.end - place.start !== text.length) return undefined;
  const start = place.start + at;
  return { ...place, start, end: start + word.length, column: place.column + at };
}

/** `given` may be `"Name as alias"`, which overrules `alias`. */
export function ownerOf(
  given: Value | undefined,
  about: Pick<About, 'place' | 'label' | 'alias'> & { aliasSpan?: Span },
  { evaluator, members: collector }: Readers,
): ScopeOwner {
  const { place, label, alias, aliasSpan } = about;
  const aliases = new Map<string, Span | undefined>();
  if (!given) return { place, aliases, scope: noMembers(), files: new Set([place.file]) };
  const members = collector.ofController(given);
  const scope = collector.ofScope(members);
  for (const one of evaluator.all(given)) {
    const [name, span] = aliasIn(one, evaluator) ?? [alias, aliasSpan];
    if (name !== undefined) aliases.set(name, span);
  }
  const isSelf = (one: Value): boolean =>
    one.kind === 'shape' && members.callables.some(({ instance }) => instance === one.shape);
  for (const [name, value] of scope.names) {
    // `$scope.vm = this`
    if (alternatives(value).some(isSelf)) aliases.set(name, scope.sites.get(name)?.[0]);
    else if (aliases.has(name))
      members.doubt ??= 'shares its alias with something else on the scope';
  }
  const text = evaluator.text(given);
  const ownName = members.callables[0]?.declaration.name?.replace(/^(this\.)?controller$/i, '');
  const name = (text && withoutAlias(text)) || ownName || `The controller of ${label}`;
  const files = new Set([place, ...members.callables.map((one) => one.declaration)].map(fileOf));
  return { place, controller: { members, label: name }, aliases, scope, files };
}

const fileOf = ({ file }: { file: string }): string => file;

export function viewOf(options: Options, about: About, readers: Readers): View {
  const isHidden = options.isOpen || options.get('controllerProvider') !== undefined;
  const controller =
    options.get('controller') ?? about.controller ?? (isHidden ? UNKNOWN : undefined);
  const [given] = readers.evaluator.all(options.get('controllerAs'));
  const alias = given ? options.text('controllerAs') : about.alias;
  const place = options.places.at(-1) ?? about.place;
  const aliasSpan = given && alias ? spanOfWord(given, alias, 'first') : undefined;
  const owner = ownerOf(controller, { place, label: about.label, alias, aliasSpan }, readers);
  const hasHiddenAlias = given ? !alias : isHidden;
  if (hasHiddenAlias) owner.scope.doubt ??= 'has options that cannot be read';
  if (options.isOpen && owner.controller)
    owner.controller.members.doubt ??= 'has options that cannot be read';
  return {
    ...owner,
    hasHiddenAlias,
    shown: about.shown,
    template: options.get('template') ?? options.get('templateProvider'),
    templateUrl: options.get('templateUrl'),
    compiled: [],
    givenController: options.get('controller'),
    component: options.get('component'),
    namespace: options.text('templateNamespace')?.replace('html', ''),
  };
}

/** Adds the keys of an object such as `bindings` or `locals`. */
export function addKeys(members: Members | undefined, object: Options, what: string): void {
  if (!members) return;
  for (const key of object.keys()) {
    const site = object.siteOf(key);
    if (!members.names.has(key)) members.names.set(key, UNKNOWN);
    if (site) members.sites.set(key, [site, ...(members.sites.get(key) ?? [])]);
  }
  if (object.isOpen) members.doubt ??= `has ${what} that cannot be read`;
}

export function isIsolate({ shown }: View): boolean {
  return shown.by === 'directive' && shown.isIsolate;
}

export function hasTemplate({ template, templateUrl }: View): boolean {
  return template !== undefined || templateUrl !== undefined;
}
