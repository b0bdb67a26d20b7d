import type * as t from '@babel/types';
import { contains, isFunction, parametersOf, type Site, unwrap } from 'ng-next-core/syntax';
import type { Layout } from '../layout/layout.js';
import { isPlainKey } from '../layout/names.js';
import type { Step } from '../reading/body.js';
import type { Closure } from '../reading/closure.js';
import { type Edit, holds } from '../text/source-text.js';
import { quoted } from '../text/style.js';
import type { InnerEdits } from './inner-edits.js';
import type { Statement } from './statements.js';

/** The parts of a class that differ between JavaScript and TypeScript. */
export interface TypedParts {
  /** Statements that become fields with a value. */
  fields: { step: Step; statement: Statement }[];
  /** TypeScript's declarations of the other members. */
  declarations: string[];
  parameters: string;
  plainParameters: string;
}

function parametersText({ unit: { fn }, script: { text } }: Closure, edits: Edit[]): string {
  const { params, start, id } = fn.node as t.FunctionExpression;
  const given = parametersOf(fn);
  if (given.length === 0) return '()';
  const open = text.find('(', id?.end ?? start!);
  if (open < 0 || open > params[0].start!) return `(${text.slice(params[0])})`;
  const self =
    given.length < params.length
      ? [{ start: params[0].start!, end: params[1].start!, text: '' }]
      : [];
  return text.take(
    { start: open, end: text.find(')', params.at(-1)!.end!) + 1 },
    [...edits, ...self],
    start!,
  );
}

/** The type that the author gave to the object: on `this`, on its alias or as the result. */
function typeOfObject({ unit: { fn, kind }, body, script }: Closure): string | undefined {
  const first = fn.list('params').at(0);
  const annotations = [
    ...body.aliases.flatMap((id) => [id.get('typeAnnotation'), id.parent!.get('init')]),
    first && !parametersOf(fn).some(({ node }) => node === first.node)
      ? first.get('typeAnnotation')
      : undefined,
    body.result && kind !== 'filter' ? fn.get('returnType') : undefined,
  ];
  const type = annotations.map((site) => site?.get('typeAnnotation')).find(Boolean);
  const text = type && script.text.slice(type.node);
  return text && /^[\w$.]+(<.*>)?$|^\{/.test(text) ? text : text && `(${text})`;
}

/** Whether a value is the same wherever in the constructor it is worked out. */
function isLiteral(value: Site): boolean {
  return (
    !contains(
      value.node,
      (node) =>
        !/Literal$|^(Object|Array|Unary)Expression$|^ObjectProperty$|^TemplateElement$|^Identifier$/.test(
          node.type,
        ) ||
        (node.type === 'ObjectProperty' && (node.computed || node.value.type === 'Identifier')) ||
        (node.type === 'ArrayExpression' &&
          node.elements.some((item) => item?.type === 'Identifier')) ||
        (node.type === 'TemplateLiteral' && node.expressions.length > 0) ||
        (node.type === 'UnaryExpression' && node.argument.type === 'Identifier'),
    ) && !value.is('Identifier')
  );
}

export function typedParts(
  closure: Closure,
  layout: Layout,
  statements: Statement[],
  inner: InnerEdits,
  usesFields: boolean,
): TypedParts {
  const { script, instance, timing, unit } = closure;
  const { text, isTypeScript } = script;
  const { semicolon } = text.style;
  const objectType = isTypeScript ? typeOfObject(closure) : undefined;
  const keyOf = (name: string): string => (isPlainKey(name) ? name : quoted(name, text.style));

  /** As in `private count: number`. */
  function declarationOf(name: string, mark = ''): string {
    if (!isTypeScript) return keyOf(name);
    const field = layout.fields.find((one) => one.name === name && !one.publication);
    if (!field) {
      const type =
        objectType && objectType !== 'any'
          ? `${objectType}[${quoted(name, text.style)}]`
          : objectType;
      return `${keyOf(name)}${type ? `${mark}: ${type}` : ''}`;
    }
    const { id, isReassigned, step } = field.variable;
    const type = id.get('typeAnnotation')?.get('typeAnnotation');
    const isReadonly =
      !isReassigned &&
      step?.site.parent?.node.type === 'VariableDeclaration' &&
      step.site.parent.node.kind === 'const';
    return `private ${isReadonly ? 'readonly ' : ''}${name}${type ? `${mark}: ${text.slice(type.node)}` : ''}`;
  }

  // A field is set before the constructor runs, so nothing may have looked at it by then.
  const isFirstUse = (step: Step, name: string): boolean => {
    const mentions = layout.fields.find((field) => field.name === name)?.variable.mentions;
    const uses =
      mentions ?? instance.flow.members.filter((use) => use.name === name).map(({ site }) => site);
    const earlier = statements.find(({ sets }) => sets?.name === name)!.steps[0];
    return (
      earlier === step && !step.isConditional && !uses.some((site) => timing.mayPrecede(site, step))
    );
  };
  const fields = statements.flatMap((statement) => {
    const {
      sets,
      steps: [step],
    } = statement;
    const isPlain = sets && (step.value ? isLiteral(unwrap(step.value)) : isTypeScript);
    if (!usesFields || closure.exposure || !isPlain || !isFirstUse(step, sets.name)) return [];
    const code = step.value
      ? `${declarationOf(sets.name)} = ${sets.value}`
      : declarationOf(sets.name, '!');
    return [{ step, statement: { ...statement, code: code + semicolon } }];
  });

  const plainParameters = parametersText(closure, []);
  if (!isTypeScript)
    return {
      fields,
      declarations: [],
      parameters: parametersText(closure, inner.edits),
      plainParameters,
    };

  const properties = layout.fields.filter(
    ({ name, variable }) => variable.isParameter && name === variable.name,
  );
  const modifiers = properties.map(({ variable: { id }, publication }) => ({
    start: id.node.start!,
    end: id.node.start!,
    text: publication ? 'public ' : 'private ',
  }));
  const declared = new Set(
    [...properties, ...layout.methods, ...fields.map(({ statement }) => statement.sets!)].map(
      ({ name }) => name,
    ),
  );
  const own = instance.flow.members.filter(({ site }) => holds(unit.fn.node, site.node));
  const prototypeNames = instance.declared.filter(
    ({ site, method }) => method && isFunction(method) && !holds(unit.fn.node, site.node),
  );
  for (const { name } of prototypeNames) declared.add(name);
  const names = new Set(
    [...layout.fields, ...statements.flatMap(({ sets }) => sets ?? []), ...own].map(
      ({ name }) => name,
    ),
  );
  const declarations = [...names]
    .filter((name) => !declared.has(name) && name !== '*')
    .map((name) => {
      const isSet =
        statements.some(({ sets, steps }) => sets?.name === name && !steps[0].isConditional) ||
        layout.fields.some((field) => field.name === name && field.isCopied);
      const declaration = declarationOf(name, isSet ? '' : '!');
      const isTyped = isSet || declaration.includes(':');
      // A field without `declare` may be defined before the constructor runs, as an own key.
      const prefix = closure.exposure ? 'declare ' : '';
      return (
        prefix +
        (isTyped ? declaration : `${declaration}: any`).replace(prefix ? '!:' : '\0', ':') +
        semicolon
      );
    });
  return {
    fields,
    declarations,
    parameters: parametersText(closure, [...inner.edits, ...modifiers]),
    plainParameters,
  };
}
