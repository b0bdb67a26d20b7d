import { parametersOf } from 'ng-next-core/syntax';
import type { Layout, Method } from '../layout/layout.js';
import { accessor, keyText } from '../layout/names.js';
import type { Step } from '../reading/body.js';
import type { Closure } from '../reading/closure.js';
import type { PrototypeMethod } from '../reading/definition.js';
import {
  commentLines,
  commentsAround,
  type Remarks,
  shareComments,
  withComments,
} from '../text/comments.js';
import { rangeOf, type SourceText } from '../text/source-text.js';
import { Declarations } from './declarations.js';
import { fieldsAmong } from './fields.js';
import { type InnerEdits, innerEdits } from './inner-edits.js';
import { aliasLine, gapBeforeBody, methodText } from './method-text.js';
import { modifierEdits, parameterProperties, parametersText } from './parameters.js';
import { type Statement, statementsOf } from './statements.js';

const NO_REMARKS: Remarks = { leading: [], trailing: [] };

function prototypeRemarks(
  { site, statement }: PrototypeMethod,
  all: PrototypeMethod[],
  text: SourceText,
): Remarks {
  const around = commentsAround(text, rangeOf(statement.node));
  if (site === statement) return around;
  const siblings = all.filter((one) => one.statement === statement).map((one) => one.site.node);
  const index = siblings.indexOf(site.node);
  const { leading, trailing } = shareComments(text, rangeOf(statement.node), siblings.map(rangeOf))[
    index
  ];
  return { leading: index === 0 ? [...around.leading, ...leading] : leading, trailing };
}

/** Writes the members of one class. Each comment of the function goes with the step that it is at. */
export class ClassWriter {
  private readonly text: SourceText;
  private readonly inner: InnerEdits;
  private readonly statements: Statement[];
  /** For each statement, and then those that follow all. A method takes its own away. */
  private readonly remarks: Remarks[];

  constructor(
    private readonly closure: Closure,
    private readonly layout: Layout,
    private readonly prototype: PrototypeMethod[],
  ) {
    this.text = closure.script.text;
    this.inner = innerEdits(
      closure,
      layout,
      [...layout.methods, ...prototype].map(({ fn }) => fn),
    );
    this.statements = statementsOf(closure, layout, this.inner);
    const body = rangeOf(closure.unit.fn.get('body')!.node);
    this.remarks = shareComments(
      this.text,
      body,
      this.statements.map(({ range }) => range),
    );
  }

  /** Groups of lines. Only a file that is sure to be compiled `usesFields`. */
  members(usesFields: boolean): string[][] {
    const { closure, layout, text, statements } = this;
    const methods = [...layout.methods.map((one) => this.method(one)), ...this.prototypeMethods()];
    const declarations = closure.script.isTypeScript
      ? new Declarations(closure, layout)
      : undefined;
    const fields = usesFields
      ? fieldsAmong(statements, closure, layout, declarations)
      : new Map<Statement, string>();
    const fieldLines = [...fields].flatMap(([{ steps, range }, code]) =>
      withComments(text, this.takeRemarks(steps[0]), code, range.start),
    );
    const declared =
      declarations?.rest(
        statements,
        [...fields.keys()].map(({ sets }) => sets!.name),
      ) ?? [];

    const staying = statements.map((one) => (fields.has(one) ? { ...one, code: '' } : one));
    const lastKept = staying.findLast(({ code }) => code)?.range.end ?? 0;
    const endsInMethod = lastKept === 0 || layout.methods.some(({ fn }) => fn.node.end! > lastKept);
    const closing = commentLines(text, this.remarks.at(-1)!.leading);
    const constructor = this.constructorLines(staying, endsInMethod ? [] : closing);
    const groups = [
      [...fieldLines, ...declared],
      constructor,
      ...methods,
      endsInMethod ? closing : [],
    ];
    return groups.filter((group) => group.length > 0);
  }

  private takeRemarks(step: Step | undefined): Remarks {
    const index = this.statements.findIndex(({ steps }) => steps[0] === step);
    return index < 0 ? NO_REMARKS : this.remarks.splice(index, 1, NO_REMARKS)[0];
  }

  private method({ fn, name, step, publication }: Method): string[] {
    const { text, inner } = this;
    const own = this.takeRemarks(step);
    const { leading, trailing } = this.takeRemarks(publication);
    const isPrivate =
      this.closure.script.isTypeScript && !publication && step.is !== 'scope member';
    const { start } = step.range;
    const code =
      (isPrivate ? 'private ' : '') + methodText(fn, keyText(name, text.style), text, inner, start);
    return [
      ...commentLines(text, [...leading, ...trailing]),
      ...withComments(text, own, code, start),
    ];
  }

  private prototypeMethods(): string[][] {
    const { text, inner, prototype } = this;
    return prototype.map((one) => {
      const start = one.site.node.start!;
      const code = methodText(one.fn, keyText(one.name, text.style), text, inner, start);
      return withComments(text, prototypeRemarks(one, prototype, text), code, start);
    });
  }

  /** Just the comments, if the class needs no constructor. */
  private constructorLines(staying: Statement[], closing: string[]): string[] {
    const { closure, layout, text, inner } = this;
    const { fn } = closure.unit;
    const [opening, lines] = [this.opening(), this.linesOf(staying)];
    const hasWork = opening.length > 0 || staying.some(({ code }) => code);
    if (!hasWork && parametersOf(fn).length === 0) return lines;
    const modifiers = closure.script.isTypeScript ? modifierEdits(layout) : [];
    const parameters = parametersText(fn, text, [...modifiers, ...inner.edits]);
    const gap = opening.length > 0 && lines.length > 0 ? [''] : [];
    const body = text.block([...opening, ...gap, ...lines, ...closing]);
    return [`constructor${parameters}${gapBeforeBody(fn, text)}${body}`];
  }

  /** What the constructor does before any of the function's own code. */
  private opening(): string[] {
    const { closure, layout, text } = this;
    const { semicolon } = text.style;
    const path = (name: string): string => `this${accessor(name, text.style)}`;
    const alias = this.inner.aliases.get(closure.unit.fn.node);
    const implied = closure.script.isTypeScript ? parameterProperties(layout) : [];
    return [
      ...(alias ? [aliasLine(alias, text)] : []),
      ...layout.fields
        .filter((field) => field.isCopied && !implied.includes(field))
        .map(({ name, variable }) => `${path(name)} = ${variable.name}${semicolon}`),
      ...layout.methods
        .filter(({ isBound }) => isBound)
        .map(({ name }) => `${path(name)} = ${path(name)}.bind(this)${semicolon}`),
    ];
  }

  /** The statements that stay, with a blank line wherever the author had one between them. */
  private linesOf(statements: Statement[]): string[] {
    const { text, remarks } = this;
    const lines: string[] = [];
    let isApart = false;
    let followsStub = false;
    for (const [index, { code, range, isStub = false }] of statements.entries()) {
      const start = remarks[index].leading.at(0)?.start ?? range.start;
      const before = remarks[index - 1]?.trailing.at(-1)?.end ?? statements[index - 1]?.range.end;
      isApart ||= index > 0 && text.hasBlankLine(before, start);
      const own = withComments(text, remarks[index], code, range.start);
      if (own.length === 0) continue;
      if (isApart && lines.length > 0 && !(isStub && followsStub)) lines.push('');
      lines.push(...own);
      followsStub = isStub;
      isApart = false;
    }
    return lines;
  }
}
