import { type Site, unwrap } from 'ng-next-core/syntax';
import { Obstacle } from '../obstacle.js';
import type { Closure } from '../reading/closure.js';
import type { Definition, PrototypeMethod } from '../reading/definition.js';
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
  // AngularJS's types take no class as a directive, and nor can a build that only sees its import.
  const needsFactory =
    kind === 'filter' || (kind === 'directive' && (script.isTypeScript || uses.length === 0));
  if (needsFactory && (!tokens || names.includes(undefined)))
    throw new Obstacle('odd-place', fn.node);

  const dropsListing = listing !== undefined && annotations.isSpare(listing.node);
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
  const keptArray = uses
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
