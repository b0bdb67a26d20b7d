import type { Kind, Role } from 'ng-next-core';
import type { Finding } from '../support/finding.js';
import type { Span } from '../support/span.js';
import type { Compilation } from '../workspace/builds.js';
import type { ContractFacts } from './contracts/facts.js';
import type { ObjectUses } from './member-uses/facts.js';
import type { Definition, Global, Injectable, Shape, Token, Value } from './value.js';
import { noOldApis, type OldApis } from './old-apis/facts.js';
import { ViewFacts } from './view-facts.js';

/** A place that hands something to the injector. */
export interface Use {
  role: Role;
  target: Value;
  place: Span;
  certain: boolean;
  definition?: Definition;
  registration?: Registration;
  /** Passed beside it, as in `$injector.invoke(fn, self, locals)`. */
  locals?: Value;
  isInterceptor?: boolean;
}

export type DecoratorLibrary = 'angular-ts-decorators' | 'ng-metadata';

export interface Registration {
  kind: Kind;
  name: Value;
  target: Value;
  module?: Value;
  place: Span;
  certain: boolean;
  origin: 'hand' | 'decorator' | 'convention' | DecoratorLibrary;
  isConditional?: boolean;
  /** Only if it is not made by hand: the decorator's options, and the default alias. */
  declared?: { options?: Value; alias?: string };
  /** For `$provide` and the like, the config block or provider that they were injected into. */
  block?: Injectable;
  /** It is an entry of an @NgModule's list, such as `{ provide, useClass }`. */
  isListed?: boolean;
  /** The class that is the token of such an entry. */
  standsFor?: Injectable;
  /** Lists that ng-metadata registers along with a component. */
  brings?: Value[];
  /** Its own `module` option, which an @NgModule does not overrule. */
  pinned?: boolean;
  /** Classes of which it gets its own instances. */
  providers?: Value;
}

export interface ModuleCall {
  name: Value;
  /** Absent when the call only looks the module up. */
  requires?: Value;
  /** Classes that an @NgModule lists, and the @NgModule class itself. */
  members?: Value[];
  owner?: Injectable;
  library?: DecoratorLibrary;
  place: Span;
  certain: boolean;
  isConditional?: boolean;
}

/** An import, a `require` or a reference to another file. */
export interface Link {
  source: string;
  place: Span;
  /** False if the compiler drops it, since only types use it. */
  runs: boolean;
  /** The name that it gives to the default export. */
  defaultName?: string;
  /** It binds no name. */
  isBare?: boolean;
  isConditional?: boolean;
  /** It may name something other than a file. */
  isOptional?: boolean;
}

/** Files that are loaded by a pattern. `test` is for their paths from `folder`, as in webpack. */
export interface Glob {
  folder: string;
  patterns: string[];
  test?: RegExp;
}

/** A `template` that is a whole module, by `require` or by `import * as`. */
export interface TemplateImport {
  source: string;
  isNamespace: boolean;
  place: Span;
}

/** What a file adds to a list or an object of another file. An item, like a computed key, has no `key`. */
export interface Alteration {
  of: Value;
  key?: string;
  value: Value;
}

/** A place that takes markup, or the URL of a template or script, which its file does not show. */
export interface UnseenSource {
  what: 'markup' | 'url' | 'script';
  place: Span;
}

/** All that a summary depends on beside the text. */
export interface SummarySettings {
  compilation: Compilation;
  /** It is read for what it provides, and nothing is said about it. */
  isLibrary: boolean;
  readsViews?: boolean;
}

/** A summary while it is being written. */
export interface Draft extends SummarySettings {
  file: string;
  /** The text that the spans count in. */
  text: string;
  comments: { start: number; end: number }[];
  /** Why it could not be read. */
  failure?: Finding;
  /** The compiler's own. */
  findings: Finding[];

  /** It has `import` or `export` statements. */
  isModule?: boolean;
  /** It needs `require` or `module` to run, so no script tag can load it. */
  isCommonJs?: boolean;
  isTest?: boolean;
  links: Link[];
  globs: Glob[];
  exports: Map<string, Value>;
  /** The variable that is its default export. */
  defaultName?: string;
  /** `export * from` */
  reexports: string[];
  /** What it shares with other scripts, by the dotted path. */
  globals: Map<string, Value>;
  /** The names that its namespaces leave unbound under Babel. */
  freeNames: Global[];

  modules: ModuleCall[];
  /** The modules whose existence it asks about, and which it so can do without. */
  probed: Value[];
  /** What it adds to a module's `requires`. */
  additions: { module: Value; requires: Value; place: Span }[];
  /** Its calls of `angular.bootstrap` and the like. */
  starts: { modules: Value; place: Span; certain: boolean }[];
  /** It may add modules to a running app, or even fetch scripts by their URLs. */
  loadsLazily?: 'modules' | 'files';

  registrations: Registration[];
  uses: Use[];
  /** Its classes, and whatever has a list of tokens. */
  injectables: Injectable[];
  definitions: Definition[];
  /** Places that hand AngularJS an options object, which may be in another file. */
  definitionUses: { target: Value; name?: Value; certain: boolean }[];
  /** The `x` of `something.resolve.x = …`, where the object is out of sight. */
  looseLocals: string[];
  /** The arguments of `$filter(…)`. */
  filterNames: { name: Value; place: Span }[];
  /** What it asks `$injector` for, while it is ready for there to be no such thing. */
  optionalTokens: Token[];
  /** The classes that it builds with `new`. */
  constructed: Value[];
  templateImports: TemplateImport[];

  alterations: Alteration[];
  /** Members that it gives the prototype of a class from another file. */
  extensions: { of: Value; shape: Shape }[];
  /** What its functions do to their parameters, by `name:position`. */
  helpers: Map<string, Shape[]>;
  /** What it does with the members of services and controllers. */
  memberUses: ObjectUses[];
  /** Only with `readsViews`. */
  contracts?: ContractFacts;
  oldApis: OldApis;
  /** The variables named like a service that it reads, and that nothing in it declares. */
  freeVariables: Global[];
  /** Those of them that it assigns to. */
  implicitGlobals: string[];
  /** Empty unless it `readsViews`. */
  views: ViewFacts;
  unseenSources: UnseenSource[];
}

/** What is kept of one script: plain data, with no syntax tree and nothing of any other file. */
export type Summary = Readonly<Draft>;

export function emptyDraft(
  file: string,
  text: string,
  { compilation, isLibrary, readsViews }: SummarySettings,
): Draft {
  return {
    compilation,
    isLibrary,
    readsViews,
    file,
    text,
    comments: [],
    findings: [],
    links: [],
    globs: [],
    exports: new Map(),
    reexports: [],
    globals: new Map(),
    freeNames: [],
    modules: [],
    probed: [],
    additions: [],
    starts: [],
    registrations: [],
    uses: [],
    injectables: [],
    definitions: [],
    definitionUses: [],
    looseLocals: [],
    filterNames: [],
    optionalTokens: [],
    constructed: [],
    templateImports: [],
    alterations: [],
    extensions: [],
    views: new ViewFacts(),
    helpers: new Map(),
    memberUses: [],
    oldApis: noOldApis(),
    freeVariables: [],
    implicitGlobals: [],
    unseenSources: [],
  };
}

/** The text with spaces in place of its comments. */
export function codeOf({ text, comments }: Summary): string {
  const pieces = comments.map(
    ({ start, end }, index) =>
      text.slice(comments[index - 1]?.end ?? 0, start) + ' '.repeat(end - start),
  );
  return pieces.join('') + text.slice(comments.at(-1)?.end ?? 0);
}
