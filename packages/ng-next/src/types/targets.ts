import type { AnyClass, AnyFunction } from './options.js';

// Each target has one signature for `experimentalDecorators` and one for standard decorators.

type Key = string | symbol;
/** A prototype, which unlike a class has no `prototype` of its own. */
type Prototype = object & { prototype?: undefined };
interface NotStatic {
  static: false;
}

export interface OnClass<Instance = object> {
  (target: AnyClass<Instance>, context?: ClassDecoratorContext): void;
}

export interface OnMethod {
  <Method extends AnyFunction>(
    target: Prototype,
    key: Key,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void;
  (method: AnyFunction, context: ClassMethodDecoratorContext & NotStatic): void;
}

export interface OnStaticMethod {
  <Method extends AnyFunction>(
    target: AnyClass,
    key: Key,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void;
  (method: AnyFunction, context: ClassMethodDecoratorContext & { static: true }): void;
}

export interface OnField {
  (target: Prototype, key: Key, descriptor?: undefined): void;
  (value: undefined, context: ClassFieldDecoratorContext & NotStatic): void;
}

export interface OnStaticField {
  (target: AnyClass, key: Key, descriptor?: undefined): void;
  (value: undefined, context: ClassFieldDecoratorContext & { static: true }): void;
}

/** A field that holds a function. Under `experimentalDecorators` it has to be public. */
export interface OnFunctionField {
  <Name extends Key>(
    target: Prototype & Record<Name, AnyFunction>,
    key: Name,
    descriptor?: undefined,
  ): void;
  <This, Value extends AnyFunction>(
    value: undefined,
    context: ClassFieldDecoratorContext<This, Value> & NotStatic,
  ): void;
}

export interface OnSetter {
  <Value>(
    target: Prototype,
    key: Key,
    descriptor: TypedPropertyDescriptor<Value> & ([Value] extends [AnyFunction] ? never : unknown),
  ): void;
  (
    value: unknown,
    context: (
      ClassSetterDecoratorContext | ClassGetterDecoratorContext | ClassAccessorDecoratorContext
    ) &
      NotStatic,
  ): void;
}

export interface OnParameter {
  (target: object, key: Key | undefined, index: number): void;
}
