import type { Template } from '../linking/templates.js';
import { isGlobalAttribute, isHtmlElement } from '../markup/html-names.js';
import type { Attribute, Element, MarkupNode } from '../markup/parse.js';
import { HOLE } from '../markup/snippets.js';
import type { BindingTarget } from '../model.js';
import { normalize } from '../../support/names.js';
import { type AttributeKind, BUILT_IN_ELEMENTS, builtInKind } from '../views/built-in.js';
import type { Directive } from '../views/directives.js';
import type { Registry } from '../views/registry.js';
import type { ExpressionReader, Reading } from './readings.js';

/** An element with its directives and expressions, or a run of text with its interpolations. */
export interface Compiled {
  readonly element?: Element;
  readonly directives: readonly Directive[];
  /** The attributes that are neither a directive nor a binding. */
  readonly unclaimed: readonly Attribute[];
  /** It is an element that no file defines. */
  readonly isUnknown?: boolean;
  /** It has a directive that no file defines, as far as its name shows. */
  readonly hasStranger: boolean;
  readonly readings: readonly Reading[];
  readonly children: readonly Compiled[];
}

/** The element that an attribute stands on. */
interface Host {
  directives: Directive[];
  /** It is one of HTML's or AngularJS's own. */
  isPlain: boolean;
  isScript?: boolean;
}

const NOTHING = { directives: [], unclaimed: [], hasStranger: false, children: [] };

export function attributeOf(element: Element | undefined, name: string): Attribute | undefined {
  return element?.attributes.find((attribute) => attribute.name.normalized === name);
}

/** As an element or as an attribute. */
export function hasDirective(element: Element | undefined, name: string): boolean {
  return element?.name.normalized === name || attributeOf(element, name) !== undefined;
}

export function eachNode(nodes: readonly Compiled[], visit: (node: Compiled) => void): void {
  for (const node of nodes) {
    visit(node);
    eachNode(node.children, visit);
  }
}

/** Matches directives to markup, as `$compile` does, once for each template. */
export class Compiler {
  private readonly compiled = new Map<Template, Compiled[]>();

  constructor(
    private readonly registry: Registry,
    private readonly reader: ExpressionReader,
  ) {}

  of(template: Template): Compiled[] {
    if (!this.compiled.has(template))
      this.compiled.set(template, this.all(template.nodes, template));
    return this.compiled.get(template)!;
  }

  private all(nodes: readonly MarkupNode[], template: Template): Compiled[] {
    const compiled: Compiled[] = [];
    for (const node of nodes) {
      if (!('name' in node)) {
        const readings = this.reader.interpolations(node);
        if (readings.length > 0) compiled.push({ ...NOTHING, readings });
      } else if (isBindable(node)) compiled.push(this.element(node, template));
    }
    return compiled;
  }

  private element(element: Element, template: Template): Compiled {
    const { name, attributes, isForeign } = element;
    const present = [name.normalized, ...attributes.map(directiveName)];
    const directives = this.registry.matching(name.normalized, 'E');
    const isPlain =
      isForeign || isHtmlElement(name.lower) || BUILT_IN_ELEMENTS.has(name.normalized);
    const isKnown = isPlain || directives.length > 0;
    for (const one of present.slice(1)) directives.push(...this.registry.matching(one, 'A'));
    directives.push(...this.ofClasses(element));

    const host = { directives, isPlain, isScript: template.isScript };
    const unclaimed: Attribute[] = [];
    const readings: Reading[] = [];
    attributes.forEach((attribute, index) => {
      const key = attribute.name.normalized;
      const kind = isIdle(attribute, element) ? 'text' : builtInKind(key, present);
      const claims = ({ name, bindings }: Directive): boolean =>
        name === present[index + 1] || bindings.has(key);
      if (!kind && !directives.some(claims) && !key.includes(HOLE)) unclaimed.push(attribute);
      for (const reading of this.read(attribute, kind, host)) readings.push(reading);
    });
    const hasStranger = !isKnown || (!isForeign && unclaimed.some(looksLikeDirective));
    const isTerminal =
      name.lower === 'script' ||
      name.lower === 'style' ||
      directives.some(({ isTerminal, isManual }) => isTerminal && !isManual);
    const children = isTerminal ? [] : this.all(element.children, template);
    return { element, directives, unclaimed, isUnknown: !isKnown, hasStranger, readings, children };
  }

  private ofClasses(element: Element): Directive[] {
    const { classes } = this.registry;
    const words = classes.size > 0 && attributeOf(element, 'class')?.value.text.split(/[\s:;]+/);
    return (words || [])
      .filter((word) => classes.has(word))
      .flatMap((word) => this.registry.matching(normalize(word), 'C'));
  }

  private read({ name, value }: Attribute, kind: AttributeKind | undefined, host: Host): Reading[] {
    const { directives, isPlain, isScript } = host;
    const key = name.normalized;
    // A directive that waits for its template gets its attributes interpolated, and code often
    // interpolates a script before it compiles it.
    const isLate = isScript || (!kind && directives.some(({ view }) => view.templateUrl));
    const interpolated = isLate ? this.reader.interpolations(value, key) : [];
    if (interpolated.length > 0) return interpolated;
    if (kind) return this.reader.builtIn(value, key, kind);
    const bindings = directives.map(({ bindings }) => bindings.get(key)).filter(Boolean);
    const mode = bindings[0]?.mode;
    if (mode && bindings.every((binding) => binding!.mode === mode))
      return this.reader.binding(value, key, bindings[0] as BindingTarget);
    const isCustom = !isPlain || directives.length > 0 || name.lower !== key;
    return isCustom && !isGlobalAttribute(name.lower)
      ? this.reader.guess(value, key)
      : this.reader.interpolations(value, key);
  }
}

/** `ng-attr-` hands the attribute on, directives included. */
function directiveName({ name }: Attribute): string {
  const { normalized } = name;
  return /^ngAttr./.test(normalized)
    ? normalized[6].toLowerCase() + normalized.slice(7)
    : normalized;
}

/** Only a checkbox reads these. */
function isIdle({ name }: Attribute, element: Element): boolean {
  const isForCheckbox = name.normalized === 'ngTrueValue' || name.normalized === 'ngFalseValue';
  return isForCheckbox && attributeOf(element, 'type')?.value.text.toLowerCase() !== 'checkbox';
}

function looksLikeDirective({ name }: Attribute): boolean {
  return (
    name.lower === 'translate' || (/[A-Z]/.test(name.normalized) && !isGlobalAttribute(name.lower))
  );
}

function isBindable(element: Element): boolean {
  const classes = attributeOf(element, 'class')?.value.text ?? '';
  return !attributeOf(element, 'ngNonBindable') && !classes.includes('ng-non-bindable');
}
