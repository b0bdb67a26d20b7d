import { addTo } from 'ng-next-core';
import type { Value } from '../../summary/value.js';
import { attributeOf, type Element, type MarkupNode } from '../markup/parse.js';
import { spanOfWhole } from '../markup/snippets.js';
import { ownerOf, type Readers, type ScopeOwner } from '../views/view.js';
import type { BoundElement, BoundTemplate } from './bound.js';
import { loopScope, manualScope, sharedScope, transcludes } from './element-scopes.js';
import type { Matched, Matcher } from './matching.js';
import type { ExpressionReader, Reading } from './readings.js';
import { referencesIn } from './references.js';
import type { BoundExpression, Scope } from './scope.js';

const has = (element: Element, name: string): boolean => attributeOf(element, name) !== undefined;

/** Gives each expression of one template its scope, in the order of AngularJS's priorities. */
export class Binder {
  constructor(
    private readonly bound: BoundTemplate,
    private readonly matcher: Matcher,
    private readonly reader: ExpressionReader,
    private readonly readers: Readers,
  ) {}

  siblings(nodes: readonly MarkupNode[], start: Scope, parent?: BoundElement): void {
    // A loop that ends in `-start` lends its scope to the siblings up to its `-end`.
    const open = [start];
    for (const node of nodes) {
      const scope = open.at(-1)!;
      if (!('name' in node)) {
        this.bound.regions.push({ source: node, scope });
        for (const reading of this.reader.interpolations(node)) this.bind(reading, scope);
      } else if (isBindable(node)) {
        const repeated = this.element(this.matcher.match(node), scope, parent);
        if (hasRangeMark(node, 'Start')) open.push(repeated);
        if (hasRangeMark(node, 'End') && open.length > 1) open.pop();
      }
    }
  }

  /** Returns the scope that the rest of a range shares. */
  private element(matched: Matched, outer: Scope, parent?: BoundElement): Scope {
    const { element, directives, unclaimed, readings } = matched;
    const first = this.bound.expressions.length;
    const isCase = has(element, 'ngSwitchWhen') || has(element, 'ngSwitchDefault');
    const repeated = manualScope(this.repeat(matched, isCase ? outer.child() : outer), matched);
    const shown = has(element, 'ngIf') || has(element, 'ngIfStart') ? repeated.child() : repeated;
    const controller = this.controller(element);
    const scope = sharedScope(shown, directives, controller);
    for (const reading of readings) {
      if (reading.loop && reading.attribute === 'ngOptions') this.loop(matched, reading, scope);
      else if (!reading.loop && !reading.perItemOf)
        this.bind(
          reading,
          /^ngIf(Start)?$/.test(reading.attribute ?? '') ? repeated : scope,
          matched,
        );
    }
    for (const { name, value } of element.attributes)
      this.bound.regions.push({
        source: value,
        scope: /^ngIf/.test(name.normalized) ? repeated : scope,
      });

    const { template } = this.bound;
    const expressions = this.bound.expressions.slice(first);
    const bound = {
      element,
      template,
      parent,
      directives,
      unclaimed,
      controller,
      scope,
      expressions,
    };
    this.bound.elements.push(bound);
    const isTerminal =
      /^(script|style)$/.test(element.name.lower) ||
      directives.some(({ options, isManual }) => options.isTrue('terminal') && !isManual);
    if (!isTerminal)
      this.siblings(element.children, transcludes(directives) ? shown.child() : scope, bound);
    return has(element, 'ngIfStart') ? shown : repeated;
  }

  private repeat(matched: Matched, outer: Scope): Scope {
    const collection = matched.readings.find((one) => one.loop && one.attribute !== 'ngOptions');
    if (collection) return this.loop(matched, collection, outer);
    // What a faulty loop was meant to declare would only add more faults.
    const isFaulty = has(matched.element, 'ngRepeat') || has(matched.element, 'ngRepeatStart');
    return isFaulty ? outer.child().opened({ is: 'unreadable' }) : outer;
  }

  private loop(matched: Matched, collection: Reading, outer: Scope): Scope {
    const inner = loopScope(outer, this.bind(collection, outer, matched));
    for (const part of matched.readings)
      if (part.perItemOf === collection) this.bind(part, inner, matched);
    return inner;
  }

  private controller(element: Element): ScopeOwner | undefined {
    const source = attributeOf(element, 'ngController')?.value;
    if (!source) return undefined;
    const place = spanOfWhole(source);
    const name: Value = { kind: 'text', text: source.text, place };
    return ownerOf(name, { place, label: 'this element' }, this.readers);
  }

  private bind(reading: Reading, scope: Scope, matched?: Matched): BoundExpression {
    const references = referencesIn(reading);
    const expression = { ...reading, scope, directives: matched?.directives ?? [], references };
    this.bound.expressions.push(expression);
    for (const reference of references) {
      const { root, path, access } = reference;
      if (access === 'write' && path.length === 0 && reading.attribute === 'ngInit') {
        const span = reading.source.spanAt(root.start, root.end);
        if (!scope.real.locals.has(root.name))
          scope.real.locals.set(root.name, { type: 'any', span });
      } else if (access === 'write' || access === 'model') {
        addTo(scope.real.assignments, root.name, { expression, reference });
        this.bound.assignments.push({ expression, reference });
      }
    }
    return expression;
  }
}

function hasRangeMark({ attributes }: Element, mark: 'Start' | 'End'): boolean {
  return attributes.some(({ name, value }) => {
    if (!name.normalized.endsWith(mark)) return false;
    const isLoop = mark === 'Start' ? /\sin\s/.test(value.text) : value.text === '';
    return /^ng(Repeat|If)/.test(name.normalized) || (isLoop && !name.normalized.startsWith('ng'));
  });
}

function isBindable(element: Element): boolean {
  const classes = attributeOf(element, 'class')?.value.text ?? '';
  return !has(element, 'ngNonBindable') && !classes.includes('ng-non-bindable');
}
