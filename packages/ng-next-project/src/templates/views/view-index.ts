import { addTo } from 'ng-next-core';
import type { ScriptModel } from '../../model/scripts.js';
import type { Link, Links } from '../linking/links.js';
import type { Template } from '../markup/template.js';
import type { FoundViews } from './find-views.js';
import type { View } from './view.js';

/** Ties the project's views to their templates. */
export class ViewIndex {
  readonly all: readonly View[];
  /** Every way from a script to a template. */
  readonly links: Link[];
  /** The templates that code also loads for some purpose that has not been followed. */
  readonly loadedOtherwise = new Set<Template>();
  private readonly byTemplate = new Map<Template, View[]>();
  private readonly templates = new Map<View, Template[]>();

  constructor({ views, otherUrls }: FoundViews, links: Links, { running }: ScriptModel) {
    this.all = views;
    this.links = [...links.cached];
    // Inline templates come first, as they may hold the scripts that URLs name.
    for (const view of views)
      for (const markup of [view.template ?? [], view.compiled].flat())
        this.tie(view, links.ofTemplate(markup, view.place));
    for (const view of views)
      if (view.templateUrl) this.tie(view, links.ofUrl(view.templateUrl, view.place));
    for (const { url, place } of otherUrls) this.links.push(...links.ofUrl(url, place));

    const followed = new Set(this.links.map(({ place, url }) => `${place.file} ${url}`));
    for (const { value, place } of running.flatMap((summary) => summary.views.required)) {
      const link = value.kind === 'import' && links.ofImport(value, place);
      if (!link || link.templates.length === 0 || followed.has(`${place.file} ${link.url}`))
        continue;
      this.links.push(link);
      for (const template of link.templates) this.loadedOtherwise.add(template);
    }
  }

  showing(template: Template): readonly View[] {
    return this.byTemplate.get(template) ?? [];
  }

  templatesOf(view: View): readonly Template[] {
    return this.templates.get(view) ?? [];
  }

  private tie(view: View, links: Link[]): void {
    this.links.push(...links);
    for (const template of new Set(links.flatMap(({ templates }) => templates))) {
      addTo(this.byTemplate, template, view);
      addTo(this.templates, view, template);
    }
  }
}
