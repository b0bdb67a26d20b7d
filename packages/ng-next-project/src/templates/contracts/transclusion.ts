import { attributeOf, hasDirective } from '../markup/parse.js';
import { HOLE, type Snippet } from '../markup/snippets.js';
import type { Context } from '../names/context.js';
import type { BoundElement } from '../scopes/bound.js';
import type { Directive } from '../views/directives.js';
import { directiveOf, hostsOf, isShownUnseen } from './definitions.js';
import { selfAndAncestors } from './walk.js';

/** The slots of a directive, each with the element that fills it. Nothing if they cannot be read. */
export function slotsOf(
  { options }: Directive,
  { scripts: { evaluator } }: Context,
): Map<string, string> | undefined {
  const given = evaluator.only(options.get('transclude'));
  if (given?.kind === 'flag' || given?.kind === 'text') return new Map();
  const slots = options.inner('transclude');
  if (given?.kind !== 'shape' || slots.isOpen) return undefined;
  return new Map(slots.keys().map((key) => [key, slots.text(key) ?? '?']));
}

/** An `ng-transclude`, with all that may hand it content. */
export interface Outlet {
  bound: BoundElement;
  slot?: Snippet;
  /** Those whose template it is in. */
  directives: Directive[];
  /** It is also in a page, an include, a route or a modal. */
  isElsewhere: boolean;
}

/** It leaves out those where a directive may pass on content by hand. */
export function outletsAmong(elements: BoundElement[], context: Context): Outlet[] {
  const outlets = elements.filter(
    ({ template, element }) =>
      template.names.has('ngTransclude') && hasDirective(element, 'ngTransclude'),
  );
  return outlets.flatMap((bound) => {
    const { element, template } = bound;
    const views = context.views.showing(template);
    const directives = views.flatMap((view) => directiveOf(view, context) ?? []);
    const isElsewhere =
      template.isPage ||
      directives.length < views.length ||
      context.bound.includersOf(template).length > 0;
    const sharesHost = (one: Directive): boolean =>
      hostsOf(one, context).some((host) =>
        host.directives.some((other) => other !== one && mayTransclude(other)),
      );
    const isUnsure =
      context.views.loadedOtherwise.has(template) ||
      views.some(isShownUnseen) ||
      bound.directives.some(mayTransclude) ||
      selfAndAncestors(bound.parent).some(({ directives: around }) =>
        around.some(({ isManual, isLibrary }) => isManual && !isLibrary),
      ) ||
      directives.some((one) => !mayTransclude(one) && (one.isManual || sharesHost(one)));
    const slot = ['ngTransclude', 'ngTranscludeSlot']
      .flatMap((name) => attributeOf(element, name) ?? [])
      .find(({ name, value }) => value.text !== '' && value.text !== name.lower)?.value;
    const isComputed = slot?.text.includes(context.delimiters.start) || slot?.text.includes(HOLE);
    return isUnsure ? [] : { bound, slot: isComputed ? undefined : slot, directives, isElsewhere };
  });
}

export function mayTransclude({ options }: Directive): boolean {
  return options.isOpen || options.get('transclude') !== undefined;
}
