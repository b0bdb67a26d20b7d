import { spanOfPlace } from '../../support/span.js';
import { UNKNOWN, type Value } from '../../summary/value.js';
import type { Links } from '../linking/links.js';
import type { Template } from '../linking/templates.js';
import { HOLE } from '../markup/snippets.js';
import type { BoundExpression } from '../model.js';
import { type Reach, type Readers, settingOf, type View } from '../views/view.js';
import { attributeOf, type Compiled, type Compiler, hasDirective } from './compile.js';
import { directiveScope, loopScope } from './element-scopes.js';
import { includeOf } from './included-url.js';
import type { Reading } from './readings.js';
import { Scope } from './scope.js';

export interface Bound extends BoundExpression {
  readonly reading: Reading;
  readonly scope: Scope;
  /** `unknown` outside any controller of a template that nothing is seen to show. */
  readonly reach: Reach | 'unknown';
}

/** One showing of a template, with all that it includes. */
export interface Showing {
  readonly template: Template;
  /** It is a whole document. */
  readonly isPage: boolean;
  readonly expressions: Bound[];
  /** Each template that it reaches, and whether it does so with a known scope. */
  readonly reached: Map<Template, boolean>;
  /** Where a router puts other templates. */
  readonly outlets: Pick<Bound, 'scope' | 'reach'>[];
  /** It includes a template that cannot be found. */
  hasGuests: boolean;
}

interface Position extends Pick<Bound, 'scope' | 'reach'> {
  /** The templates that are being included, outermost first. */
  readonly trail: Template[];
}

const MOST_INCLUDES = 200;
/** These are evaluated before the `ng-controller` on their element. */
const BEFORE_CONTROLLER = /^ng(If|IfStart|Switch)$/;

/** Gives each expression of a template its scope. */
export class Walk {
  private showing!: Showing;
  /** Included templates wait their turn, which keeps the recursion within one template. */
  private waiting: [Template, Position][] = [];

  constructor(
    private readonly compiler: Compiler,
    private readonly links: Links,
    private readonly readers: Readers,
  ) {}

  show(template: Template, view: View | 'page' | undefined): Showing {
    this.showing = {
      template,
      isPage: view === 'page',
      expressions: [],
      reached: new Map(),
      outlets: [],
      hasGuests: false,
    };
    const scope = typeof view === 'object' ? new Scope().with(view) : new Scope();
    const reach = view === 'page' ? 'root' : (view?.reach ?? 'unknown');
    this.waiting = [[template, { scope, reach, trail: [] }]];
    for (const [next, at] of this.waiting) this.enter(next, at);
    return this.showing;
  }

  private enter(template: Template, at: Position): void {
    // A template that includes itself is followed once, as the inner scope may have more.
    const isCircular = at.trail.filter((outer) => outer === template).length > 1;
    if (isCircular) return;
    const { reached } = this.showing;
    reached.set(template, reached.get(template) || at.reach !== 'unknown');
    const trail = [...at.trail, template];
    // A hole may hold a loop, or a form.
    const reach = template.source.text.includes(HOLE) ? 'unknown' : at.reach;
    this.siblings(this.compiler.of(template), { ...at, reach, trail });
  }

  private siblings(nodes: readonly Compiled[], start: Position): void {
    // `ng-repeat-start` lends its scope to the siblings up to `ng-repeat-end`.
    const open = [start];
    for (const node of nodes) {
      const repeated = this.repeat(node, open.at(-1)!);
      if (attributeOf(node.element, 'ngRepeatStart')) open.push(repeated);
      this.node(node, repeated);
      if (attributeOf(node.element, 'ngRepeatEnd') && open.length > 1) open.pop();
    }
  }

  private bind(reading: Reading, { scope, reach }: Position): Bound {
    const { program, source, attribute, use, binding, loop } = reading;
    const bound = { program, source, attribute, use, binding, loop, reading, scope, reach };
    this.showing.expressions.push(bound);
    return bound;
  }

  private loop(node: Compiled, collection: Reading, at: Position): Position {
    const inner = { ...at, scope: loopScope(at.scope, this.bind(collection, at)) };
    for (const part of node.readings) if (part.perItemOf === collection) this.bind(part, inner);
    return inner;
  }

  private repeat(node: Compiled, at: Position): Position {
    const collection = node.readings.find((one) => one.loop && one.attribute !== 'ngOptions');
    if (collection) return this.loop(node, collection, at);
    if (!hasDirective(node.element, 'ngRepeat') && !hasDirective(node.element, 'ngRepeatStart'))
      return at;
    // The loop has a fault, and what it was meant to declare would only add more.
    return { ...at, reach: 'unknown' };
  }

  private node(node: Compiled, outer: Position): void {
    const readings = node.readings.filter(({ perItemOf }) => !perItemOf);
    // Another library's loop comes before `ng-if`, as `ng-repeat` does.
    const before = { ...outer, scope: directiveScope(outer.scope, node) };
    const at = this.controller(node, before);
    for (const reading of readings) {
      if (reading.attribute === 'ngOptions') this.loop(node, reading, at);
      else if (!reading.loop)
        this.bind(reading, BEFORE_CONTROLLER.test(reading.attribute ?? '') ? before : at);
    }
    if (hasDirective(node.element, 'uiView') || hasDirective(node.element, 'ngView'))
      this.showing.outlets.push(at);
    this.include(node, at);
    this.siblings(node.children, at);
  }

  private controller({ element }: Compiled, at: Position): Position {
    const source = attributeOf(element, 'ngController')?.value;
    if (!source) return at;
    const name: Value = { kind: 'text', text: source.text, place: spanOfPlace(source.placeAt(0)) };
    const setting = settingOf(name, undefined, 'this element', this.readers);
    this.showing.reached.set(at.trail.at(-1)!, true);
    const reach = at.reach === 'unknown' ? 'anywhere' : at.reach;
    return { ...at, reach, scope: new Scope(at.scope).with(setting) };
  }

  private include(node: Compiled, at: Position): void {
    const include = includeOf(node, at.scope);
    if (!include) return;
    const { url, place, isSure } = include;
    // Another showing, whose scope is known, may well find it.
    const isHopeless = at.reach === 'unknown' && url.kind === 'member' && url.of === UNKNOWN;
    const templates = isHopeless ? [] : this.links.ofUrl(url, place, isSure);
    const isFull = this.waiting.length > MOST_INCLUDES;
    this.showing.hasGuests ||= isFull || templates.length === 0;
    for (const template of isFull ? [] : templates) this.waiting.push([template, at]);
  }
}
