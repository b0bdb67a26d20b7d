import type { IDirective } from 'angular';
import type * as Options from './types/options.js';
import type * as Target from './types/targets.js';
import { uncompiled } from './core/uncompiled.js';

/** `@X`, `@X()`, `@X("name")`, `@X("name", options)` and `@X(options)`. */
type Registering<Use, Given = Options.BaseOptions> = Use & {
  (name?: string, options?: Given): Use;
  (options: Given): Use;
};
/** `@X` and `@X()`. */
type Plain<Use> = Use & (() => Use);
type Block = Target.OnClass & Target.OnMethod & Target.OnStaticMethod;
type Hook = Target.OnMethod & Target.OnFunctionField;
type Bindable = Target.OnField & Target.OnSetter;
type StaticValue = Target.OnClass & Target.OnStaticField & Target.OnStaticMethod;
type InjectsMember = Target.OnField & Target.OnParameter & Target.OnMethod & Target.OnStaticMethod;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the instance's type is not known here
type WatchExpression = string | ((this: any, subject: any) => unknown);

/** Registers a controller. */
export const Controller: Registering<Target.OnClass, Options.ControllerOptions> = uncompiled;
/** Registers a service. */
export const Service: Registering<Target.OnClass, Options.ServiceOptions> = uncompiled;
/** Registers one instance or, with @Arg parameters, a function that makes instances. */
export const Factory: Registering<Target.OnClass> = uncompiled;
/** Registers a provider. */
export const Provider: Registering<Target.OnClass<{ $get: unknown }>> = uncompiled;
/** Registers a component with the class as its controller. */
export const Component: Registering<Target.OnClass, Options.ComponentOptions> = uncompiled;
/** Registers a directive: the instance is its definition, or the method its factory. */
export const Directive: Registering<Block, Options.DirectiveOptions> = uncompiled;
/** Registers a filter: the class's `transform`, or the function that the method returns. */
export const Filter: Registering<
  Target.OnClass<{ transform: Options.AnyFunction }> & Target.OnMethod & Target.OnStaticMethod,
  Options.FilterOptions
> = uncompiled;
/** Runs the method, or builds the class, as a config block. */
export const Config: Registering<Block> = uncompiled;
/** Runs the method, or builds the class, as a run block. */
export const Run: Registering<Block> = uncompiled;
/** Decorates a service with the class's `$decorate($delegate)`. */
export const Decorator: {
  (
    token: Options.Token,
    options?: Options.BaseOptions,
  ): Target.OnClass<{ $decorate: Options.AnyFunction }>;
  (options: Options.BaseOptions): Target.OnClass<{ $decorate: Options.AnyFunction }>;
} = uncompiled;
/** Registers an ngAnimate animation for a CSS class. */
export const Animation: Registering<Target.OnClass> = uncompiled;
/** Registers a `$resource` whose results have the class's methods. */
export const Resource: Registering<Target.OnClass, Options.ResourceOptions> = uncompiled;
/** Registers the class itself, or a static member, as a value. */
export const Value: Registering<StaticValue> = uncompiled;
/** Registers the class itself, or a static member, as a constant. */
export const Constant: Registering<StaticValue> = uncompiled;
/** Adds a ui-router state. */
export const State: Registering<Target.OnClass, Options.StateOptions> = uncompiled;
/** Adds an ngRoute route. */
export const Route: {
  (path: string, options?: Options.RouteOptions): Target.OnClass;
  (options: Options.RouteOptions): Target.OnClass;
} = uncompiled;
/** Creates a module. The classes it lists join it. */
export const NgModule: Registering<Target.OnClass, Options.NgModuleOptions> = uncompiled;

/** Sets the template, or the template URL if the text has no `<`. */
export const View: (view: string | Options.TemplateModule | Options.ViewOptions) => Target.OnClass =
  uncompiled;
/** Sets `controllerAs`. */
export const Alias: (name: string) => Target.OnClass = uncompiled;
/** Sets the directive option `transclude`. */
export const Transclude: Target.OnClass &
  ((transclude?: IDirective['transclude']) => Target.OnClass) = uncompiled;
/** On a class, the directive option `require`. On a field, that controller. */
export const Require: Target.OnField & {
  (controller?: string): Target.OnClass & Target.OnField;
  (...controllers: string[]): Target.OnClass;
  (controllers: readonly string[] | Record<string, string>): Target.OnClass;
} = uncompiled;
/** Copies public methods onto `$scope`. */
export const Expose: Plain<Target.OnClass & Hook> = uncompiled;

/** Injects a field, or gives the tokens of a parameter, a constructor or a method. */
export const Inject: InjectsMember & {
  (target: Options.AnyClass, context: ClassDecoratorContext): void;
  // With one class as its argument this is `@Inject(Users)` or a bare `@Inject` on that class.
  (token: Options.AnyClass): InjectsMember & Target.OnClass & void;
  (token?: Options.Token): InjectsMember & Target.OnClass;
  (...tokens: Options.Token[]): Block;
  (tokens: readonly Options.Token[]): Block;
} = uncompiled;
/** Marks a parameter of a @Factory that the caller supplies. */
export const Arg: Plain<Target.OnParameter> = uncompiled;
/** Makes the field a binding. Its initialiser is the default. */
export const Bind: Bindable & ((mode?: Options.BindingMode, attribute?: string) => Bindable) =
  uncompiled;
/** A binding that takes `name="text"` or `bind-name="expression"`. */
export const Property: Bindable & ((attribute?: string) => Bindable) = uncompiled;
/** Runs once, after bindings are set. */
export const Init: Plain<Hook> = uncompiled;
/** Runs when the scope is destroyed. */
export const Destroy: Plain<Hook> = uncompiled;
/** Listens for a scope event. */
export const On: (event: string) => Hook = uncompiled;
/** Watches an expression on the instance. */
export const Watch: (expression: WatchExpression, deep?: boolean | Options.WatchOptions) => Hook =
  uncompiled;
/** Watches the items of a collection on the instance. */
export const WatchCollection: (
  expression: WatchExpression,
  options?: Pick<Options.WatchOptions, 'on'>,
) => Hook = uncompiled;
/** Runs the method once calls have paused for `millis`. */
export const Debounce: (millis: number, digest?: boolean) => Hook = uncompiled;
/** Runs the method every `millis` until the scope is destroyed. */
export const Schedule: (millis: number) => Hook = uncompiled;
/** Binds a method, or every method of a class, to its instance. */
export const Self: Plain<Target.OnClass & Target.OnMethod> = uncompiled;
/** Throws unless a subclass overrides the method. */
export const Abstract: Plain<Target.OnMethod> = uncompiled;
