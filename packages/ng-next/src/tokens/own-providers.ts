import { addLocal, intercept, OWN_PROVIDERS } from '../core/construction.js';
import type { Class, Declaration } from '../core/model.js';
import { hasOwn } from '../core/objects.js';
import { $$token } from './token.js';

/** The `providers` option: fresh instances, handed to their owner as locals. */
export function $$ownProviders(declaration: Declaration): void {
  const classes: Class[] | undefined = declaration.options.providers;
  if (!classes) return;
  const tokens = classes.map((provided) => $$token(provided, declaration.origin.label));
  intercept(declaration.target, OWN_PROVIDERS, (construction, proceed) => {
    function provide(token: string): void {
      const provided = classes![tokens.indexOf(token)];
      if (!provided || started.indexOf(token) >= 0 || hasOwn(construction.locals, token)) return;
      started.push(token);
      // One that depends on another of the list gets the owner's copy, whatever their order.
      (provided.$inject || []).forEach(provide);
      addLocal(
        construction,
        token,
        construction.injector.instantiate(provided, construction.locals),
      );
    }
    const started: string[] = [];
    tokens.forEach(provide);
    return proceed();
  });
}
