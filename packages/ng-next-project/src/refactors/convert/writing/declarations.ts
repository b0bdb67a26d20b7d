import { kindOf, parametersOf } from 'ng-next-core/syntax';
import type { Layout } from '../layout/layout.js';
import { keyText } from '../layout/names.js';
import type { Closure } from '../reading/closure.js';
import { holds } from '../text/source-text.js';
import { quoted } from '../text/style.js';
import { parameterProperties } from './parameters.js';
import type { Statement } from './statements.js';

/** TypeScript gives these options of a directive a type that fits by itself. */
const PLAIN_OPTIONS = /^(restrict|template|templateUrl|controllerAs|priority|terminal|replace)$/;

/** The type that the author gave to the object: on `this`, on its alias or as the result. */
function typeOfObject({ unit: { fn, kind }, body, script }: Closure): string | undefined {
  const parameters = fn.list('params');
  const self = parameters.length > parametersOf(fn).length ? parameters[0] : undefined;
  const annotations = [
    ...body.aliases.flatMap((id) => [id.get('typeAnnotation'), id.parent!.get('init')]),
    self?.get('typeAnnotation'),
    body.result && kind !== 'filter' ? fn.get('returnType') : undefined,
  ];
  const type = annotations.map((site) => site?.get('typeAnnotation')).find(Boolean);
  if (!type) return undefined;
  const text = script.text.slice(type.node);
  return type.is('TSTypeReference', 'TSTypeLiteral', 'TSAnyKeyword') ? text : `(${text})`;
}

/** An object literal had all that its type asks for, and so has the class. */
export function heritageOf(closure: Closure): string {
  const type =
    closure.body.result && closure.script.isTypeScript ? typeOfObject(closure) : undefined;
  return type && /^[A-Z_a-z$][\w$.]*(<.*>)?$/.test(type) && type !== 'any'
    ? `implements ${type} `
    : '';
}

/** Declares the members of a class in TypeScript, with the types that they had before. */
export class Declarations {
  private readonly objectType?: string;

  constructor(
    private readonly closure: Closure,
    private readonly layout: Layout,
  ) {
    this.objectType = typeOfObject(closure);
  }

  /** As in `private count: number`. One that is not set at once gets a type in any case. */
  of(name: string, isSet: boolean): string {
    const { script, exposure } = this.closure;
    const field = this.layout.fields.find((one) => one.name === name && !one.publication);
    const type = this.typeOf(name) ?? (isSet ? undefined : 'any');
    const isConstant =
      field && kindOf(field.variable.step?.site.parent ?? script.program) === 'const';
    const access = field ? (isConstant ? 'private readonly ' : 'private ') : '';
    // Without `declare`, a field may be defined before the constructor runs, as an own key.
    const mark = isSet || exposure || /^any$|\bundefined$/.test(type!) ? '' : '!';
    const head = (exposure ? 'declare ' : '') + access + keyText(name, script.text.style);
    return type ? `${head}${mark}: ${type}` : head;
  }

  /** Those of the members that are neither a method, a parameter nor among `written`. */
  rest(statements: readonly Statement[], written: readonly string[]): string[] {
    const { closure, layout } = this;
    const { instance, unit, script } = closure;
    const onPrototype = instance.declared.filter(({ site }) => !holds(unit.fn.node, site.node));
    const known = [...parameterProperties(layout), ...layout.methods, ...onPrototype];
    const skipped = new Set(['*', ...written, ...known.map(({ name }) => name)]);
    const set = [
      ...layout.fields.filter(({ isCopied }) => isCopied),
      ...statements.flatMap(({ sets, steps }) => (sets && !steps[0].isConditional ? sets : [])),
    ].map(({ name }) => name);
    const used = [...layout.fields, ...instance.declared, ...instance.flow.members];
    return [...new Set([...set, ...used.map(({ name }) => name)])]
      .filter((name) => !skipped.has(name) && !(name in {}))
      .map((name) => this.of(name, set.includes(name)) + script.text.style.semicolon);
  }

  private typeOf(name: string): string | undefined {
    const { objectType, closure, layout } = this;
    const { text } = closure.script;
    const field = layout.fields.find((one) => one.name === name && !one.publication);
    const own = field?.variable.id.get('typeAnnotation')?.get('typeAnnotation');
    if (field) return own && text.slice(own.node);
    if (closure.unit.kind === 'directive' && PLAIN_OPTIONS.test(name)) return undefined;
    if (objectType === undefined || objectType === 'any') return objectType;
    return `${objectType}[${quoted(name, text.style)}]`;
  }
}
