import type { Place } from '../support/finding.js';
import { HOLE } from './markup/snippets.js';
import type { BoundTemplate } from './scopes/bound.js';
import type { TemplateModel } from './template-model.js';

export interface Unchecked extends Place {
  reason: string;
  /** Its elements, attributes, filters and syntax were checked, but not all of its names. */
  partly: boolean;
}

export interface Coverage {
  checked: Place[];
  unchecked: Unchecked[];
}

const placeOf = ({ file, line, column }: Place): Place => ({ file, line, column });

/** A template counts as checked only if its names were. */
export function coverageOf(model: TemplateModel): Coverage {
  const gaps = model
    .templates()
    .map((bound) => ({ template: bound.template, gap: gapOf(bound, model) }));
  const unchecked = [
    ...gaps.flatMap(({ template: { place, refusal }, gap }) =>
      gap ? { ...placeOf(place), reason: `The template ${gap}.`, partly: !refusal } : [],
    ),
    ...model
      .usesAs('url')
      .flatMap(({ link: { place, gap } }) =>
        gap ? { ...placeOf(place), reason: gap, partly: false } : [],
      ),
  ];
  return {
    checked: gaps.flatMap(({ template, gap }) => (gap ? [] : placeOf(template.place))),
    unchecked: [...new Map(unchecked.map((one) => [JSON.stringify(one), one])).values()],
  };
}

function gapOf(bound: BoundTemplate, model: TemplateModel): string | undefined {
  const { template, root, elements } = bound;
  if (template.refusal) return template.refusal;
  const scopes = root.inSight();
  const isTied =
    !scopes.some(({ opening }) => opening?.is === 'anywhere') ||
    model.views.showing(template).length > 0 ||
    elements.some(({ controller }) => controller) ||
    scopes.some(({ owners }) => owners.some((one) => one.controller && !one.sharesScope));
  if (!isTied) return 'is tied to no controller, component or route';
  if (template.source.text.includes(HOLE)) return 'is computed in part at run time';
  const isInDoubt = model
    .usesIn(bound)
    .some(
      ({ role, resolution, isExpected }) =>
        (role === 'name' || role === 'member') && resolution.is === 'unknown' && !isExpected,
    );
  return isInDoubt ? 'has names that may come from out of sight' : undefined;
}
