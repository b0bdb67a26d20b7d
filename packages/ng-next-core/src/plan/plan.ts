import type * as t from '@babel/types';
import type { Site } from '../syntax/site.js';

/** How compiled code reaches the runtime: by `import`, by `require` or as the global `ngNext`. */
export type Linkage = 'import' | 'require' | 'global';

/** A variable that the edits declare. Its identity is this object, and the writer names it. */
export interface Variable {
  /** What to make a name from that the file does not use, such as `_hint` or `_hint2`. */
  readonly hint: string;
  /** The file does not use the hint itself, so that is the name. */
  readonly isFree?: boolean;
}

export type Expression =
  | { readonly type: 'literal'; readonly value: string | number | boolean | undefined }
  | { readonly type: 'this' }
  /** A name that exists already: a function or class, `Object`, `ngNext` or `arguments`. */
  | {
      readonly type: 'name';
      readonly name: string;
      /** A global that the file never mentions, so a type checker may not know it. */
      readonly isUndeclared?: boolean;
    }
  | { readonly type: 'variable'; readonly variable: Variable }
  /** Source that moves here, with the edits inside it. It may be a spread. */
  | { readonly type: 'moved'; readonly site: Site }
  /** A copy of a short expression such as `a.b`, without its comments. */
  | { readonly type: 'copy'; readonly site: Site }
  /** In a `wrap` edit, the code that is wrapped. */
  | { readonly type: 'wrapped' }
  | { readonly type: 'array'; readonly items: readonly Expression[] }
  | { readonly type: 'object'; readonly entries: readonly ObjectEntry[] }
  /** `object.key` for a string, and `object[key]` for an expression. */
  | { readonly type: 'member'; readonly object: Expression; readonly key: string | Expression }
  | {
      readonly type: 'call' | 'new';
      readonly callee: Expression;
      readonly args: readonly Expression[];
      /** Where a source map should point. */
      readonly origin?: Site;
    }
  | { readonly type: '=' | '||'; readonly left: Expression; readonly right: Expression }
  /** `function (params) { return returns; }` */
  | { readonly type: 'function'; readonly params: readonly string[]; readonly returns: Expression }
  | { readonly type: 'sequence'; readonly items: readonly Expression[] };

export interface ObjectEntry {
  /** Any text, so it may need quotes. An expression is a computed key. */
  readonly key: string | Expression;
  readonly value: Expression;
}

export type Statement =
  | { readonly type: 'expression' | 'return' | 'throw'; readonly value: Expression }
  | { readonly type: 'var'; readonly variable: Variable };

/** A statement for the top of the file. */
export type Load =
  | {
      readonly type: 'import';
      readonly source: string;
      readonly names: readonly { readonly imported: string; readonly variable: Variable }[];
      /** Only the bundler knows the source, and a type checker does not. */
      readonly isUntyped?: boolean;
    }
  | {
      readonly type: 'require';
      readonly source: string;
      readonly variable: Variable;
      /** The file is TypeScript's CommonJS, where the form is `import x = require()`. */
      readonly asImport: boolean;
      readonly isUntyped?: boolean;
    }
  /** `export {}`, without which a module that loses its last import would turn into a script. */
  | { readonly type: 'empty-export' };

export interface LeadingField {
  readonly key: string;
  readonly value: Expression;
  /** The declaration to move there, less its `!` or `declare`. Without it the field is new. */
  readonly existing?: Site;
}

export type Edit =
  /** Names the function or class of `export default function () {}`. */
  | { readonly type: 'name-default'; readonly site: Site; readonly variable: Variable }
  /** `site` is a statement in a list. Insertions on one side of it keep their order. */
  | {
      readonly type: 'insert';
      readonly side: 'before' | 'after';
      readonly site: Site;
      readonly statement: Statement;
    }
  /**
   * Puts `wrapper`, which holds `wrapped` once, in place of an expression. A later wrap of the
   * same site goes around an earlier one. `{ a }` has to become `{ a: … }` first, and the method
   * of `{ a() {} }` has to become `{ a: function () {} }`.
   */
  | {
      readonly type: 'wrap';
      readonly site: Site;
      readonly form: 'expression' | 'shorthand' | 'method';
      readonly wrapper: Expression;
    }
  /** Turns an arrow that has no use for `this` into a function, before any `wrap` of it. */
  | { readonly type: 'to-function'; readonly site: Site }
  /** Puts the only argument of a call in place of the call. */
  | { readonly type: 'unwrap'; readonly site: Site }
  /** Puts a string in place of an expression that comes to one. */
  | { readonly type: 'replace'; readonly site: Site; readonly value: Expression }
  /** Takes a decorator, field, statement, specifier, property or declarator out of its list. */
  | { readonly type: 'remove'; readonly site: Site }
  /** Changes what stands between a comment's delimiters. A comment that `isBlank` goes. */
  | {
      readonly type: 'set-comment';
      readonly comment: t.Comment;
      readonly text: string;
      readonly isBlank: boolean;
    }
  /** Replaces the initialiser of a field. `value` may hold the old one, as `moved`. */
  | { readonly type: 'set-value'; readonly site: Site; readonly value: Expression }
  /** Replaces the statements of a method, which stops being `async` or a generator. */
  | { readonly type: 'set-body'; readonly site: Site; readonly statement: Statement }
  /** Puts fields before all other members of a class. */
  | { readonly type: 'lead-fields'; readonly site: Site; readonly fields: readonly LeadingField[] }
  /** Turns the body of a loop, `site`, into `{ statement; site }`. */
  | { readonly type: 'prepend'; readonly site: Site; readonly statement: Statement }
  /** Turns a statement into `try { site } finally { statement }`. */
  | { readonly type: 'finally'; readonly site: Site; readonly statement: Statement }
  /**
   * Leaves each field without its initialiser, and assigns that to `this` in the constructor's
   * body `site`: first of all, or right `after` the statement that calls `super`.
   */
  | {
      readonly type: 'move-initialisers';
      readonly site: Site;
      readonly fields: readonly Site[];
      readonly after?: Site;
    };

/** All that a writer has to do to one file. Every site is one of the tree as it was analysed. */
export interface Plan {
  /** Every variable that the loads and edits mention. */
  readonly variables: readonly Variable[];
  readonly loads: readonly Load[];
  readonly edits: readonly Edit[];
}
