import { declare, describe } from '../core/declare.js';
import type { Class, Origin } from '../core/model.js';

export function $$service(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  declaration.token = declaration.name;
  declaration.isService = true;
  declare(declaration, (app) =>
    app.providers.get('$provide').service(declaration.name, declaration.target),
  );
}
