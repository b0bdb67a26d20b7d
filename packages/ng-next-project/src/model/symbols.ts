import type { Span } from '../support/span.js';

export type SymbolKind =
  /** Whatever can be injected: a service, a value or a provider. */
  | 'token'
  | 'module'
  | 'controller'
  | 'filter'
  /** A directive or a component. */
  | 'directive'
  | 'binding'
  /** Of a controller, a service or a `$scope`. */
  | 'member'
  /** What a template declares by itself, such as an alias or the variable of a loop. */
  | 'local'
  | 'state'
  | 'template';

/** Something that the project or a library defines, and that a name can lead to. */
export interface ProjectSymbol {
  /** Equal for the same symbol, however it was reached. */
  id: string;
  kind: SymbolKind;
  /** In camel case. That of a template is its file or its key in the cache. */
  name: string;
  /** The text of the name, without quotes, wherever it is given. AngularJS's own have none. */
  declarations: Span[];
  /** The whole function, class or object that it stands for. */
  definition?: Span;
  isLibrary: boolean;
}

/** Why it cannot be told what a name leads to. */
export interface Cause {
  /** A sentence. */
  reason: string;
  fix: string;
  /** The code that is out of sight, or that computes names. */
  span?: Span;
}

export type Resolution =
  | { is: 'found'; symbols: ProjectSymbol[] }
  | { is: 'missing'; suggestion?: string }
  | { is: 'unknown'; causes: Cause[] };

/** One place where code or markup names a symbol. */
export interface NameUse {
  kind: SymbolKind;
  /** As the symbol would be named. A part that is computed at run time is `*`. */
  name: string;
  /** The text of the name, without quotes or a prefix such as `data-`. */
  span: Span;
  /**
   * How the text relates to the name: `dashed` in markup, a `parameter` that injects by its name,
   * and `indirect` if the text is not the name, as with a constant or a relative state.
   */
  spelling: 'exact' | 'dashed' | 'parameter' | 'indirect';
  resolution: Resolution;
}

/** One part of the model's answers. The scripts give one, and the templates another. */
export interface NameIndex {
  symbols(): readonly ProjectSymbol[];
  /** The uses in one file, or in all. Asking for one file does no more work than it needs. */
  uses(file?: string): readonly NameUse[];
}
