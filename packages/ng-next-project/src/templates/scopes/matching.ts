import { normalize } from '../../support/names.js';
import { isGlobalAttribute, isHtmlElement } from '../markup/html-names.js';
import { type Attribute, attributeOf, type Element } from '../markup/parse.js';
import { HOLE } from '../markup/snippets.js';
import { type AttributeKind, BUILT_IN_ELEMENTS, builtInKind } from '../views/built-in.js';
import type { DirectiveIndex } from '../views/directive-index.js';
import type { Directive } from '../views/directives.js';
import type { ExpressionReader, Reading } from './readings.js';

/** An element with its directives and expressions, before it has a scope. */
export interface Matched {
  readonly element: Element;
  readonly directives: readonly Directive[];
  readonly unclaimed: readonly Attribute[];
  /** Its name and those of its attributes that look like directives which no file defines. */
  readonly unknown: string[];
  readonly readings: readonly Reading[];
}

const RANGE_END = /(?<=.)(Start|End)$/;

/** Matches directives to an element, as `$compile` does. */
export class Matcher {
  constructor(
    private readonly index: DirectiveIndex,
    private readonly reader: ExpressionReader,
    /** Code often interpolates a script before it compiles it. */
    private readonly isScript: boolean,
  ) {}

  match(element: Element): Matched {
    const { name, attributes, isForeign } = element;
    const present = [name.normalized, ...attributes.map((one) => this.directiveName(one))];
    const directives = this.index.matching(name.normalized, 'E');
    const isPlain =
      isForeign || isHtmlElement(name.lower) || BUILT_IN_ELEMENTS.has(name.normalized);
    const unknown = isPlain || directives.length > 0 ? [] : [name.normalized];
    for (const one of present.slice(1)) directives.push(...this.index.matching(one, 'A'));
    for (const word of attributeOf(element, 'class')?.value.text.split(/[\s:;]+/) ?? [])
      directives.push(...this.index.matching(normalize(word), 'C'));

    const unclaimed: Attribute[] = [];
    const readings: Reading[] = [];
    attributes.forEach((attribute, index) => {
      const key = attribute.name.normalized;
      const kind = isIdle(attribute, element) ? 'text' : builtInKind(key, present);
      const given = present[index + 1];
      const claims = ({ name, bindings }: Directive): boolean =>
        name === given || bindings.has(key) || bindings.has(given);
      if (!kind && !directives.some(claims) && !key.includes(HOLE)) unclaimed.push(attribute);
      readings.push(...this.read(attribute, kind, directives, isPlain));
    });
    for (const attribute of isForeign ? [] : unclaimed)
      if (looksLikeDirective(attribute)) unknown.push(attribute.name.normalized);
    return { element, directives, unclaimed, unknown, readings };
  }

  /** `ng-attr-` hands the attribute on, and `-start` and `-end` mark a range of elements. */
  directiveName({ name: { normalized } }: Attribute): string {
    if (/^ngAttr./.test(normalized)) return normalized[6].toLowerCase() + normalized.slice(7);
    const stem = normalized.replace(RANGE_END, '');
    const isRange =
      stem !== normalized &&
      this.index.named(stem).some(({ options }) => options.isTrue('multiElement'));
    return isRange ? stem : normalized;
  }

  private read(
    { name, value }: Attribute,
    kind: AttributeKind | undefined,
    directives: Directive[],
    isPlain: boolean,
  ): Reading[] {
    const key = name.normalized;
    // A directive that waits for its template gets its attributes interpolated.
    const isLate = this.isScript || (!kind && directives.some(({ view }) => view.templateUrl));
    const interpolated = isLate ? this.reader.interpolations(value, key) : [];
    if (interpolated.length > 0) return interpolated;
    if (kind) return this.reader.builtIn(value, key, kind);
    if (/^[[(]/.test(key) && directives.some(({ isDowngraded }) => isDowngraded))
      return this.reader.builtIn(
        value,
        key,
        key[0] === '(' ? 'handler' : key[1] === '(' ? 'model' : 'late',
      );
    const bindings = directives.flatMap(({ bindings }) => bindings.get(key) ?? []);
    if (bindings[0]?.mode && bindings.every(({ mode }) => mode === bindings[0].mode))
      return this.reader.binding(value, key, bindings[0]);
    const isCustom = !isPlain || directives.length > 0 || name.lower !== key;
    return isCustom && !isGlobalAttribute(name.lower)
      ? this.reader.guess(value, key)
      : this.reader.interpolations(value, key);
  }
}

/** Only a checkbox reads these. */
function isIdle({ name }: Attribute, element: Element): boolean {
  const isForCheckbox = name.normalized === 'ngTrueValue' || name.normalized === 'ngFalseValue';
  return isForCheckbox && attributeOf(element, 'type')?.value.text.toLowerCase() !== 'checkbox';
}

function looksLikeDirective({ name }: Attribute): boolean {
  return (
    name.lower === 'translate' ||
    (/[A-Z]/.test(name.normalized) &&
      !isGlobalAttribute(name.lower) &&
      !name.lower.startsWith('data-'))
  );
}
