import { declare, describe } from '../core/declare.js';
import type { Class, Origin } from '../core/model.js';

export function $$controller(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  declare(declaration, (app) =>
    app.providers.get('$controllerProvider').register(declaration.name, declaration.target),
  );
}
