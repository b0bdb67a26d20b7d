import type { auto, IModule } from 'angular';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the injector is untyped by nature
export type Untyped = any;
export type Dictionary<Value = Untyped> = Record<string, Value>;
export type Callable = ((...args: Untyped[]) => Untyped) & Dictionary;
export type Class = (new (...args: Untyped[]) => Untyped) & Dictionary;

export interface Injector {
  get(token: string): Untyped;
  has(token: string): boolean;
  annotate(injectable: Untyped): string[];
  invoke(injectable: Untyped, self?: unknown, locals?: Dictionary, name?: string): Untyped;
  instantiate(injectable: Untyped, locals?: Dictionary, name?: string): Untyped;
  loadNewModules(modules: Parameters<auto.IInjectorService['loadNewModules']>[0]): void;
  modules: Dictionary<Module>;
}

export interface Module extends IModule {
  _invokeQueue: [provider: string, method: string, args: ArrayLike<Untyped>][];
  $$phases?: Phase[];
}

/** All that ng-next keeps about one injector. Features hang their own caches here. */
export interface App extends Dictionary {
  providers: Injector;
  injector: Injector;
  joined: Set<Declaration>;
}

/** Puts `load` at the point in a module's queues where declarations of this phase take effect. */
export type Phase = (module: Module, load: (app: App) => void) => void;

/** What the compiler knew about a class. `name` and `module` are defaults. */
export interface Origin {
  label: string;
  name?: string;
  module?: string;
  controllerAs?: string;
  /** The method or static member that carries the decorator. */
  key?: string;
  isStatic?: boolean;
  needsNoInstance?: boolean;
  /** Helpers for rarely used options; listing them here lets bundlers drop the rest. */
  extras?: ((declaration: Declaration) => void)[];
}

export interface Declaration {
  target: Class;
  origin: Origin;
  name: Untyped;
  options: Dictionary;
  phase: Phase;
  /** `late` is set when the class arrives in an app that is already running. */
  register(app: App, late?: boolean): void;
  /** What the injector calls it, if it can be injected. */
  token?: string;
  /** The token gives an instance of the class, so a parameter's type can stand for it. */
  isService?: boolean;
  isComponent?: boolean;
  /** The @NgModule that lists it. */
  owner?: string;
  /** The existing module it was last placed in. */
  home?: string;
  reported?: boolean;
}

export interface Registry extends Dictionary {
  declarations: Declaration[];
  /** Started and not yet destroyed. */
  apps: App[];
}
