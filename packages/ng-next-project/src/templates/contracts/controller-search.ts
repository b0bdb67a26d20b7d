import { normalize } from '../../support/names.js';
import { isHtmlElement } from '../markup/html-names.js';
import { attributeOf, hasDirective } from '../markup/parse.js';
import { HOLE } from '../markup/snippets.js';
import type { Template } from '../markup/template.js';
import type { Context } from '../names/context.js';
import type { BoundElement } from '../scopes/bound.js';
import { BUILT_IN_ELEMENTS } from '../views/built-in.js';
import type { Directive } from '../views/directives.js';
import { hasTemplate, type View } from '../views/view.js';
import { directiveOf, hostsOf, isShownUnseen } from './definitions.js';
import type { Requirement } from './requirements.js';
import { isSwitched, selfAndAncestors } from './walk.js';

/** A controller is `possible` wherever it is not known to be lacking. */
export type Presence = 'possible' | 'lacking' | 'lacking-at-times';

/** A library may add a directive without a controller under one of these names. */
const BUILT_IN = /^(form|select|ng[A-Z].*)$/;
/** No library puts one of these around content that it is given. */
const NEVER_WRAPPED = /^(ngSwitch|ngMessages|select)$/;

/** Looks for one required controller as `$compile` does, on every way that markup is shown. */
export class ControllerSearch {
  private readonly above = new Map<Template, Presence>();
  private readonly names: string[];

  constructor(
    private readonly requirement: Requirement,
    private readonly context: Context,
  ) {
    const { name } = requirement;
    this.names = name === 'form' ? [name, 'ngForm'] : [name];
  }

  /** Code that was not read may bring it. */
  private get isForeign(): boolean {
    const { name } = this.requirement;
    const { directives, registered } = this.context;
    if (NEVER_WRAPPED.test(name)) return false;
    const named = directives.named(name);
    if (named.length > 0) return named.some(({ isLibrary }) => isLibrary);
    return (
      BUILT_IN.test(name) ||
      registered.causesOf('directive', name).length > 0 ||
      Boolean(registered.unreadLibraryWith(name))
    );
  }

  from(bound: BoundElement): Presence {
    const { reach, directive } = this.requirement;
    if (reach !== '^^' && this.mayBeOn(bound, directive)) return 'possible';
    const presence = reach === '' ? this.onHosts(bound) : this.outwards(bound.parent, bound);
    return presence === 'possible' || this.isSetByHand() ? 'possible' : presence;
  }

  /** For a component that a state shows, whose element stands inside an outlet. */
  fromOutlets(): Presence {
    return this.requirement.reach === '' || this.isSetByHand() ? 'possible' : this.aboveOutlets();
  }

  private isSetByHand(): boolean {
    const key = `$${this.requirement.name}Controller`;
    return this.context.scripts.running.some(
      ({ text, isLibrary }) => !isLibrary && text.includes(key),
    );
  }

  private provides({ name, options, view }: Directive): boolean {
    const isNamed = this.names.includes(options.text('name') ?? name);
    return isNamed && (options.isOpen || view.controller !== undefined);
  }

  /** `asker` is the directive that requires it, which is not taken to compile it in. */
  private mayBeOn({ element, directives, unclaimed }: BoundElement, asker?: Directive): boolean {
    const classes = attributeOf(element, 'class')
      ?.value.text.split(/[\s:;]+/)
      .map(normalize);
    const isWritten = (name: string): boolean =>
      (hasDirective(element, name) || classes?.includes(name) === true) &&
      (BUILT_IN.test(name) || !directives.some((one) => one.name === name));
    const { lower, normalized } = element.name;
    const isUnknown =
      directives.length === 0 && !isHtmlElement(lower) && !BUILT_IN_ELEMENTS.has(normalized);
    return (
      this.names.some(isWritten) ||
      element.attributes.some(({ name }) => name.normalized.includes(HOLE)) ||
      directives.some((one) => this.provides(one) || (one !== asker && this.mayAdd(one))) ||
      (asker !== undefined && this.mayReplaceWith(asker)) ||
      (this.isForeign &&
        (isUnknown || (this.requirement.reach !== '' && unclaimed.some(looksForeign))))
    );
  }

  /** It may compile the element anew, or replace it with one that has the controller. */
  private mayAdd(directive: Directive): boolean {
    const { options, isLibrary, isManual } = directive;
    const recompiles = isLibrary ? this.isForeign && options.get('terminal') : isManual;
    return options.isOpen || Boolean(recompiles) || this.mayReplaceWith(directive);
  }

  private mayReplaceWith(directive: Directive): boolean {
    return directive.options.isTrue('replace') && this.mayBeIn(directive, new Set());
  }

  /** Somewhere in its template, where it may be around the content that is transcluded. */
  private mayBeIn(directive: Directive, seen: Set<Directive>): boolean {
    if (seen.has(directive) || !hasTemplate(directive.view)) return false;
    seen.add(directive);
    const { views, bound } = this.context;
    const templates = views.templatesOf(directive.view);
    if (templates.length === 0) return this.isForeign || !directive.isLibrary;
    return templates.some(
      (template) =>
        this.names.some((name) => template.names.has(name)) ||
        bound
          .of(template)
          .elements.flatMap(({ directives }) => directives)
          .some((one) => this.provides(one) || this.mayBeIn(one, seen)),
    );
  }

  /** The root of a template gets the attributes of the element that it replaces. */
  private onHosts({ parent, template }: BoundElement): Presence {
    if (parent) return 'lacking';
    const { context } = this;
    const mayHave = (view: View): boolean => {
      const directive = directiveOf(view, context);
      if (!directive?.options.get('replace')) return view.shown.by === 'unknown';
      const hosts = hostsOf(directive, context);
      return hosts.length === 0 || hosts.some((host) => this.mayBeOn(host, directive));
    };
    const views = context.views.showing(template);
    const isUntied = views.length === 0 && template.nodes.length === 1;
    return isUntied || views.some(mayHave) ? 'possible' : 'lacking';
  }

  private outwards(start: BoundElement | undefined, inner: BoundElement): Presence {
    const around = selfAndAncestors(start);
    const wraps = (one: Directive): boolean =>
      one.options.get('transclude') !== undefined && this.mayBeIn(one, new Set());
    if (around.some((one) => this.mayBeOn(one) || one.directives.some(wraps))) return 'possible';
    const presence = this.aboveTemplate(inner.template);
    // The condition may well be whether the controller is there.
    const isConditional = [inner, ...around].some(isSwitched);
    return presence === 'lacking-at-times' && isConditional ? 'possible' : presence;
  }

  private aboveTemplate(template: Template): Presence {
    if (this.above.has(template)) return this.above.get(template)!;
    // A template that shows itself adds no new way.
    this.above.set(template, 'lacking');
    const { views, bound } = this.context;
    const ways = [
      ...bound.includersOf(template).map((one) => this.outwards(one, one)),
      ...views.showing(template).flatMap((view) => this.aboveView(view)),
    ];
    if (ways.length === 0)
      ways.push(template.isPage && !this.isOnBody(template) ? 'lacking' : 'possible');
    const isUnseen = template.source.text.includes(HOLE) || views.loadedOtherwise.has(template);
    const presence =
      isUnseen || ways.every((way) => way === 'possible')
        ? 'possible'
        : ways.every((way) => way === 'lacking')
          ? 'lacking'
          : 'lacking-at-times';
    this.above.set(template, presence);
    return presence;
  }

  /** Text in the head of a page, such as a server's, makes the parser lose the place of `<body>`. */
  private isOnBody({ source }: Template): boolean {
    const attributes = /<body\s[^>]*/i.exec(source.text)?.[0].match(/[\w:-]+/g) ?? [];
    return attributes.some((name) => this.names.includes(normalize(name)));
  }

  private aboveView(view: View): Presence[] {
    const { context } = this;
    if (isShownUnseen(view)) return ['possible'];
    const directive = directiveOf(view, context);
    const requiresItToo = directive?.requires.includes(this.requirement.name);
    if (directive && (this.provides(directive) || requiresItToo)) return ['possible'];
    const hosts = directive ? hostsOf(directive, context) : [];
    if (hosts.length > 0) return hosts.map((host) => this.outwards(host, host));
    // A field that nothing shows may be meant for the forms of other projects.
    if (directive && this.isForeign) return ['possible'];
    return [this.aboveOutlets()];
  }

  private aboveOutlets(): Presence {
    const outlets = ['uiView', 'ngView'].flatMap((name) => this.context.bound.elementsWith(name));
    const isAround = outlets.some((outlet) => this.outwards(outlet, outlet) !== 'lacking');
    return isAround ? 'possible' : 'lacking';
  }
}

function looksForeign({ name }: BoundElement['unclaimed'][number]): boolean {
  return /[A-Z]/.test(name.normalized) && !name.lower.startsWith('aria-');
}
