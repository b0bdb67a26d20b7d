import { declare, describe } from '../core/declare.js';
import type { Class, Origin } from '../core/model.js';

function provide(method: string, target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  declaration.token = declaration.name;
  declare(declaration, (app) => {
    const value = origin.key ? target[origin.key] : target;
    app.providers.get('$provide')[method](declaration.name, value);
  });
}

export function $$value(target: Class, origin: Origin, args?: unknown[]): void {
  provide('value', target, origin, args);
}

export function $$constant(target: Class, origin: Origin, args?: unknown[]): void {
  provide('constant', target, origin, args);
}
