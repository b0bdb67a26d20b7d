import { hasDirective } from '../markup/parse.js';
import type { Template } from '../markup/template.js';
import type { Context } from '../names/context.js';
import type { BoundElement } from '../scopes/bound.js';
import type { View } from '../views/view.js';
import { directiveOf, hostsOf } from './definitions.js';
import { isSwitched, selfAndAncestors } from './walk.js';

/** Tells the views that come and go from those that last as long as their app. */
export class Lifetimes {
  private readonly templates = new Map<Template, boolean>();

  constructor(private readonly context: Context) {}

  viewMayEnd(view: View): boolean {
    const { context } = this;
    const { shown } = view;
    if (shown.by === 'state') return this.mayBeLeft(shown.name);
    const directive = directiveOf(view, context);
    const hosts = directive ? hostsOf(directive, context) : [];
    if (hosts.length > 0) return hosts.some((host) => this.elementMayEnd(host));
    const routed = context.views.all.filter(
      ({ component }) => component && context.scripts.evaluator.text(component) === directive?.name,
    );
    if (directive && routed.length > 0) return routed.some((one) => this.viewMayEnd(one));
    // A page that was not read may hold it.
    return !directive || !/^(app|root|main)$|(App|Root)$/.test(directive.name);
  }

  elementMayEnd(start: BoundElement): boolean {
    const comesAndGoes = (bound: BoundElement): boolean =>
      isSwitched(bound) || hasDirective(bound.element, 'ngRepeat');
    return selfAndAncestors(start).some(comesAndGoes) || this.templateMayEnd(start.template);
  }

  private templateMayEnd(template: Template): boolean {
    if (!this.templates.has(template)) {
      this.templates.set(template, false);
      const { views, bound } = this.context;
      const mayEnd =
        views.showing(template).some((view) => this.viewMayEnd(view)) ||
        bound.includersOf(template).some((one) => this.elementMayEnd(one));
      this.templates.set(template, mayEnd);
    }
    return this.templates.get(template)!;
  }

  /** A state that all others are below is never left. */
  private mayBeLeft(name: string): boolean {
    const { states } = this.context;
    const others = states.all.filter((state) => state.name !== name);
    return (
      others.length === 0 || others.some((one) => !states.ancestorsOf(one.name).includes(name))
    );
  }
}
