import type { Edit, Expression, ObjectEntry, Statement, Variable } from 'ng-next-core';
import type { Site } from 'ng-next-core/syntax';
import { type Code, joined, rangeOf } from '../text/range.js';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function quote(text: string): string {
  // Before ES2019, these two ended a line even inside a string.
  return JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}

export function propertyKey(name: string): string {
  return IDENTIFIER.test(name) ? name : quote(name);
}

export function spellComment({ comment, text }: Edit & { type: 'set-comment' }): string {
  return comment.type === 'CommentBlock' ? `/*${text}*/` : `//${text}`;
}

/** The source of an expression, fit to be an argument. Its own parentheses are not in its range. */
export function sourceOf({ node }: Site): Code {
  return node.type === 'SequenceExpression' ? ['(', rangeOf(node), ')'] : [rangeOf(node)];
}

export interface Dialect {
  readonly source: string;
  readonly isTypeScript: boolean;
  readonly prefersSingleQuotes?: boolean;
  readonly names: ReadonlyMap<Variable, string>;
  /** Source that moves, with what it needs to keep its types. */
  moved(site: Site): Code;
}

/** Stands for the code that a `wrap` edit wraps. Compared by identity. */
export const WRAPPED = { start: -1, end: -1 };

/**
 * Turns the plan's expressions into text. In TypeScript, whatever it calls or reads a member of
 * is cast to `any`: a class declares no `$inject`, and a helper's types are not for users.
 */
export class Speller {
  constructor(private readonly dialect: Dialect) {}

  /** For code that needs no casts. */
  untyped(): Speller {
    return new Speller({ ...this.dialect, isTypeScript: false });
  }

  name(variable: Variable): string {
    return this.dialect.names.get(variable)!;
  }

  statement(statement: Statement): Code {
    if (statement.type === 'var')
      return [`var ${this.name(statement.variable)}${this.dialect.isTypeScript ? ': any' : ''};`];
    const keyword = statement.type === 'expression' ? '' : `${statement.type} `;
    return [keyword, ...this.expression(statement.value), ';'];
  }

  expression(value: Expression): Code {
    switch (value.type) {
      case 'literal':
        return [
          typeof value.value === 'string' ? this.text(value.value) : `${value.value ?? 'void 0'}`,
        ];
      case 'this':
        return ['this'];
      case 'name':
        return [value.name];
      case 'variable':
        return [this.name(value.variable)];
      case 'moved':
        return this.dialect.moved(value.site);
      case 'copy':
        return [this.dialect.source.slice(value.site.node.start!, value.site.node.end!)];
      case 'wrapped':
        return [WRAPPED];
      case 'array':
        return ['[', ...this.list(value.items), ']'];
      case 'object':
        return this.object(value.entries);
      case 'member':
        return [...this.operand(value.object), ...this.access(value.key)];
      case 'call':
        return [...this.operand(value.callee), '(', ...this.list(value.args), ')'];
      case 'new':
        return ['new ', ...this.expression(value.callee), '(', ...this.list(value.args), ')'];
      case 'function': {
        const { isTypeScript } = this.dialect;
        const typed = ['this', ...value.params].map((name) => `${name}: any`);
        const params = (isTypeScript ? typed : value.params).join(', ');
        return [`function (${params}) { return `, ...this.expression(value.returns), '; }'];
      }
      case '=': {
        // tsc lets nothing be assigned to the name of a function.
        const { left } = value;
        const target = left.type === 'name' ? this.operand(left) : this.expression(left);
        return [...target, ' = ', ...this.expression(value.right)];
      }
      case '||':
        return [...this.expression(value.left), ' || ', ...this.grouped(value.right)];
      case 'sequence':
        return ['(', ...this.list(value.items), ')'];
    }
  }

  /** What is called, or has a member read. */
  operand(value: Expression): Code {
    const code = this.grouped(value);
    if (!this.dialect.isTypeScript || value.type === 'member') return code;
    if (value.type === 'name' && value.isUndeclared) return [`(window as any).${value.name}`];
    return ['(', ...code, ' as any)'];
  }

  private text(value: string): string {
    const isSimple = this.dialect.prefersSingleQuotes && !/['"\\]/.test(value);
    return isSimple ? `'${quote(value).slice(1, -1)}'` : quote(value);
  }

  private grouped(value: Expression): Code {
    const code = this.expression(value);
    return ['=', '||', 'function'].includes(value.type) ? ['(', ...code, ')'] : code;
  }

  private list(items: readonly Expression[]): Code {
    const spelt = items.map((item) => this.expression(item));
    return joined(spelt, ', ');
  }

  private access(key: string | Expression): Code {
    if (typeof key !== 'string') return ['[', ...this.expression(key), ']'];
    return [IDENTIFIER.test(key) ? `.${key}` : `[${quote(key)}]`];
  }

  private object(entries: readonly ObjectEntry[]): Code {
    const spelt = entries.map(({ key, value }) => [
      ...(typeof key === 'string' ? [propertyKey(key)] : this.access(key)),
      ': ',
      ...this.expression(value),
    ]);
    return entries.length > 0 ? ['{ ', ...joined(spelt, ', '), ' }'] : ['{}'];
  }
}
