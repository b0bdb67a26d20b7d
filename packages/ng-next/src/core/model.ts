import type {
  Class,
  Dictionary,
  Entry,
  GetService,
  Injectable,
  Injector,
  Instance,
  Locals,
  Module,
  Queues,
  Scope,
  Target,
} from './angular-api.js';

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
  /** The file of this @NgModule bootstraps it. */
  isBootstrapped?: boolean;
  /** Helpers for rarely used options; listing them here lets bundlers drop the rest. */
  extras?: Extra[];
}

export type Extra = (declaration: Declaration) => void;

/** One call of a module's method that a class stands for. */
export interface Declaration {
  target: Class;
  origin: Origin;
  name: string;
  options: Dictionary;
  /** Makes the call that a person would have written. */
  register(module: Module): void;
  /** The queue that the call adds to. */
  queue: keyof Queues;
  /** For one that belongs at the front of that queue: how many of its entries stay ahead. */
  leads?: (queue: Entry[]) => number;
  /** What the injector calls it, if it can be injected. */
  token?: string;
  /** The token gives an instance of the class, so a parameter's type can stand for it. */
  isService?: boolean;
  isComponent?: boolean;
  isByName?: boolean;
  /** Asked as each injector loads the module. Without it, every injector gets the class. */
  admit?: (app: App, declaration: Declaration) => boolean;
  /** The @NgModule that lists it. */
  owner?: string;
  /** Its module, if that existed at the time, and the last entry that the queue had then. */
  seenModule?: Module;
  follows?: unknown;
  /** The module that has it now, and what `register` queued there. */
  module?: Module;
  entries?: Entry[];
  isReported?: boolean;
}

/** One call of a class or function by an injector. */
export interface Construction {
  app: App;
  injector: Injector;
  target: Target;
  record: ClassRecord;
  /** The target as the injector is to get it, with or without an array of tokens. */
  injectable: Injectable;
  locals: Locals;
  /** `$controller` asks, and not a service's provider or the app's own code. */
  isController: boolean;
  /** Nobody passed locals, which is how AngularJS builds a service. */
  isService: boolean;
  /** The bare instance that `$controller` makes first if bindings are to follow. */
  draft?: Instance;
  /** One of its fields holds the injector, or will ask it for a service that is still being built. */
  asksLater?: boolean;
}

/** Where an instance gets its services and its scope from. */
export type Context = Pick<Construction, 'app' | 'injector' | 'locals' | 'asksLater'>;

export type Step = (construction: Construction, proceed: () => unknown) => unknown;

export interface Member {
  /** A subclass's member replaces an inherited one with the same id. */
  id: string;
  owner: Class;
  stage: number;
  act(instance: Instance, context: Construction): void;
}

/** What a subclass starts with. A change replaces the value, so that the parent keeps its own. */
export interface Traits {
  steps?: (Step | undefined)[];
  members?: Member[];
  /** The class names that parameters are typed with. */
  types?: Dictionary<string>;
  /** The methods that @Expose leaves out. */
  hidden?: string[];
  /** The controllers that @Require fields ask for. */
  required?: Dictionary<string>;
  /** Instances remember their context. */
  isTracked?: boolean;
  /** As a service, it starts with the app. */
  isEager?: boolean;
  isInterceptor?: boolean;
}

/** All that is known about a class, or about a method that is injected. */
export interface ClassRecord {
  target: Target;
  traits: Traits;
  declarations: Declaration[];
  /** Directive options from its decorators. */
  layers?: Dictionary[];
  /** The name of the module, for an @NgModule. */
  moduleName?: string;
  isExtended?: boolean;
  /** A component or a service lists it in `providers`. */
  isOwned?: boolean;
  /** The compiler saw another file register it. */
  isByHand?: boolean;
}

/** What the modules of an app register without ng-next. */
export interface HandRegistrations {
  scanned: Set<Module>;
  /** Classes, and keys of a role and a name, each with the module that registers it. */
  found: Map<unknown, Module>;
  componentControllers: Set<unknown>;
}

export interface EagerServices {
  /** Registered and not yet built, by name. */
  waiting: Map<string, { record: ClassRecord; isAsked?: boolean }>;
  /** Starts the hooks of those that are built. */
  starters: (() => void)[];
  /** The services under construction, the innermost last. */
  building: string[];
  /** The names of constants, which win over a service whichever comes first. */
  constants: Set<string>;
  /** One is waiting that no run block will start. */
  needsDigest?: boolean;
}

/** One injector. The optional parts belong to features that an app may not use. */
export interface App {
  providers: Injector;
  injector: Injector;
  /** `injector.get`, without the loading of a lazy chunk that is under way. */
  peek: GetService;
  /** What takes effect only once: features, and declarations however often their module loads. */
  joined: Set<Declaration | Feature>;
  isRunning?: boolean;
  /** Missing if the injector has no root element, or a stub for `$rootScope`. */
  rootScope?: Scope;
  /** Methods that load a lazy chunk before they run, by their owners. */
  watched?: Set<object>;
  byHand?: HandRegistrations;
  /** The keys, of a role and a name, that conventional classes have taken. */
  byName?: Set<string>;
  skipped?: Set<Declaration>;
  services?: EagerServices;
  waitingProviders?: Map<string, () => void>;
  /** The label of the default state or route, by the router's provider. */
  defaults?: Dictionary<string>;
  /** The `this` of decorated methods, at config time and afterwards. */
  configHosts?: Map<Class, Instance>;
  runHosts?: Map<Class, Instance>;
  digest?: { isPending: boolean; lastAt: number };
  inZone?: boolean;
}

export interface AppReference {
  deref(): App | undefined;
}

/** A part of the runtime that has to prepare each injector or module. */
export interface Feature {
  onConfig?(app: App): void;
  onRun?(app: App): void;
  /** Sees, and may add to, the declarations that are about to go into one module. */
  onPlace?(declarations: Declaration[]): void;
}

/** The @NgModules that a lazy chunk has created so far. */
export interface LateModules {
  candidates: { name: string; apps: App[]; isSure: boolean }[];
  /** Modules that are meant for an app of their own. */
  apart: string[];
}

/** All that is known about one copy of AngularJS. */
export interface Registry {
  declarations: Declaration[];
  /** Not in a module yet, in the order in which they are to take effect. */
  pending: Set<Declaration>;
  /** The apps that have started, held weakly. */
  started: AppReference[];
  /** Those of them that have a root scope, until it is destroyed. */
  readonly apps: App[];
  features: Map<string, Feature>;
  /** The modules that have been looked for since the last loading. */
  lookups: Map<string, Module | undefined>;
  /** The page's `ng-app` over the same time, or "" for none. */
  pageModule?: string;
  /** A lazy chunk is under way. */
  isDue?: boolean;
  /** Takes over the loading of a lazy chunk that has created modules. */
  endChunk?: (registry: Registry) => void;
  lateModules?: LateModules;
  /** The names that @NgModules import. */
  imported?: Set<string>;
  /** Services by the name of their class, for the first `size` declarations. */
  servicesByType?: { size: number; index: Map<string, Declaration[]> };
  /** Tokens that an import cycle kept back, by the names that stand in for them. */
  lateTokens?: Map<string, () => string>;
  /** Classes that other files register, until they can be read. */
  handedOver?: (() => unknown)[];
  building?: Construction;
}
