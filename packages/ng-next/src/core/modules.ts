import { page } from './global.js';
import type { App, Declaration, Module, Registry, Untyped } from './model.js';

/** The constant under which every injector holds its App. */
export const APP = '$$ngNext';

/** Takes a name, an AngularJS module or an @NgModule class. */
export function moduleName(reference: Untyped): string | undefined {
  return typeof reference === 'function'
    ? reference.$$module
    : (reference && reference.name) || reference;
}

function pageModule(attribute: string): string | undefined {
  return angular.element(document.querySelector('[' + attribute + ']')!).attr(attribute);
}

export function wantedModule(declaration: Declaration): string | undefined {
  return moduleName(
    declaration.options.module ||
      declaration.owner ||
      declaration.origin.module ||
      (page().$$ngNextConfig || {}).MODULE ||
      pageModule('ng-app') ||
      pageModule('data-ng-app'),
  );
}

export function findModule(name: string | undefined): Module | undefined {
  try {
    return angular.module(name!) as Module;
  } catch {
    // AngularJS has no other way to ask whether a module exists.
  }
}

export function join(app: App, declaration: Declaration, late?: boolean): void {
  if (!app.joined.has(declaration)) {
    app.joined.add(declaration);
    declaration.register(app, late);
  }
}

/** Makes sure that loading the declaration's module loads the declaration. */
export function place(declaration: Declaration): string | undefined {
  const module = findModule(wantedModule(declaration));
  const phase = declaration.phase;
  if (module) {
    const phases = module.$$phases || (module.$$phases = []);
    if (phases.indexOf(phase) < 0) {
      phases.push(phase);
      phase(module, function (app) {
        (angular.$$ngNext as Registry).declarations.forEach((other) => {
          if (other.phase === phase && other.home === module.name) join(app, other);
        });
      });
    }
  }
  return (declaration.home = module && module.name);
}
