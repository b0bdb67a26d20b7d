import { layOut } from './layout/layout.js';
import { Obstacle } from './obstacle.js';
import { outerEdits } from './placing/outer-edits.js';
import { type Choices, type Plan, planPlacing } from './placing/plan.js';
import type { Signature } from './placing/registration.js';
import { Closure } from './reading/closure.js';
import { type Definition, type PrototypeMethod, readDefinition } from './reading/definition.js';
import type { Script } from './reading/script.js';
import { checkDetached, checkStrictness } from './reading/strictness.js';
import type { Unit } from './reading/units.js';
import type { Edit, Range } from '../../support/edits.js';
import { rangeOf } from './text/source-text.js';
import type { Usage } from './usage.js';
import { ClassWriter } from './writing/class-text.js';
import { heritageOf } from './writing/declarations.js';
import { parametersText } from './writing/parameters.js';

/** The edits that make one unit a class. They are not yet proven. */
export interface Conversion {
  unit: Unit;
  className: string;
  signature: Signature;
  edits: Edit[];
  /** No other conversion may touch these at the same time. */
  claims: Range[];
  decorator?: string;
  /** Where its object may be copied, so that it gets no new methods or fields. */
  exposure?: Obstacle['at'];
  /** The tokens that the compiler has to find by itself from now on. */
  inferred?: string[];
}

/** On a prototype they can be enumerated, and in a class they cannot. */
function prototypeMethods({ prototype }: Definition, { exposure }: Closure): PrototypeMethod[] {
  if (!exposure) return prototype;
  const isLiteral = prototype.some(({ site, statement }) => site !== statement);
  if (isLiteral) throw new Obstacle('own-keys', exposure);
  return [];
}

/** A decorated class has no call left that could hold its list. */
function listMembers({ decoration, keptArray, script: { text } }: Plan): string[][] {
  if (!decoration || !keptArray) return [];
  const tokens = keptArray
    .list('elements')
    .slice(0, -1)
    .map(({ node }) => text.slice(node));
  return [[`static $inject = [${tokens.join(', ')}]${text.style.semicolon}`]];
}

/** Throws an `Obstacle` if the unit has to stay as it is. */
export function convertUnit(
  unit: Unit,
  usage: Usage,
  script: Script,
  choices: Choices,
): Conversion {
  const { fn, kind } = unit;
  const { text } = script;
  if (unit.isAmbiguous) throw new Obstacle('several-roles', fn.node);
  const closure = new Closure(unit, usage, script);
  const definition = readDefinition(unit, script);
  const prototype = prototypeMethods(definition, closure);
  for (const one of [fn, ...prototype.map((method) => method.fn)]) checkStrictness(one, script);
  checkDetached(closure);

  const layout = layOut(closure);
  const plan = planPlacing(closure, definition, prototype, choices);
  const { decoration, annotations, keepsList, isWrapped } = plan;
  const writer = new ClassWriter(closure, layout, prototype);
  const members = [
    ...listMembers(plan),
    ...writer.members(script.isTypeScript || decoration !== undefined),
  ];
  const body = text.block(members.flatMap((group, index) => (index > 0 ? ['', ...group] : group)));

  const { names, tokens } = annotations;
  const signature = {
    kind,
    parameters: parametersText(fn, text),
    names: names as string[],
    tokens: tokens ?? [],
  };
  const edits = outerEdits(plan, heritageOf(closure) + body, signature);
  return {
    unit,
    className: plan.className,
    signature,
    edits,
    claims: decoration ? [...edits, rangeOf(decoration.statement.node)] : edits,
    decorator: decoration?.name,
    exposure: closure.exposure,
    inferred: keepsList || (isWrapped && unit.uses.length === 0) ? undefined : tokens,
  };
}
