import { withoutAlias } from '../../../support/names.js';
import type { Span, TextEdit } from '../../../support/span.js';
import { attributeOf } from '../../../templates/markup/parse.js';
import { hasTemplate, type ScopeOwner, type View } from '../../../templates/views/view.js';
import { Obstacle } from '../obstacle.js';
import type { Survey } from '../project/survey.js';
import type { Script } from '../reading/script.js';
import type { Unit } from '../reading/units.js';
import { quoted } from '../text/style.js';

const isView = (owner: ScopeOwner): owner is View => 'shown' in owner;

function after({ file, end }: Span, text: string): TextEdit {
  return { file, start: end, end, text };
}

/** The alias that all the owners have or can be given. */
export function aliasFor(owners: readonly ScopeOwner[], wanted: string): string {
  const given = [...new Set(owners.flatMap(({ aliases }) => [...aliases.keys()]))];
  const odd = owners.find(
    (owner) => owner.hasHiddenAlias || (given.length > 1 && owner.aliases.size > 0),
  );
  if (odd) throw new Obstacle('unknown-showing', odd.place);
  return given.at(0) ?? wanted;
}

/** Gives the owner the alias where it names its controller. */
export function aliasEdits(
  owner: ScopeOwner,
  alias: string,
  unit: Unit,
  script: Script,
  { templates, scripts }: Survey,
): TextEdit[] {
  const obstacle = new Obstacle('unknown-showing', owner.place);
  if (!isView(owner)) {
    const { element } = templates.elements().find(({ controller }) => controller === owner)!;
    const { value } = attributeOf(element, 'ngController')!;
    if (!/^\s*[\w$.]+(\s+as\s+[\w$]+)?\s*$/.test(value.text)) throw obstacle;
    return owner.aliases.has(alias)
      ? []
      : [after(value.spanAt(0, value.text.trimEnd().length), ` as ${alias}`)];
  }
  const isShared =
    owner.shown.by === 'unknown' || (owner.shown.by === 'directive' && !owner.shown.isIsolate);
  if (isShared || !hasTemplate(owner) || templates.views.templatesOf(owner).length === 0)
    throw obstacle;
  if (owner.aliases.has(alias)) return [];
  const given = owner.givenController;
  if (given?.kind === 'text' && given.place.end - given.place.start === given.text.length) {
    if (withoutAlias(given.text) !== given.text || scripts.files.get(given.place.file)?.isLibrary)
      throw obstacle;
    return [after(given.place, ` as ${alias}`)];
  }
  const { file } = owner.place;
  const property = unit.uses
    .filter(
      ({ definition }) =>
        definition &&
        definition.object.node.start! <= owner.place.start &&
        owner.place.start < definition.object.node.end!,
    )
    .map(({ value }) => value.parent!)
    .find((site) => site.is('ObjectProperty'));
  if (!property || file !== script.facts.source.file.filename) throw obstacle;
  const { text } = script;
  const start = property.node.start!;
  const gap = text.startsLine(start) ? text.style.eol + text.indentAt(start) : ' ';
  return [{ file, start, end: start, text: `controllerAs: ${quoted(alias, text.style)},${gap}` }];
}
