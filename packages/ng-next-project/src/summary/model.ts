import type { Place, Finding } from '../support/finding.js';
import type { DefinitionKind, Kind, Role } from 'ng-next-core';

// What is kept of a file once its syntax tree is dropped.

/** A name that the file does not declare, with the keys that follow it. */
export interface GlobalName {
  path: string[];
  /** Those around it, from the innermost outwards. */
  namespaces: string[];
  place: Place;
  /** It is written as a variable, and not as a property of `window` or of a namespace. */
  isVariable?: boolean;
}

/** Where to look for a value that one file does not show. */
export type Clue =
  | ({ is: 'global' } & GlobalName)
  | { is: 'choice'; options: Ref[] }
  /** The variable of a loop. */
  | { is: 'key' | 'item'; of: Ref }
  /** What a function from outside the file returns. */
  | { is: 'result'; of: Ref }
  /** A parameter of the function with that name. */
  | { is: 'argument'; callee: string; index: number; isMethod: boolean; file: string };

/** An expression, reduced to what matters across files. */
export type Ref =
  | { kind: 'unknown'; clue?: Clue }
  | { kind: 'text'; text: string }
  /** Parts of a string that is put together. */
  | { kind: 'joined'; parts: Ref[] }
  | { kind: 'import'; from: string; source: string; path: string[] }
  | { kind: 'member'; of: Ref; key: string }
  | { kind: 'module'; name: Ref }
  | { kind: 'list'; items: Ref[] }
  | { kind: 'object'; properties: Map<string, Ref>; definition?: Options; place?: Place }
  | { kind: 'injectable'; injectable: Injectable };

export interface Token {
  name: Ref;
  /** The class that may stand in for the name. */
  type?: string;
  /** For a field: its type. */
  declared?: Ref;
  place: Place;
}

export interface Parameter {
  name?: string;
  /** It has a default, or is marked with `?`. */
  optional: boolean;
  /** Known only where a list of tokens is too short for it. */
  isUnused?: boolean;
  type?: Ref;
  /** The name of its type, if that is like AngularJS's `IHttpService`. */
  serviceType?: string;
  place: Place;
}

export interface Injectable {
  place: Place;
  label?: string;
  isClass?: boolean;
  parameters: Parameter[];
  /** It takes any number of arguments, or is a class that leaves its constructor to its parent. */
  variadic: boolean;
  /** From the author or the compiler; absent if neither says. */
  tokens?: Token[];
  source?: 'author' | 'asked' | 'compiler' | 'computed';
  /** Where the author's list is. */
  listPlace?: Place;
  /** How the parent's tokens count, as in the compiler's annotation. */
  inherited?: 'append' | 'prefer';
  parent?: Ref;
  interfaces?: Ref[];
  statics?: Map<string, Ref>;
  /** For `["a", fn]` with `fn` in another file. */
  annotates?: Ref;
  fields: Token[];
  /** A provider's `$get`. */
  get?: Ref;
  /** Methods that are named like a hook of Angular, or almost like one of AngularJS. */
  oddHooks?: { method: string; meant: string; place: Place }[];
  hasWatches?: boolean;
  /** It has another library's decorator, which may add members and call hooks. */
  isWrapped?: boolean;
}

/** An options object of a state, route, modal or directive. */
export interface Options {
  kind: DefinitionKind;
  name?: Ref;
  parentName?: Ref;
  /** The object that it is nested in. */
  outer?: Options;
  /** `resolve` and `locals`. */
  locals: Ref[];
  /** Those of a modal, all of which Angular Material passes as locals. */
  keys?: string[];
  controller?: Ref;
  component?: Ref;
  /** Where it names its controller or component. */
  place?: Place;
  /** Seen to be handed to AngularJS, and not just shaped like it. */
  certain: boolean;
}

export interface Use {
  role: Role;
  target: Ref;
  place: Place;
  certain: boolean;
  options?: Options;
  registration?: Registration;
  /** Passed beside it, as in `$injector.invoke(fn, self, locals)`. */
  locals?: Ref;
  isInterceptor?: boolean;
}

export type DecoratorLibrary = 'angular-ts-decorators' | 'ng-metadata';

export interface Registration {
  kind: Kind;
  name: Ref;
  target: Ref;
  module?: Ref;
  place: Place;
  certain: boolean;
  origin: 'hand' | 'decorator' | 'convention' | DecoratorLibrary;
  isConditional?: boolean;
  /** For `$provide` and the like, the config block or provider that they were injected into. */
  block?: Injectable;
  /** It is an entry of an @NgModule's list, such as `{ provide, useClass }`. */
  isListed?: boolean;
  /** The class that is the token of such an entry. */
  standsFor?: Injectable;
  /** Lists that ng-metadata registers along with a component. */
  brings?: Ref[];
  /** Its own `module` option, which an @NgModule does not overrule. */
  pinned?: boolean;
  /** Classes of which it gets its own instances. */
  providers?: Ref;
}

export interface ModuleCall {
  name: Ref;
  /** Absent when the call only looks the module up. */
  requires?: Ref;
  /** Classes that an @NgModule lists, and the @NgModule class itself. */
  members?: Ref[];
  owner?: Injectable;
  library?: DecoratorLibrary;
  place: Place;
  certain: boolean;
  isConditional?: boolean;
}

/** An import, a `require` or a reference to another file. */
export interface Link {
  source: string;
  place: Place;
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

export interface FileFacts {
  file: string;
  isLibrary: boolean;
  /** False if the project's build annotates nothing, or only what is marked. */
  annotates: boolean;
  /** Why it could not be parsed. */
  failure?: Finding;
  /** It has `import` or `export` statements. */
  isModule?: boolean;
  /** It needs `require` or `module` to run, so no script tag can load it. */
  isCommonJs?: boolean;
  isTest?: boolean;
  links: Link[];
  globs: Glob[];
  globals: Map<string, Ref>;
  /** The names that its namespaces leave unbound under Babel. */
  freeNames: GlobalName[];
  /** The classes that it builds with `new`. */
  constructed: Ref[];
  /** Its calls of `angular.bootstrap` and the like. */
  starts: { modules: Ref; place: Place; certain: boolean }[];
  /** What it adds to a module's `requires`. */
  additions: { module: Ref; requires: Ref; place: Place }[];
  /** It may add modules to a running app, or even fetch scripts by their URLs. */
  loadsLazily?: 'modules' | 'files';
  exports: Map<string, Ref>;
  /** The variable that is its default export. */
  defaultName?: string;
  /** `export * from` */
  reexports: string[];
  injectables: Injectable[];
  uses: Use[];
  options: Options[];
  optionsUses: { target: Ref; name?: Ref; certain: boolean }[];
  registrations: Registration[];
  modules: ModuleCall[];
  findings: Finding[];
}
