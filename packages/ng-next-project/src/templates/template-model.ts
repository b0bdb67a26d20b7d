import { addTo, isHtml } from 'ng-next-core';
import type { ShownController } from '../model/member-uses.js';
import type { ScriptModel } from '../model/scripts.js';
import type { NameIndex, ProjectSymbol } from '../model/symbols.js';
import type { InterpolationSymbols } from './expressions/index.js';
import { HtmlFiles, type TemplateOptions } from './linking/html-files.js';
import { Links } from './linking/links.js';
import { SelectedNames } from './linking/selected-names.js';
import { Templates } from './linking/templates.js';
import { spanOfWhole } from './markup/snippets.js';
import type { Template } from './markup/template.js';
import { attributeUses } from './names/attributes.js';
import type { Context } from './names/context.js';
import { controllerUses, viewUses } from './names/controllers.js';
import { elementUses } from './names/elements.js';
import { ExpressionUses } from './names/expressions.js';
import { type Sight, sightAt } from './names/in-sight.js';
import { OpenScopes } from './names/open-scopes.js';
import { RegisteredNames } from './names/registered-names.js';
import { callUses, linkUses, scriptStateUses } from './names/states.js';
import { bindingSymbol, stateSymbol } from './names/symbols.js';
import { Untraced } from './names/untraced.js';
import { urlUses } from './names/urls.js';
import type { Site, TemplateUse, UseOf } from './names/use.js';
import type { BoundElement, BoundTemplate } from './scopes/bound.js';
import { BoundTemplates } from './scopes/bound-templates.js';
import { OuterScopes } from './scopes/outer-scopes.js';
import type { BoundExpression } from './scopes/scope.js';
import { DirectiveIndex } from './views/directive-index.js';
import { findViews } from './views/find-views.js';
import { States } from './views/states.js';
import { ViewIndex } from './views/view-index.js';

/**
 * The templates of a project, tied to its scripts. Making one only links them. A template is bound
 * and its names are resolved when something asks for it, and each method that takes a `file` does
 * no more work than that file needs.
 */
export class TemplateModel implements NameIndex, Context {
  readonly files: HtmlFiles;
  /** Those of interpolation. */
  readonly delimiters: InterpolationSymbols = { start: '{{', end: '}}' };
  readonly parsed: Templates;
  readonly links: Links;
  readonly directives: DirectiveIndex;
  readonly states: States;
  readonly views: ViewIndex;
  readonly bound: BoundTemplates;
  readonly outer: OuterScopes;
  readonly registered: RegisteredNames;
  readonly selected: SelectedNames;
  private readonly untraced: Untraced;
  private readonly open: OpenScopes;
  private readonly inMarkup = new Map<Template, TemplateUse[]>();
  private readonly byFile = new Map<string | undefined, TemplateUse[]>();
  private readonly byRole = new Map<string | undefined, Map<string, TemplateUse[]>>();

  constructor(
    readonly scripts: ScriptModel,
    options: TemplateOptions,
  ) {
    for (const { views } of scripts.running) Object.assign(this.delimiters, views.delimiters);
    this.files = new HtmlFiles(scripts.workspace, options, scripts.loader.sources);
    this.parsed = new Templates(this.files, this.delimiters.start === '{{');
    this.links = new Links(scripts, this.parsed, this.files);
    this.directives = new DirectiveIndex(scripts);
    this.states = new States(scripts);
    this.views = new ViewIndex(
      findViews(scripts, this.directives, this.states),
      this.links,
      scripts,
    );
    this.registered = new RegisteredNames(scripts, this.directives);
    this.selected = new SelectedNames(scripts, this.files.folders);
    this.bound = new BoundTemplates(this, (template) => this.outer.of(template));
    this.outer = new OuterScopes(this, this.bound);
    this.untraced = new Untraced(this);
    this.open = new OpenScopes(this, this.untraced);
    this.bound.followIncludes();
    this.outer.reset();
    // A file outside the checked paths is checked too if a script shows it.
    for (const template of this.parsed.all) {
      const isShown =
        this.views.showing(template).length > 0 ||
        this.bound.includersOf(template).some((one) => this.isReported(one.template.place.file));
      if (isShown) this.parsed.outside.delete(template.place.file);
    }
  }

  /** Those that have a part in the file, or all that are checked. */
  templates(file?: string): BoundTemplate[] {
    return [...this.parsed.all]
      .filter(({ place, files }) =>
        file === undefined ? this.isReported(place.file) : files.has(file),
      )
      .map((template) => this.bound.of(template));
  }

  elements(file?: string): BoundElement[] {
    return this.templates(file).flatMap(({ elements }) => elements);
  }

  expressions(file?: string): BoundExpression[] {
    return this.templates(file).flatMap(({ expressions }) => expressions);
  }

  uses(file?: string): TemplateUse[] {
    if (!this.byFile.has(file)) {
      const all = [
        ...this.usesInScripts(file),
        ...this.templates(file).flatMap((one) => this.usesIn(one)),
      ];
      this.byFile.set(
        file,
        all.filter(({ span }) => (file ?? span.file) === span.file),
      );
    }
    return this.byFile.get(file)!;
  }

  usesAs<Role extends Site['role']>(role: Role, file?: string): UseOf<Role>[] {
    if (!this.byRole.has(file)) {
      const groups = new Map<string, TemplateUse[]>();
      for (const use of this.uses(file)) addTo(groups, use.role, use);
      this.byRole.set(file, groups);
    }
    return [...(this.byRole.get(file)!.get(role) ?? [])] as UseOf<Role>[];
  }

  usesIn(bound: BoundTemplate): TemplateUse[] {
    let uses = this.inMarkup.get(bound.template);
    if (uses) return uses;
    const expressions = new ExpressionUses(bound, this, this.untraced, this.open);
    uses = [
      ...bound.elements.flatMap((element) => [
        ...elementUses(element, this),
        ...attributeUses(element, this),
        ...controllerUses(element, this),
        ...linkUses(element, this),
        ...this.bound.linksOf(element).flatMap(urlUses),
      ]),
      ...bound.expressions.flatMap((expression) => expressions.of(expression)),
      ...bound.expressions.flatMap((expression) => callUses(expression, this)),
    ];
    this.inMarkup.set(bound.template, uses);
    return uses;
  }

  /** The states and bindings, and whatever else markup leads to that scripts do not register. */
  symbols(): ProjectSymbol[] {
    const states = this.stateSymbols();
    const bindings = this.directives
      .own()
      .flatMap((one) => [...one.bindings.values()].map((binding) => bindingSymbol(binding, one)));
    const used = this.uses().flatMap(({ kind, resolution }) =>
      resolution.is === 'found' && /^(member|local|template)$/.test(kind) ? resolution.symbols : [],
    );
    return [...new Map([...used, ...bindings, ...states].map((one) => [one.id, one])).values()];
  }

  stateSymbols(): ProjectSymbol[] {
    const names = new Set(this.states.all.map(({ name }) => name));
    return [...names].flatMap((name) =>
      name.includes('*') ? [] : stateSymbol(this.states.named(name)),
    );
  }

  /** Each controller as its views have it, with their bindings among its members. */
  shownControllers(): ShownController[] {
    const names = new Map(this.directives.own().map(({ view, name }) => [view, name]));
    return this.views.all.flatMap((view) =>
      view.controller
        ? { members: view.controller.members, scope: view.scope, directive: names.get(view) }
        : [],
    );
  }

  /** Nothing if the place is in no template. */
  scopeAt(file: string, offset: number): Sight | undefined {
    // A script inside a page comes after that page.
    const bound = this.templates(file).findLast(({ template }) => {
      const span = spanOfWhole(template.source);
      return span.file === file && span.start <= offset && offset <= span.end;
    });
    return bound && sightAt(bound, file, offset);
  }

  isReported(file: string): boolean {
    return (
      !this.parsed.outside.has(file) && (isHtml(file) || !this.scripts.files.get(file)?.isLibrary)
    );
  }

  private usesInScripts(file?: string): TemplateUse[] {
    if (file !== undefined && !this.scripts.files.has(file)) return [];
    const files = this.scripts.running.flatMap((one) =>
      one.isLibrary || (file ?? one.file) !== one.file ? [] : one.file,
    );
    const uses = [
      ...this.views.all.flatMap((view) => viewUses(view, this)),
      ...this.views.links.flatMap(urlUses),
      ...files.flatMap((one) => scriptStateUses(one, this)),
    ];
    const key = ({ role, name, span }: TemplateUse): string =>
      `${role} ${name} ${span.start} ${span.file}`;
    return [...new Map(uses.map((use) => [key(use), use])).values()];
  }
}
