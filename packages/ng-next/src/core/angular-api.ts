// The parts of AngularJS that the runtime uses, private ones included.
import type * as ng from 'angular';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an injected function takes whatever its tokens give
export type Callable<Result = unknown> = ((...args: any[]) => Result) & Annotated;
export type Dictionary<Value = unknown> = Record<string, Value>;
export type Instance = Dictionary;

interface Annotated {
  $inject?: readonly string[];
  /** The compiler writes this on a base class that has no other need of the runtime. */
  $$types?: Dictionary<string>;
}

export interface Class extends NewableFunction, Annotated {
  $$ngIsClass?: boolean;
}

/** Anything that an injector calls or builds. */
export type Target = Class | Callable;
export type Injectable = Target | readonly (string | Target)[];

export interface Scope extends Omit<ng.IScope, '$watch' | '$watchCollection'> {
  $watch(watched: unknown, listener?: Callable, deep?: boolean, label?: unknown): () => void;
  $watchCollection(watched: unknown, listener: Callable): () => void;
  $$destroyed?: boolean;
  $$asyncQueue: unknown[];
  $$applyAsyncQueue: unknown[];
}

export interface Locals extends Dictionary {
  $scope?: Scope;
  $element?: JQLite;
  $attrs?: ng.IAttributes;
}

export interface Expression extends Callable {
  literal?: boolean;
  constant?: boolean;
  /** The parts of a literal or a filter call, which a watch compares in its place. */
  inputs?: Expression[];
  $stateful?: boolean;
  /** Ours: it reads from an instance, for @Watch. */
  isOnInstance?: boolean;
}

export type Parse = (expression: unknown, interceptor?: Expression) => Expression;

interface Provide {
  constant(name: string, value: unknown): void;
  decorator(name: string, decorator: Injectable): void;
  provider(name: string, provider: Injectable | object): void;
  service(name: string | Dictionary<Injectable>, service?: Injectable): unknown;
}

interface Services {
  $browser: { defer(task: () => void, millis: number): unknown };
  $exceptionHandler: (error: unknown) => void;
  $httpProvider: { $get: Injectable; interceptors: (string | Injectable)[] };
  $injectorProvider: { $get(): Injector };
  $interval: ng.IIntervalService;
  $locationProvider: { html5Mode(mode: unknown): void };
  $parse: Parse;
  $provide: Provide;
  $q: ng.IQService;
  $rootScope: Scope;
  $timeout: ng.ITimeoutService;
}

export interface GetService {
  <Token extends keyof Services>(token: Token): Services[Token];
  <Service = unknown>(token: string): Service;
}

export interface Injector {
  get: GetService;
  has(token: string): boolean;
  annotate(injectable: Injectable, strictDi?: boolean, name?: string): string[];
  strictDi?: boolean;
  invoke(injectable: Injectable, self?: unknown, locals?: Locals, name?: string): unknown;
  instantiate(injectable: Injectable, locals?: Locals, name?: string): Instance;
  /** Missing until the first run blocks have run. */
  loadNewModules(modules: (string | Injectable)[]): void;
  modules: Dictionary<Module | undefined>;
}

/** A call that a module has queued: `provider[method](...args)`. */
export type Entry = [provider: string, method: string, args: ArrayLike<unknown>];

export interface Queues {
  _invokeQueue: Entry[];
  _configBlocks: Entry[];
  _runBlocks: Injectable[];
}

type Recipe =
  | 'animation'
  | 'component'
  | 'constant'
  | 'controller'
  | 'decorator'
  | 'directive'
  | 'factory'
  | 'filter'
  | 'provider'
  | 'service'
  | 'value';

export interface Module extends Queues, Record<Recipe, (name: string, what: unknown) => unknown> {
  name: string;
  requires: string[];
  config(block: Injectable): unknown;
  run(block: Injectable): unknown;
}
