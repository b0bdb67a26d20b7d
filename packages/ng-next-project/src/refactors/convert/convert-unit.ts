import type * as t from '@babel/types';
import type { Use } from 'ng-next-core';
import { type Site, unwrap, withoutMarker } from 'ng-next-core/syntax';
import { layOut } from './layout/layout.js';
import { Obstacle } from './obstacle.js';
import { type Annotations, annotationsOf } from './placing/annotations.js';
import { classNameOf, type Naming } from './placing/class-name.js';
import { type Decoration, decorationOf } from './placing/decorator.js';
import { type Position, positionOf } from './placing/position.js';
import { methodEdits, type Signature, wrapperFor } from './placing/registration.js';
import { Closure } from './reading/closure.js';
import { type Definition, readDefinition } from './reading/definition.js';
import type { Script } from './reading/script.js';
import { checkStrictness } from './reading/strictness.js';
import { handedIn, type Unit } from './reading/units.js';
import { commentLines, commentsAround, isSpent, rangeWith } from './text/comments.js';
import { type Edit, holds, type Range, rangeOf } from './text/source-text.js';
import type { Usage } from './usage.js';
import { classBodyOf } from './writing/class-text.js';

export interface Choices extends Naming {
  keepsRegistrations: boolean;
  /** The compiler would not annotate the class unasked. */
  needsMarker: boolean;
}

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

/** What has been decided about a unit, apart from the members of its class. */
interface Plan {
  unit: Unit;
  script: Script;
  definition: Definition;
  annotations: Annotations;
  position: Position;
  className: string;
  decoration?: Decoration;
  /** The statements that go away. */
  spent: Site[];
}

const MARKER = '/* @ngInject */';

function eraseWithComments({ node }: Site, { text }: Script): Edit {
  return text.erase(rangeWith(commentsAround(text, rangeOf(node)), rangeOf(node)));
}

/** The comments that stood at the function, its `$inject` and a call that goes. */
function headComments({
  script: { text },
  position,
  annotations,
  spent,
  decoration,
}: Plan): string[] {
  const statements = [spent.find((site) => site === annotations.statement), position.replaces];
  const comments = statements.flatMap((site) => {
    const { leading = [], trailing = [] } = site ? commentsAround(text, rangeOf(site.node)) : {};
    return [...leading, ...trailing];
  });
  return commentLines(text, [...(decoration?.comments ?? []), ...comments], 0, true).filter(
    Boolean,
  );
}

function exportText({
  position: { replaces, precedes },
  definition,
  decoration,
  script,
}: Plan): string {
  if (replaces?.is('ExportDefaultDeclaration')) return 'export default ';
  if (replaces?.is('ExportNamedDeclaration')) return 'export ';
  // Nothing else would mention a decorated class, which linters take for dead code.
  const isUnused =
    decoration &&
    (precedes ?? replaces)!.parent!.is('Program') &&
    definition.mentions.every(
      ({ node }) =>
        holds(decoration.statement.node, node) ||
        script.text.code.startsWith('.$inject', node.end!),
    );
  return isUnused && script.references.to('module', undefined).length === 0 ? 'export ' : '';
}

function classEdits(plan: Plan, body: string, marker: string): Edit[] {
  const { unit, script, position, className, decoration, definition } = plan;
  const { text } = script;
  const { eol } = text.style;
  const { replaces, precedes } = position;
  if (!replaces && !precedes) {
    const name = definition.id?.parent!.is('VariableDeclarator') ? '' : `${className} `;
    const array = unit.fn.key === 'elements' && plan.annotations.isSpare(unit.fn.parent!.node);
    const range = rangeOf((array ? unit.fn.parent! : unit.fn).node);
    return [
      {
        ...range,
        text: text.hang(
          `${marker && `${marker} `}class ${name}${body}`,
          text.indentAt(range.start),
        ),
      },
    ];
  }
  const lines = [
    ...headComments(plan),
    marker,
    decoration?.text,
    `${exportText(plan)}class ${className} ${body}`,
  ];
  const { node } = (precedes ?? replaces)!;
  const range = rangeWith(commentsAround(text, rangeOf(node)), rangeOf(node));
  const indent = text.indentAt(node.start!);
  const code = text.hang(lines.filter(Boolean).join(eol), indent);
  const takesPlace =
    decoration &&
    decoration.removal.start <= node.start! &&
    precedes?.node === decoration.statement.node;
  if (!precedes) return [{ ...range, text: code }];
  const removals = replaces ? [eraseWithComments(replaces, script)] : [];
  if (takesPlace) return [{ ...range, text: code }, ...removals];
  return [{ start: range.start, end: range.start, text: code + eol + eol + indent }, ...removals];
}

/** Puts the class, or a function that makes it, where the call had the function. */
function handoverEdits(use: Use, plan: Plan, wrapper: string | undefined): Edit[] {
  const { unit, script, className, position, annotations } = plan;
  const { text } = script;
  const [value, handed] = [unwrap(use.value), handedIn(use)];
  const isExpression = handed.node === unit.fn.node && !position.precedes;
  if (isExpression) return [];
  const { node } = annotations.isSpare(value.node) && value.is('ArrayExpression') ? value : handed;
  const code = text.hang(wrapper ?? className, text.indentAt(node.start!));
  const { shorthand } = handed.parent!.node as t.ObjectProperty;
  const key = shorthand && code !== text.slice(node) ? `${text.slice(node)}: ` : '';
  return [{ ...rangeOf(node), text: key + code }];
}

/** Markers that stand outside the function and all that goes with it. */
function markerEdits({ unit, script: { facts, text } }: Plan, edits: Edit[]): Edit[] {
  return facts.marks.markers.flatMap(({ comment, targets }) => {
    const isOurs = comment && targets.length === 1 && targets[0].node === unit.fn.node;
    if (!isOurs || edits.some(({ start, end }) => start <= comment.start! && comment.end! <= end))
      return [];
    const range = rangeOf(comment);
    return [
      isSpent(comment) ? text.erase(range) : { ...range, text: withoutMarker(text.slice(comment)) },
    ];
  });
}

/** Two removals that meet may both want the blank line between them. */
function joined(edits: Edit[]): Edit[] {
  const result: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = result.at(-1);
    if (!last || last.end <= edit.start) result.push({ ...edit });
    else Object.assign(last, { end: Math.max(last.end, edit.end), text: last.text + edit.text });
  }
  return result;
}

/** Throws an `Obstacle` if the unit has to stay as it is. */
export function convertUnit(
  unit: Unit,
  usage: Usage,
  script: Script,
  choices: Choices,
): Conversion {
  const { fn, kind, uses } = unit;
  const { text } = script;
  if (unit.isAmbiguous) throw new Obstacle('several-roles', fn.node);
  const closure = new Closure(unit, usage, script);
  const definition = readDefinition(unit, script);
  const { exposure } = closure;
  // On a prototype they can be enumerated, and in a class they cannot.
  const prototype = exposure ? [] : definition.prototype;
  if (exposure && definition.prototype.some(({ site, statement }) => site !== statement))
    throw new Obstacle('own-keys', exposure);
  for (const one of [fn, ...prototype.map((method) => method.fn)]) checkStrictness(one, script);
  const layout = layOut(closure);

  const annotations = annotationsOf(unit, script);
  const mayWrap =
    kind === 'filter' || (kind === 'directive' && (script.isTypeScript || uses.length === 0));
  const { names, tokens, statement: listing } = annotations;
  if (mayWrap && (!tokens || names.includes(undefined))) throw new Obstacle('odd-place', fn.node);
  const spent = [
    ...(listing && annotations.isSpare(listing.node) ? [listing] : []),
    ...new Map(prototype.map(({ statement }) => [statement.node, statement])).values(),
  ];
  const position = positionOf(
    fn,
    definition,
    spent.map(({ node }) => node),
    mayWrap && uses.length > 0,
    script,
  );
  const anchor = position.precedes ?? position.replaces;
  const decoration =
    anchor && !choices.keepsRegistrations
      ? decorationOf(closure, anchor.node.start!, anchor.parent!.node)
      : undefined;
  const className = classNameOf(unit, definition, position, choices, script);
  const plan: Plan = {
    unit,
    script,
    definition,
    annotations,
    position,
    className,
    decoration,
    spent,
  };

  const { members, parameters } = classBodyOf(
    closure,
    layout,
    prototype,
    script.isTypeScript || decoration !== undefined,
  );
  const signature = { kind, parameters, names: names as string[], tokens: tokens ?? [] };
  const array = uses
    .map(({ value }) => unwrap(value))
    .find((value) => value.is('ArrayExpression') && !annotations.isSpare(value.node));
  if (decoration && array) {
    const entries = array
      .list('elements')
      .slice(0, -1)
      .map(({ node }) => text.slice(node));
    members.unshift([`static $inject = [${entries.join(', ')}]${text.style.semicolon}`]);
  }
  const keepsList = array !== undefined || (listing !== undefined && !spent.includes(listing));
  const wraps = mayWrap && !decoration;
  const marker = choices.needsMarker && !keepsList && !decoration && names.length > 0 ? MARKER : '';
  const body = text.block(members.flatMap((group, index) => (index > 0 ? ['', ...group] : group)));
  const edits = [
    ...classEdits(plan, body, wraps ? '' : marker),
    ...spent.map((site) => eraseWithComments(site, script)),
  ];
  if (
    decoration &&
    !edits.some(
      ({ start, end }) =>
        start <= decoration.statement.node.start! && decoration.statement.node.end! <= end,
    )
  )
    edits.push(decoration.removal);
  for (const use of decoration ? [] : uses) {
    const wrapper = wraps
      ? (marker && `${marker} `) + wrapperFor(use, className, signature, script)
      : undefined;
    edits.push(...handoverEdits(use, plan, wrapper), ...methodEdits(use, kind));
  }
  const isEdited = ({ node }: Site): boolean =>
    edits.some(({ start, end }) => start <= node.start! && node.end! <= end);
  const renamed = definition.mentions.filter((site) => text.slice(site.node) !== className);
  const inner = renamed.find(
    ({ node }) => holds(fn.node, node) || prototype.some((one) => holds(one.fn.node, node)),
  );
  if (inner) throw new Obstacle('used-otherwise', inner.node, text.slice(inner.node));
  edits.push(
    ...renamed
      .filter((site) => !isEdited(site))
      .map(({ node }) => ({ ...rangeOf(node), text: className })),
  );
  edits.push(...markerEdits(plan, edits));
  return {
    unit,
    className,
    signature,
    edits: joined(edits),
    claims: [...edits, ...(decoration ? [rangeOf(decoration.statement.node)] : [])],
    decorator: decoration?.name,
    exposure,
    inferred: keepsList || (wraps && uses.length === 0) ? undefined : tokens,
  };
}
