import { fail } from '../core/fail.js';
import type {
  App,
  Class,
  Declaration,
  Dictionary,
  Module,
  Origin,
  Untyped,
} from '../core/model.js';
import { findModule } from '../core/modules.js';
import { unwrap } from '../core/objects.js';

const ROLE_OF_METHOD: Dictionary<string> = {
  $controllerProvider: 'controller',
  $compileProvider: 'directive',
  $filterProvider: 'filter',
};

/** Classes, and `role name` strings, that the app's modules register themselves. */
function handRegistrations(app: App, home: string): Map<unknown, string> {
  const loaded = Object.keys(app.providers.modules || {}).concat(home);
  const state = loaded.length + home;
  if (app.scanned !== state) {
    const found = (app.byHand ||= new Map());
    const seen: Set<Module> = (app.scannedModules ||= new Set());
    app.scanned = state;
    // A module is listed before its requirements load, so this reaches those still to come.
    loaded.forEach(function scan(name: string): void {
      const module = findModule(name);
      if (!module || seen.has(module)) return;
      seen.add(module);
      module.requires.forEach(scan);
      module._invokeQueue.forEach((entry) => {
        function note(value: Untyped, key: string): void {
          found.set(unwrap(value), name);
          found.set((ROLE_OF_METHOD[entry[0]] || 'service') + ' ' + key, name);
        }
        const args = entry[2];
        if (angular.isString(args[0])) note(args[1], args[0]);
        else if (entry[1] !== 'invoke') angular.forEach(args[0], note);
        if (entry[1] === 'component' && args[1])
          (app.controllers ||= new Set()).add(unwrap(args[1].controller));
      });
    });
  }
  return app.byHand;
}

/** An extra for a class registered by its name alone: it gives way to a registration by hand. */
export function $$byName(role: string): (declaration: Declaration) => void {
  return (declaration) => {
    const register = declaration.register;
    const target = declaration.target;
    // Should another file hand it to a module, AngularJS has to know to call it with `new`.
    if (role !== 'controller' && !declaration.isComponent) target.$$ngIsClass = true;
    declaration.register = (app, late) => {
      const byHand = handRegistrations(app, declaration.home!);
      const key = role + ' ' + declaration.name;
      // Directives of one name add up, so another module's may well be a different one.
      const stacks = role === 'directive' && !declaration.isComponent;
      if (
        byHand.has(target) ||
        (stacks ? byHand.get(key) === declaration.home : byHand.has(key)) ||
        (declaration.isComponent && app.controllers && app.controllers.has(target))
      ) {
        (app.skipped ||= new Set()).add(declaration);
        return;
      }
      const taken: Dictionary<boolean> = (app.takenNames ||= {});
      if (taken[key]) declaration.target = ambiguous(declaration);
      taken[key] = true;
      register(app, late);
      declaration.target = target;
    };
  };
}

/** Two classes of one name do no harm until somebody asks for that name. */
function ambiguous(declaration: Declaration): Class {
  return function () {
    fail('name-taken', 'Two classes are registered as ' + declaration.name + '. Rename one.');
  } as Untyped;
}

/** For a conventional class that counts only if a parent in another file gives it a member. */
export function $$ifInherited(
  target: Class,
  keys: string[],
  isStatic: boolean,
  register: (target: Class, origin: Origin) => void,
  origin: Origin,
): void {
  if (keys.some((key) => key in (isStatic ? target : target.prototype))) register(target, origin);
}
