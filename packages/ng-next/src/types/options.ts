import type { IDirective, IModule, Injectable } from 'angular';

/* eslint-disable @typescript-eslint/no-explicit-any -- `unknown` parameters would reject every class */
export type AnyFunction = (...args: any[]) => unknown;
export type AnyClass<Instance = object> = abstract new (...args: any[]) => Instance;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** A name, or a class that ng-next registers. */
export type Token = string | AnyClass;
/** A name, an AngularJS module or an @NgModule class. */
export type ModuleReference = string | IModule | AnyClass;
export type BindingMode = `${'<' | '='}${'' | '?' | '*' | '*?' | '?*'}` | `${'@' | '&'}${'' | '?'}`;
/** What `require()` or `import * as` gives for an HTML file. */
export interface TemplateModule {
  readonly default: string;
}
type Template = string | TemplateModule | Injectable<AnyFunction>;

export interface BaseOptions {
  name?: string;
  selector?: string;
  module?: ModuleReference;
}

export interface ControllerOptions extends BaseOptions {
  /** A CSS selector: matching elements of the page get this controller. */
  el?: string;
  controllerAs?: string;
  as?: string;
}

export interface ServiceOptions extends BaseOptions {
  /** Services of which this owner gets fresh instances. */
  providers?: readonly AnyClass[];
}

export interface FilterOptions extends BaseOptions {
  /** `false` runs the filter in every digest. */
  pure?: boolean;
}

export interface ViewOptions {
  template?: Template;
  templateUrl?: Template;
  transclude?: IDirective['transclude'];
}

interface RoutedView extends Omit<ViewOptions, 'transclude'> {
  view?: Template;
  controllerAs?: string;
  as?: string;
}

/** Options that other libraries read from a directive. Add more by declaration merging. */
export interface LibraryOptions {
  /** For angular-css. */
  css?: string | object;
}

export interface DirectiveOptions
  extends
    BaseOptions,
    LibraryOptions,
    RoutedView,
    Omit<IDirective, 'name' | 'template' | 'templateUrl' | 'controllerAs'> {}

export interface ComponentOptions extends Omit<DirectiveOptions, 'controller'>, ServiceOptions {
  bindings?: Record<string, string>;
  bind?: Record<string, string>;
  [routerOption: `$${string}`]: unknown;
}

export interface ResourceOptions extends BaseOptions {
  url?: string;
  params?: object;
  actions?: object;
  options?: object;
}

interface RoutedOptions extends BaseOptions, RoutedView {
  /** Where unknown URLs lead: here, or to the URL given. */
  default?: boolean | string;
  html5Mode?:
    boolean | { enabled?: boolean; requireBase?: boolean; rewriteLinks?: boolean | string };
  /** Routers and their plugins take options of any name. */
  [routerOption: string]: unknown;
}

export interface StateOptions extends RoutedOptions {
  url?: string;
  parent?: string | object;
  abstract?: boolean;
  params?: object;
  views?: Record<string, string | object>;
  resolve?: Record<string, string | Injectable<AnyFunction>> | readonly object[];
  onEnter?: Injectable<AnyFunction>;
  onExit?: Injectable<AnyFunction>;
}

export interface RouteOptions extends RoutedOptions {
  path?: string;
  resolve?: Record<string, string | Injectable<AnyFunction>>;
}

export interface BootstrapOptions {
  /** An element or a CSS selector. The body by default. */
  element?: string | Element | Document;
  strictDi?: boolean;
}

/** One way to make what `provide` names. `deps` replaces the tokens of the class or factory. */
export type ProviderObject = { provide: Token } & (
  | { useClass: AnyClass; deps?: readonly Token[] }
  | { useFactory: Injectable<AnyFunction>; deps?: readonly Token[] }
  | { useValue: unknown }
  | { useExisting: Token }
);

/** Classes, nested lists of them, or namespace imports. */
type ClassList = readonly object[];
type Values = Record<string, unknown> | readonly (AnyClass | { name: string; value: unknown })[];

export interface NgModuleOptions extends BaseOptions {
  imports?: readonly ModuleReference[];
  declarations?: ClassList;
  providers?: readonly (ProviderObject | (object & { provide?: undefined }))[];
  decorators?: ClassList;
  configs?: readonly (AnyClass | Injectable<AnyFunction>)[];
  run?: readonly (AnyClass | Injectable<AnyFunction>)[];
  values?: Values;
  constants?: Values;
  bootstrap?: boolean | BootstrapOptions;
  /** In a lazy chunk, the running apps that load it: all, none, or those that have this module. */
  joins?: boolean | ModuleReference;
}

export interface WatchOptions {
  deep?: boolean;
  /** Evaluate on the scope in place of the instance. */
  on?: 'scope' | 'instance';
}
