import { type Site, unwrap } from 'ng-next-core/syntax';
import { Obstacle } from '../obstacle.js';
import type { Closure } from '../reading/closure.js';
import { type Definition, memberUsedAt, type PrototypeMethod } from '../reading/definition.js';
import type { Script } from '../reading/script.js';
import type { Unit } from '../reading/units.js';
import { type Annotations, annotationsOf } from './annotations.js';
import { classNameOf, type Naming } from './class-name.js';
import { type Decoration, decorationOf } from './decorator.js';
import { type Position, positionOf } from './position.js';

export interface Choices extends Naming {
  keepsRegistrations: boolean;
  /** The compiler would not annotate the class unasked. */
  needsMarker: boolean;
}

/** What has been decided about a unit, apart from the members of its class. */
export interface Plan {
  unit: Unit;
  script: Script;
  definition: Definition;
  annotations: Annotations;
  position: Position;
  className: string;
  decoration?: Decoration;
  /** The statements that go away. */
  spent: Site[];
  /** The registration gets a function that makes the class, and not the class itself. */
  isWrapped: boolean;
  /** An array around the function that says more than its parameters do. */
  keptArray?: Site;
  /** That array or an `$inject` stays. */
  keepsList: boolean;
  /** The class, or the function that makes it, is marked `@ngInject`. */
  isMarked: boolean;
}

export function planPlacing(
  closure: Closure,
  definition: Definition,
  prototype: PrototypeMethod[],
  choices: Choices,
): Plan {
  const { unit, script } = closure;
  const { fn, kind, uses } = unit;
  const annotations = annotationsOf(unit, script);
  const { names, tokens, statement: listing } = annotations;
  // A class is no directive to AngularJS's types, to its old versions, or once another file lowers it.
  const takesClass = !script.isTypeScript && uses.length > 0 && !closure.usage.isOldAngular;
  const needsFactory = kind === 'filter' || (kind === 'directive' && !takesClass);
  if (needsFactory && (!tokens || names.includes(undefined) || definition.list))
    throw new Obstacle('odd-place', fn.node);

  const isOnlyListing =
    definition.mentions.filter((site) => memberUsedAt(site) === '$inject').length === 1;
  const dropsListing = listing !== undefined && isOnlyListing && annotations.isSpare(listing.node);
  const statements = new Map(prototype.map(({ statement }) => [statement.node, statement]));
  const spent = [...(dropsListing ? [listing] : []), ...statements.values()];
  const position = positionOf(
    fn,
    definition,
    spent.map(({ node }) => node),
    needsFactory && uses.length > 0,
    script,
  );
  const anchor = choices.keepsRegistrations ? undefined : (position.precedes ?? position.replaces);
  const decoration = anchor && decorationOf(closure, anchor.node.start!, anchor.parent!.node);
  const keptArray =
    definition.list ??
    uses
      .map(({ value }) => unwrap(value))
      .find((value) => value.is('ArrayExpression') && !annotations.isSpare(value.node));
  const keepsList = keptArray !== undefined || (listing !== undefined && !dropsListing);
  return {
    unit,
    script,
    definition,
    annotations,
    position,
    className: classNameOf(unit, definition, position, choices, script),
    decoration,
    spent,
    isWrapped: needsFactory && !decoration,
    keptArray,
    keepsList,
    isMarked: choices.needsMarker && !keepsList && !decoration && names.length > 0,
  };
}
