import type { Declaration, Registry } from '../core/model.js';
import { findModule, wantedModule } from './modules.js';

/**
 * A module that has been created again has lost its classes, and gets them back. But where their
 * files have run again too, as a test runner has them do, the new classes replace the old.
 */
export function followRenewedModules(registry: Registry): void {
  const { declarations, pending } = registry;
  const renewed = new Set<string | undefined>();
  declarations.forEach((declaration) => {
    const module = declaration.module || declaration.seenModule;
    if (module && module !== findModule(registry, module.name)) {
      renewed.add(module.name);
      pending.add(declaration);
    }
  });
  if (!renewed.size) return;

  const newest = new Map<string, Declaration>();
  function identify(declaration: Declaration): string {
    const { origin, name, queue } = declaration;
    return [wantedModule(registry, declaration), origin.label, origin.key, name, queue].join();
  }
  declarations.forEach((declaration) => newest.set(identify(declaration), declaration));
  registry.servicesByType = undefined;
  registry.declarations = declarations.filter((declaration) => {
    const isReplaced =
      renewed.has(wantedModule(registry, declaration)) &&
      newest.get(identify(declaration))!.seenModule !== declaration.seenModule;
    if (isReplaced) pending.delete(declaration);
    return !isReplaced;
  });
}
