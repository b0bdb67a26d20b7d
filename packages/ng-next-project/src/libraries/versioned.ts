/** A library whose version matters: how to tell that version, and what each one broke. */
export interface Versioned {
  title: string;
  /** Its names with npm and Bower. */
  packages: string[];
  /** Matches the name of its script, without a version, `.min` or the extension. */
  script: RegExp;
  /** Finds the version in the comment that its script starts with. */
  banner: RegExp;
  /** Other packages bring it along, so being installed does not show that the app has it. */
  isOftenIndirect?: boolean;
  /** The library that it is released with, and whose version it has unless its own is seen. */
  partOf?: Versioned;
  changes: Change[];
}

/** Something that a version took away or altered. */
export interface Change {
  since: string;
  /** The version that undid it. */
  until?: string;
  /**
   * Code with the sign `fails` for certain, or `differs` from what its author meant. What only
   * `may-differ` is worth a look on the way to that version, and not after it.
   */
  effect: 'fails' | 'differs' | 'may-differ';
  /** Completes "AngularJS 1.6 …". */
  what: string;
  fix: string;
  /** One of these three shows that an app relies on the old ways. */
  code?: CodeSign;
  markup?: MarkupSign;
  tokens?: string[];
  /** By the text at fault, the text that does the same in the new version. */
  becomes?: Record<string, string>;
  /** A call or a module that brings the old ways back, or a pattern for such packages and scripts. */
  restoredBy?: { code?: CodeSign; module?: string; script?: RegExp };
  /** It matters only to an app with one of these modules. */
  needs?: string[];
  /** It does not matter to an app that has this library too. */
  without?: Versioned;
}

/** An expression that a call is given, as far as its own file shows it. */
export interface Given {
  /** A string has `*` for each computed part. */
  readonly text?: string;
  readonly literal?: boolean | number | null;
  /** How many a function has. */
  readonly parameters?: number;
  readonly path: string | undefined;
  /** Those of an object. */
  readonly members: ReadonlyMap<string, Given>;
}

/** A use of a member. */
export interface CodeSign {
  names: string[];
  /**
   * Tested on the path to its object: a service's token, `angular` or `jQuery`, and then members and
   * calls, as in `$http.get()`. Without it, the name alone is sign enough.
   */
  on?: RegExp;
  /** It has to be called, with arguments that pass. The one that this returns is at fault. */
  given?(args: Given[]): Given | boolean | undefined;
  /** It has to be handed on without its object. */
  isDetached?: boolean;
  /** What is at fault is a member of this one in turn. A computed name is `*`. */
  member?: RegExp;
  /** The object may come from a function of the project, in any file. */
  isTraced?: boolean;
}

/** An attribute, by its normalised name. */
export interface MarkupSign {
  attributes: string[];
  element?: RegExp;
  value?: RegExp;
  /** Other attributes that the element has, or with `false` lacks. */
  beside?: Record<string, RegExp | boolean>;
}
