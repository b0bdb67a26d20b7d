import { describe } from '../core/declare.js';
import type { Class, Declaration, Injector, Origin } from '../core/model.js';
import { declareConfig, declareRun } from '../core/phases.js';
import { invokeMethod } from './host.js';

function execute(injector: Injector, declaration: Declaration): void {
  if (declaration.origin.key) invokeMethod(injector, declaration);
  else {
    const instance = injector.instantiate(declaration.target);
    if (instance.$execute) injector.invoke(instance.$execute, instance);
  }
}

export function $$config(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  declareConfig(declaration, (app) => execute(app.providers, declaration));
}

export function $$run(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  declareRun(declaration, (app) => execute(app.injector, declaration));
}
