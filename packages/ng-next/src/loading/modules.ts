import type { Dictionary, Module } from '../core/angular-api.js';
import { config } from '../core/config.js';
import { fail } from '../core/fail.js';
import type { App, Declaration, Registry } from '../core/model.js';
import { ownRecord } from '../core/records.js';

/** The constant under which every injector holds its App. */
export const APP = '$$ngNext';

/** Takes a name, an AngularJS module or an @NgModule class. */
export function moduleName(reference: unknown): string | undefined {
  if (!reference || typeof reference === 'string') return reference as string | undefined;
  if (typeof reference === 'object') return (reference as Module).name;
  const record = ownRecord(reference);
  return record && record.moduleName;
}

function pageModule(registry: Registry): string {
  if (registry.pageModule === undefined) {
    const root = document.querySelector('[ng-app],[data-ng-app]');
    registry.pageModule =
      (root && (root.getAttribute('ng-app') || root.getAttribute('data-ng-app'))) || '';
  }
  return registry.pageModule;
}

export function wantedModule(registry: Registry, declaration: Declaration): string | undefined {
  return moduleName(
    declaration.options.module ||
      declaration.owner ||
      declaration.origin.module ||
      config.MODULE ||
      pageModule(registry),
  );
}

/** AngularJS has no other way to say that a module is missing than to throw. */
function askForModule(name: string): Module | undefined {
  // For a stack trace, V8 would parse the whole bundle again.
  const errors = Error as { stackTraceLimit?: number };
  const limit = errors.stackTraceLimit;
  errors.stackTraceLimit = 0;
  try {
    return angular.module(name);
  } catch {
    return undefined;
  } finally {
    errors.stackTraceLimit = limit;
  }
}

/** Asks once for each name: a miss is slow, and libraries act on each call of `angular.module`. */
export function findModule({ lookups }: Registry, name?: string): Module | undefined {
  let module = lookups.get(name!);
  if (!module && name && !lookups.has(name)) lookups.set(name, (module = askForModule(name)));
  return module;
}

export function isRunning(apps: App[], module: Module | undefined): boolean {
  return !!module && apps.some((app) => app.injector.modules[module.name] === module);
}

/** Keeps the modules of running apps: were it to see them asked for, ocLazyLoad would load them again. */
export function forgetLookups(registry: Registry): void {
  const { apps, lookups } = registry;
  if (!apps.length) lookups.clear();
  lookups.forEach((module, name) => isRunning(apps, module) || lookups.delete(name));
  registry.pageModule = undefined;
}

/** Visits modules in the order in which AngularJS loads them, except those that are in `seen`. */
export function eachModule(
  names: string[],
  find: (name: string) => Module | undefined,
  seen: Set<Module>,
  visit: (module: Module) => void,
): void {
  names.forEach((name) => {
    const module = find(name);
    if (module && !seen.has(module)) {
      seen.add(module);
      eachModule(module.requires, find, seen, visit);
      visit(module);
    }
  });
}

/** `mayWait` spares classes whose module has a name, as a later file may still create it. */
export function reportHomeless(registry: Registry, mayWait?: boolean): void {
  // A class may have several declarations.
  const labels: Dictionary<true> = {};
  registry.pending.forEach((declaration) => {
    const wanted = wantedModule(registry, declaration);
    if (!declaration.isReported && !(wanted && mayWait)) {
      declaration.isReported = true;
      labels[declaration.origin.label + ' (' + (wanted || 'none set') + ')'] = true;
    }
  });
  const list = Object.keys(labels).join();
  if (list) fail('no-module', 'No module for ' + list + '. Create it, or set the "module" option.');
}
