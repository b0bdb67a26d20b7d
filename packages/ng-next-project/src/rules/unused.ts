import { findingAt } from '../messages/findings.js';
import type { Finding, Place } from '../support/finding.js';
import { type Span, spanIn } from '../support/span.js';
import { findReach, type Reach } from '../templates/reach/reach.js';
import type { Unit } from '../templates/reach/units.js';
import type { TemplateModel } from '../templates/template-model.js';
import { list } from './cannot-tell.js';

/** Registrations and templates that nothing reaches, and one warning for those that are in doubt. */
export function unused(model: TemplateModel): Finding[] {
  const reach = findReach(model);
  const findings = reach.unused.flatMap(({ unit, users }) => {
    const name = nameOf(unit, model);
    const others = list(users.map((user) => `"${nameOf(user, model)}"`));
    const detail = users.length > 0 ? ` It is only used by unused code: ${others}.` : '';
    const related = users.map((user) => ({
      span: placeOf(user, model),
      message: 'This uses it, and is unused too.',
    }));
    const places = unit.entries.map(({ kind, nameSpan }) => ({ kind, span: nameSpan }));
    return (places.length > 0 ? places : [{ kind: unit.kind, span: placeOf(unit, model) }]).map(
      ({ kind, span }) => findingAt('unused', span, name, { kind, name, detail }, { related }),
    );
  });
  return [...findings, ...doubtOf(reach, model)];
}

function nameOf({ kind, name }: Unit, { scripts }: TemplateModel): string {
  return kind === 'template' ? scripts.host.displayPath(name) : name;
}

/** That of a template is its first word, so that a comment above can silence it. */
function placeOf({ entries, name }: Unit, { scripts }: TemplateModel): Span {
  if (entries.length > 0) return entries[0].nameSpan;
  const text = scripts.host.readOrEmpty(name);
  const [whole, word] = /^(?:\s|<!--[^]*?-->)*([^\s>]*)/.exec(text)!;
  return spanIn(name, text, whole.length - word.length, whole.length);
}

function doubtOf({ inDoubt, blindSpots }: Reach, model: TemplateModel): Finding[] {
  if (inDoubt.length === 0) return [];
  const { host } = model.scripts;
  const shown = ({ file, line, column }: Span): Place => ({
    file: host.displayPath(file),
    line,
    column,
  });
  const names = inDoubt.map((unit) => nameOf(unit, model));
  const details = {
    what: `The uses of ${names.length === 1 ? 'one name' : `${names.length} names`}`,
    names: list(names),
    causes: list(blindSpots.map(({ label, span }) => `${label} at ${host.displayPlace(span)}`)),
    remedy: 'write out what is computed, and install what is not read',
  };
  return [
    findingAt('cannot-tell', blindSpots[0].span, names[0], details, {
      tokens: inDoubt.map((unit, index) => ({
        token: names[index],
        ...shown(placeOf(unit, model)),
      })),
      causes: blindSpots.map(({ label, span }) => ({ cause: label, ...shown(span) })),
    }),
  ];
}
