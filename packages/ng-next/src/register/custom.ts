import type { Injectable } from 'angular';
import { describe } from '../core/declare.js';
import type { Class } from '../core/model.js';
import { declareConfig } from '../core/phases.js';
import type { AnyClass, AnyFunction, BaseOptions } from '../types/options.js';

/**
 * For decorators of your own: runs `block` as a config block of the class's module, whenever
 * that module is created, and in a running app too. `name` appears in error messages.
 */
export function register(
  target: AnyClass,
  options: BaseOptions & { name: string },
  block: Injectable<AnyFunction>,
): void {
  const declaration = describe(target as Class, { label: options.name }, [options]);
  declareConfig(declaration, (app) => app.providers.invoke(block));
}
