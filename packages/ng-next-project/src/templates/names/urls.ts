import type { Link } from '../linking/links.js';
import { templateSymbol } from './symbols.js';
import { expected, found, missing, type TemplateUse } from './use.js';

/** A URL that leads nowhere for some reason short of a fault is listed among what was not checked. */
export function urlUses(link: Link): TemplateUse[] {
  const { url, place: span, target, gap } = link;
  if (url === undefined && gap === undefined) return [];
  const answer = target
    ? found(templateSymbol(target, url!))
    : link.missing
      ? missing(link.missing.suggestion)
      : expected(gap!);
  const spelling = span.end - span.start === url?.length ? 'exact' : 'indirect';
  return [{ kind: 'template', role: 'url', name: url ?? '*', span, spelling, link, ...answer }];
}
