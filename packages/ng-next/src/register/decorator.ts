import { describe } from '../core/declare.js';
import type { Class, Injector, Origin } from '../core/model.js';
import { declareConfig } from '../core/phases.js';
import { $$token } from '../tokens/token.js';

export function $$decorator(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  const token = $$token(declaration.name, origin.label);

  function decorate($delegate: unknown, injector: Injector): unknown {
    const result = injector.instantiate(target, { $delegate }).$decorate($delegate);
    return result === undefined ? $delegate : result;
  }

  declareConfig(declaration, (app) =>
    app.providers.get('$provide').decorator(token, ['$delegate', '$injector', decorate]),
  );
}
