import type { HtmlFiles } from './linking/html-files.js';
import { isHtml } from './linking/html-files.js';
import type { Links } from './linking/links.js';
import { readMarkup, type Template, type Templates } from './linking/templates.js';
import { isPage } from './markup/parse.js';
import type { Showing, Walk } from './scopes/walk.js';
import type { Registry } from './views/registry.js';
import type { View } from './views/view.js';

const ANGULARJS_MARKUP = /[\s<](data-)?(ng|ui)[-:][a-z-]+(\s*=\s*["']|[\s>])|text\/ng-template/i;
const ANGULAR_MARKUP =
  /\s(\*ng[A-Z]|\[\(?ng[A-Z]|\(click\)=)|<ng-(container|content|template)[\s>]/;
const PAGE_PARTS = /ng-(app|controller|template)/i;

/**
 * Parses the HTML files that look like AngularJS's, so that their `text/ng-template` scripts are
 * known. Returns those outside the checked paths, which are read only for what they declare.
 */
export function loadHtml(files: HtmlFiles, templates: Templates): Set<string> {
  const outside = new Set<string>();
  for (const file of files.all) {
    if (!isHtml(file) || files.isIgnored(file)) continue;
    const markup = readMarkup(files.host, file);
    const isGiven = files.isGiven(file);
    if (!(isGiven ? ANGULARJS_MARKUP : PAGE_PARTS).test(markup) || ANGULAR_MARKUP.test(markup))
      continue;
    templates.ofFile(file, markup);
    if (!isGiven) outside.add(file);
  }
  return outside;
}

export interface Shown {
  showings: Showing[];
  /** The templates that code leads to. */
  linked: Set<Template>;
  /** The views of which no template was found. */
  blind: View[];
}

/** Walks each template with each view that shows it, and then those that nothing is seen to show. */
export function showAll(
  registry: Registry,
  templates: Templates,
  links: Links,
  walk: Walk,
  progress?: { show(done: number, total: number): void },
): Shown {
  const { views, otherUrls } = registry;
  // Inline templates come first, as they may hold the scripts that URLs name.
  const inline = views.map(({ template, compiled = [], place }) =>
    [template ?? [], compiled].flat().flatMap((markup) => links.ofTemplate(markup, place)),
  );
  const showings: Showing[] = [];
  const reached = new Set<Template>();
  const show = (template: Template, view?: View): void => {
    const showing = walk.show(
      template,
      view ?? (isPage(template.source.text) ? 'page' : undefined),
    );
    showings.push(showing);
    for (const other of showing.reached.keys()) reached.add(other);
  };
  const blind = views.filter((view, index) => {
    progress?.show(index + 1, views.length);
    const { templateUrl, place } = view;
    const own = [...inline[index], ...(templateUrl ? links.ofUrl(templateUrl, place) : [])];
    for (const template of own) show(template, view);
    return own.length === 0;
  });
  const linked = new Set(reached);
  for (const { url, place } of otherUrls)
    for (const one of links.ofUrl(url, place)) linked.add(one);

  // Those that include others come first, so that an included one is not taken for a stray.
  const includers = [...templates.all()].filter(({ source }) => /ng[-:]include/i.test(source.text));
  const pages = includers.filter(({ source }) => isPage(source.text));
  for (const template of [...pages, ...includers]) if (!reached.has(template)) show(template);
  // Whatever else shows one of these may well have another controller.
  for (const template of new Set(links.unfollowed())) {
    linked.add(template);
    show(template);
  }
  for (const template of templates.all()) if (!reached.has(template)) show(template);
  return { showings, linked, blind };
}
