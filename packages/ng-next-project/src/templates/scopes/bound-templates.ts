import { addTo, isHtml } from 'ng-next-core';
import type { ScriptModel } from '../../model/scripts.js';
import { kebabCase } from '../../support/names.js';
import type { InterpolationSymbols } from '../expressions/index.js';
import type { Link, Links } from '../linking/links.js';
import type { Templates } from '../linking/templates.js';
import { hasDirective } from '../markup/parse.js';
import { HOLE } from '../markup/snippets.js';
import type { Template } from '../markup/template.js';
import type { DirectiveIndex } from '../views/directive-index.js';
import type { ViewIndex } from '../views/view-index.js';
import { Binder } from './bind.js';
import type { BoundElement, BoundTemplate } from './bound.js';
import { includeOf, INCLUDING } from './included-url.js';
import { Matcher } from './matching.js';
import { ExpressionReader } from './readings.js';
import { type Assignment, Scope } from './scope.js';

export interface Parts {
  scripts: ScriptModel;
  parsed: Templates;
  links: Links;
  directives: DirectiveIndex;
  views: ViewIndex;
  delimiters: InterpolationSymbols;
}

/** Binds each template when it is first asked for, and knows which includes which. */
export class BoundTemplates {
  private readonly bound = new Map<Template, BoundTemplate>();
  private readonly byWord = new Map<string, BoundTemplate[]>();
  private readonly byMember = new Map<string, Assignment[]>();
  private readonly byName = new Map<string, BoundElement[]>();
  private readonly includes = new Map<BoundElement, Link[]>();
  private readonly includers = new Map<Template, BoundElement[]>();

  constructor(
    private readonly parts: Parts,
    private readonly parentsOf: (template: Template) => readonly Scope[],
  ) {}

  of(template: Template): BoundTemplate {
    let bound = this.bound.get(template);
    if (bound) return bound;
    const { scripts, directives, views, delimiters } = this.parts;
    const isConverted = views.showing(template).some(({ shown }) => shown.by === 'directive');
    const braces = isHtml(template.place.file) ? 'unsure' : 'converted';
    const reader = new ExpressionReader(delimiters, isConverted ? braces : undefined);
    const root = new Scope(() => this.parentsOf(template));
    // A hole may hold a loop, or a form.
    if (template.source.text.includes(HOLE)) root.opened({ is: 'unreadable' });
    bound = {
      template,
      root,
      elements: [],
      expressions: [],
      assignments: [],
      regions: [],
      faults: reader.faults,
    };
    this.bound.set(template, bound);
    const matcher = new Matcher(directives, reader, template.isScript);
    new Binder(bound, matcher, reader, scripts).siblings(template.nodes, root);
    return bound;
  }

  /** Those whose text has the word, which spares binding the rest. */
  mentioning(word: string): BoundTemplate[] {
    if (!this.byWord.has(word)) {
      const all = [...this.parts.parsed.all].filter(({ source }) => source.text.includes(word));
      this.byWord.set(
        word,
        all.map((template) => this.of(template)),
      );
    }
    return this.byWord.get(word)!;
  }

  /** The references that may assign a member of that name, on whatever their root is. */
  assigningMember(name: string): Assignment[] {
    if (!this.byMember.has(name)) {
      const assignments = this.mentioning(name).flatMap((bound) => bound.assignments);
      this.byMember.set(
        name,
        assignments.filter(({ reference }) => reference.path[0]?.name === name),
      );
    }
    return this.byMember.get(name)!;
  }

  /** The elements that have the name, as their own, an attribute's or that of a directive's class. */
  elementsWith(name: string): BoundElement[] {
    if (!this.byName.has(name)) this.byName.set(name, this.findElements(name));
    return this.byName.get(name)!;
  }

  private findElements(name: string): BoundElement[] {
    const isClass = this.parts.directives.matching(name, 'C').length > 0;
    return [...this.parts.parsed.all]
      .filter(
        ({ names, source }) =>
          names.has(name) || (isClass && source.text.includes(kebabCase(name))),
      )
      .flatMap((template) => this.of(template).elements)
      .filter(
        ({ element, directives }) =>
          hasDirective(element, name) || directives.some((one) => one.name === name),
      );
  }

  linksOf(element: BoundElement): readonly Link[] {
    return this.includes.get(element) ?? [];
  }

  includersOf(template: Template): readonly BoundElement[] {
    return this.includers.get(template) ?? [];
  }

  /** A URL may come from a scope that only another include shows, so those are tried again. */
  followIncludes(): void {
    const { parsed } = this.parts;
    const seen = new Set<Template>();
    let waiting: BoundElement[] = [];
    for (let before = -1; before < this.includers.size;) {
      before = this.includers.size;
      waiting = waiting.filter((element) => !this.follow(element));
      for (const template of parsed.all) {
        if (seen.has(template)) continue;
        seen.add(template);
        if (![...template.names].some((name) => INCLUDING.test(name))) continue;
        waiting.push(...this.of(template).elements.filter((element) => !this.follow(element)));
      }
    }
    // Includes may have brought more templates.
    this.byName.clear();
  }

  /** Returns whether it is settled. */
  private follow(element: BoundElement): boolean {
    const include = includeOf(element);
    if (!include) return true;
    const links = this.parts.links.ofUrl(include.url, include.place, include.isSure);
    this.includes.set(element, links);
    const found = new Set(links.flatMap((link) => link.templates));
    for (const template of found) addTo(this.includers, template, element);
    return include.isSure || found.size > 0;
  }
}
