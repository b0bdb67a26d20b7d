import { type Members, noMembers } from '../../model/members.js';
import type { Callable, Shape, Value } from '../../summary/value.js';
import { type Span, startOf } from '../../support/span.js';
import type { Template } from '../markup/template.js';
import type { States } from '../views/states.js';
import type { ScopeOwner, View } from '../views/view.js';
import type { BoundElement } from './bound.js';
import type { BoundTemplates, Parts } from './bound-templates.js';
import { Scope } from './scope.js';

const ANYWHERE = { is: 'anywhere' } as const;

/** Says what the scope of each template inherits from: pages, states, includes and modals. */
export class OuterScopes {
  private readonly scopes = new Map<View, Scope>();
  private readonly pageless: Scope;
  private readonly anywhere: Scope;
  private rootScope?: Scope;
  private outlets?: { element: BoundElement; states: Set<string | undefined> }[];

  constructor(
    private readonly parts: Parts & { states: States },
    private readonly bound: BoundTemplates,
  ) {
    this.pageless = new Scope(() => [this.root]).opened({ is: 'unseen-page' });
    this.anywhere = new Scope(() => [this.root]).opened(ANYWHERE);
  }

  get root(): Scope {
    if (this.rootScope) return this.rootScope;
    const { running, members, workspace } = this.parts.scripts;
    const scope = noMembers();
    for (const { views, isLibrary } of running) {
      const { doubt } = scope;
      // Code hands the root scope to much that gives it nothing.
      for (const shape of views.rootScopes)
        members.addShape(scope, { ...shape, lentTo: undefined });
      if (isLibrary) scope.doubt = doubt;
    }
    return (this.rootScope = new Scope().with(ownerWith(scope, startOf(workspace.host.root))));
  }

  of(template: Template): Scope[] {
    const { views } = this.parts;
    const parents = [
      ...views.showing(template).map((view) => this.ofView(view)),
      ...this.bound.includersOf(template).map(({ scope }) => scope),
    ];
    if (views.loadedOtherwise.has(template)) return [...parents, this.anywhere];
    if (parents.length > 0) return parents;
    // Routes do not nest, so only a page can be around their outlet.
    return [
      template.isPage ? this.root : template.names.has('ngView') ? this.pageless : this.anywhere,
    ];
  }

  /** Nothing is seen to show it. */
  isUntied(template: Template): boolean {
    return this.of(template).every((scope) => scope === this.anywhere);
  }

  ofView(view: View): Scope {
    let scope = this.scopes.get(view);
    if (!scope) {
      let parents: Scope[] | undefined;
      this.scopes.set(view, (scope = new Scope(() => (parents ??= this.around(view))).with(view)));
    }
    return scope;
  }

  /** Forgets what was worked out before every include was known. */
  reset(): void {
    this.scopes.clear();
    this.outlets = undefined;
  }

  /** The states whose views a template is shown in. A page gives `''`, and doubt `undefined`. */
  statesOf(start: Template): Set<string | undefined> {
    const { views, scripts } = this.parts;
    const states = new Set<string | undefined>();
    const templates = new Set([start]);
    for (const template of templates) {
      const around = [...this.bound.includersOf(template)];
      const shown = views.showing(template).flatMap((view) => {
        if (view.shown.by !== 'directive') return view;
        const { name } = view.shown;
        const sites = this.bound.elementsWith(name);
        const routed = views.all.filter(
          (one) => one.component && scripts.evaluator.text(one.component) === name,
        );
        around.push(...sites);
        return sites.length + routed.length > 0 ? routed : view;
      });
      for (const view of shown) states.add(view.shown.by === 'state' ? view.shown.name : undefined);
      for (const element of around) templates.add(element.template);
      if (around.length + shown.length === 0) states.add(template.isPage ? '' : undefined);
    }
    return states;
  }

  private around({ shown }: View): Scope[] {
    const scopesOf = (name: string, otherwise: Scope): Scope[] => {
      const elements = this.bound.elementsWith(name);
      return elements.length > 0 ? elements.map(({ scope }) => scope) : [otherwise];
    };
    switch (shown.by) {
      case 'directive':
        return shown.isIsolate ? [] : scopesOf(shown.name, this.anywhere);
      case 'route':
        return scopesOf('ngView', this.pageless);
      case 'state':
        return this.aroundState(shown.name, shown.outlet);
      case 'router':
        return [...scopesOf('uiView', this.pageless), ...scopesOf('ngView', this.pageless)];
      case 'modal':
        return shown.scope ? this.ofValue(shown.scope) : [this.root];
      default:
        return [this.anywhere];
    }
  }

  /** A plain view fills an outlet of the parent, and a named one may fill that of any ancestor. */
  private aroundState(name: string, outlet: string): Scope[] {
    const { states, views } = this.parts;
    const outlets = (this.outlets ??= this.bound
      .elementsWith('uiView')
      .map((element) => ({ element, states: this.statesOf(element.template) })));
    const of = (state: string | undefined): Scope[] =>
      outlets.flatMap((one) => (one.states.has(state) ? one.element.scope : []));
    const isAbsolute = /[@!^]/.test(outlet);
    const target = /@([\w.-]*)$/.exec(outlet)?.[1];
    const found: Scope[] = [];
    const first = target ?? (isAbsolute ? name : states.parentOf(name));
    for (const ancestor of new Set([first, ...states.ancestorsOf(first)])) {
      const scopes = of(ancestor);
      found.push(...scopes);
      if (scopes.length > 0 && (!isAbsolute || target !== undefined)) break;
      if (scopes.length > 0) continue;
      if (ancestor === '') return [...found, this.pageless, ...of(undefined)];
      if (states.named(ancestor).length === 0) return [this.anywhere];
      const own = views.all.filter(({ shown }) => shown.by === 'state' && shown.name === ancestor);
      found.push(...own.map((view) => this.ofView(view)));
      // Its outlet is in a template that was not found.
      if (
        own.some(
          (view) => (view.templateUrl ?? view.template) && views.templatesOf(view).length === 0,
        )
      )
        found.push(this.anywhere);
    }
    return found;
  }

  /** The scopes that a value in a script may be, such as the option `scope` of a modal. */
  private ofValue(value: Value, depth = 0): Scope[] {
    if (depth > 8) return [this.anywhere];
    const inner = (part: Value): Scope[] => this.ofValue(part, depth + 1);
    switch (value.kind) {
      case 'either':
        return value.items.flatMap(inner);
      case 'parameter':
        if (/rootScope/.test(value.callable.parameters[value.index].name ?? '')) return [this.root];
        return this.ofCode((callable) => callable === value.callable);
      case 'member': {
        const { key, of } = value;
        if (/rootScope|^\$root$/.test(key)) return [this.root];
        if (!/^[_$]*scope$/.test(key) || of.kind !== 'shape') return [this.anywhere];
        return this.ofCode(
          ({ instance }) => instance === of.shape || instance.parts?.includes(of.shape) === true,
        );
      }
      case 'call':
        return /^(extend|assign)$/.test(value.name ?? '') && value.args.length > 0
          ? inner(value.args[0])
          : [this.anywhere];
      case 'shape':
        return value.shape.parentScope ? [this.ofChild(value.shape, inner)] : [this.anywhere];
      default:
        return [this.anywhere];
    }
  }

  private ofChild(shape: Shape, scopesOf: (value: Value) => Scope[]): Scope {
    const members = noMembers();
    this.parts.scripts.members.addShape(members, shape);
    const parents = scopesOf(shape.parentScope!);
    return new Scope(() => parents).with(ownerWith(members, shape.span!));
  }

  /** The scopes that a controller or link function gets, with what their templates assign. */
  private ofCode(isIt: (callable: Callable) => boolean): Scope[] {
    const { views, directives } = this.parts;
    const owns = ({ controller }: ScopeOwner): boolean =>
      controller?.members.callables.some(isIt) === true;
    const linked = directives.own().filter(({ links }) => links.some((link) => link && isIt(link)));
    const scopes = [
      ...[...views.all.filter(owns), ...linked.map(({ view }) => view)].flatMap((view) => [
        this.ofView(view),
        ...views.templatesOf(view).map((template) => this.bound.of(template).root),
      ]),
      ...this.bound
        .elementsWith('ngController')
        .flatMap(({ controller, scope }) => (controller && owns(controller) ? scope : [])),
    ];
    return scopes.length > 0 ? scopes : [this.anywhere];
  }
}

function ownerWith(scope: Members, place: Span): ScopeOwner {
  return { place, aliases: new Map(), scope, files: new Set() };
}
