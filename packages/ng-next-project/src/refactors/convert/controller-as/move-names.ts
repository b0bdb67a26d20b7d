import { keyAt } from '../../../model/member-uses.js';
import { spanOf } from '../../../summary/member-uses/read-member-uses.js';
import type { Span, TextEdit } from '../../../support/span.js';
import { Obstacle } from '../obstacle.js';
import type { Survey } from '../project/survey.js';
import type { Script } from '../reading/script.js';
import type { Unit } from '../reading/units.js';
import { holds } from '../text/source-text.js';
import { aliasEdits, aliasFor } from './alias-edits.js';
import { Neighbours } from './neighbours.js';
import { OwnScope } from './own-scope.js';
import type { ScopeNames } from './scope-names.js';

/** The edits, in scripts and templates, that put a controller's `$scope` names on its `this`. */
export interface Move {
  edits: TextEdit[];
  /** The names that stay on the scope. */
  staying: { names: string[]; obstacle: Obstacle }[];
}

/** A name for `this` that the function does not use. Converting it takes that name away again. */
function selfName(alias: string, { fn }: Unit, { references }: Script): string {
  let name = alias.replace(/^\$/, '');
  while (references.named(name).some(({ node }) => holds(fn.node, node))) name = `_${name}`;
  return name;
}

function checkOthers(key: string, own: Span, { scripts, traces, owners, handovers }: Survey): void {
  if (!owners.has(key)) throw new Obstacle('unknown-showing', own);
  // Such as a test, or a controller that shares its scope with this one.
  const names = (handovers.get(key) ?? []).map(({ registration }) =>
    scripts.evaluator.text(registration?.name),
  );
  const made = [...traces.values()]
    .flatMap((one) => one.madeByHand)
    .find(({ name }) => names.includes(name))?.span;
  if (made) throw new Obstacle('unknown-showing', made);
  const heir = owners.get(key)!.find(({ controller }) => controller!.members.callables.length > 1);
  if (heir) throw new Obstacle('unknown-showing', heir.place);
}

export function moveNames(
  unit: Unit,
  script: Script,
  wanted: string,
  survey: Survey,
  markup: ScopeNames,
): Move {
  const file = script.facts.source.file.filename!;
  const key = keyAt(file, unit.fn.node.start!);
  const span = spanOf(unit.fn, file);
  const scope = new OwnScope(unit, script);
  const owners = survey.owners.get(key) ?? [];
  const move: Move = { edits: [], staying: [] };

  function orStay(names: string[], work: () => void): void {
    try {
      work();
    } catch (obstacle) {
      if (!(obstacle instanceof Obstacle)) throw obstacle;
      move.staying.push({ names, obstacle });
    }
  }

  if (scope.names.length === 0 || unit.fn.is('ArrowFunctionExpression')) return move;
  orStay(scope.names, () => {
    scope.check();
    checkOthers(key, span, survey);
    const alias = aliasFor(owners, wanted);
    const attachments = owners.flatMap((owner) => aliasEdits(owner, alias, unit, script, survey));
    markup.checkAlias(alias, owners);
    const self = selfName(alias, unit, script);
    const neighbours = new Neighbours(survey, owners, span);
    const own: TextEdit[] = [];
    for (const name of scope.names.filter((one) => one !== alias)) {
      orStay([name], () => {
        const isBound = owners.some(({ scope: { sites } }) =>
          sites
            .get(name)
            ?.some((site) => site.file !== file || site.start < span.start || site.end > span.end),
        );
        if (isBound) throw new Obstacle('unknown-use', owners[0].place, name);
        const inScript = scope.editsFor(name, self, alias);
        neighbours.check(name);
        const inMarkup = markup.placesOf(name, alias, owners);
        own.push(...inScript.map((edit) => ({ ...edit, file })));
        move.edits.push(
          ...inMarkup.map(({ file: at, start }) => ({
            file: at,
            start,
            end: start,
            text: `${alias}.`,
          })),
        );
      });
    }
    if (own.length === 0) return;
    const closing = scope.closingEdits(self, own).map((edit) => ({ ...edit, file }));
    move.edits.push(...own, ...closing, ...attachments);
  });
  return move;
}
