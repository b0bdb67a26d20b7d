import type { Place } from '../../support/finding.js';
import type { Evaluator } from '../../model/evaluator.js';
import { alternatives, UNKNOWN, type Value } from '../../summary/value.js';
import { type MemberCollector, type Members, noMembers } from '../../model/members.js';
import { aliasInName, withoutAlias } from '../../support/names.js';
import type { Options } from './options.js';

/**
 * What a scope inherits: nothing, the root scope, the scope around a router's outlet, or that of
 * any template.
 */
export type Reach = 'isolate' | 'root' | 'routed' | 'anywhere';

export interface Controller {
  readonly members: Members;
  /** For messages. */
  readonly label: string;
}

/** A controller with its scope. */
export interface Setting {
  readonly controller?: Controller;
  /** The names by which the scope knows the controller. */
  readonly aliases: string[];
  readonly scope: Members;
}

/** A template, and what it is shown with. */
export interface View extends Setting {
  readonly place: Place;
  readonly reach: Reach;
  readonly template?: Value;
  readonly templateUrl?: Value;
  /** What its link functions compile by hand. */
  readonly compiled?: Value[];
  /** The option `controller`, which may be a name. */
  readonly givenController?: Value;
}

export interface Readers {
  evaluator: Evaluator;
  members: MemberCollector;
}

/** The alias is often spelt out even where the name is computed. */
function aliasIn(controller: Value, evaluator: Evaluator): string | undefined {
  const text = evaluator.pieces(controller).map((piece) => evaluator.text(piece) ?? '?');
  return aliasInName(text.join(''));
}

/** `given` may be `"Name as alias"`, which overrules `alias`. */
export function settingOf(
  given: Value | undefined,
  alias: string | undefined,
  label: string,
  { evaluator, members: collector }: Readers,
): Setting {
  if (!given) return { aliases: [], scope: noMembers() };
  const members = collector.ofController(given);
  const scope = collector.ofScope(members);
  const text = evaluator.text(given);
  const name = text && withoutAlias(text);
  const named = evaluator.all(given).flatMap((one) => aliasIn(one, evaluator) ?? alias ?? []);
  const own = members.callables[0];
  const isSelf = (value: Value): boolean =>
    alternatives(value).some(
      (one) =>
        one.kind === 'shape' && members.callables.some(({ instance }) => instance === one.shape),
    );
  // `$scope.vm = this`
  const published = [...scope.names].flatMap(([key, value]) => (isSelf(value) ? key : []));
  if (named.some((one) => scope.names.has(one) && !published.includes(one)))
    members.doubt ??= 'shares its alias with something else on the scope';
  const ownName = own?.declaration.name?.replace(/^(this\.)?controller$/i, '');
  return {
    controller: { members, label: name || ownName || `The controller of ${label}` },
    aliases: [...new Set([...named, ...published])],
    scope,
  };
}

/** `controller` and `alias` count where the options have none. */
export function viewOf(
  options: Options,
  about: { place: Place; reach: Reach; label: string; controller?: Value; alias?: string },
  readers: Readers,
): View {
  const isHidden = options.isOpen || options.get('controllerProvider') !== undefined;
  const controller =
    options.get('controller') ?? about.controller ?? (isHidden ? UNKNOWN : undefined);
  const isAliasHidden = options.get('controllerAs') ? !options.text('controllerAs') : isHidden;
  const alias = options.get('controllerAs') ? options.text('controllerAs') : about.alias;
  const setting = settingOf(controller, alias, about.label, readers);
  if (isAliasHidden) setting.scope.doubt ??= 'has options that cannot be read';
  if (options.isOpen && setting.controller)
    setting.controller.members.doubt ??= 'has options that cannot be read';
  return {
    ...setting,
    place: options.places.at(-1) ?? about.place,
    reach: about.reach,
    template: options.get('template') ?? options.get('templateProvider'),
    templateUrl: options.get('templateUrl'),
    givenController: options.get('controller'),
  };
}

/** Adds the keys of an object such as `bindings` or `locals`. */
export function addKeys(members: Members | undefined, object: Options, what: string): void {
  if (!members) return;
  for (const key of object.keys()) if (!members.names.has(key)) members.names.set(key, UNKNOWN);
  if (object.isOpen) members.doubt ??= `has ${what} that cannot be read`;
}
