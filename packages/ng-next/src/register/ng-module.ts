import { describe } from '../core/declare.js';
import { fail } from '../core/fail.js';
import type { Class, Declaration, Dictionary, Origin, Untyped } from '../core/model.js';
import { findModule, moduleName, place } from '../core/modules.js';
import { defineHidden } from '../core/objects.js';
import { declareConfig, declareRun } from '../core/phases.js';
import { registry } from '../core/registry.js';
import { declarationsOf } from '../tokens/token.js';
import { bootstrap } from './bootstrap.js';

/** Lists may nest, and a namespace import stands for the registered classes in it. */
function flatten(list: Untyped): Untyped[] {
  if (angular.isArray(list)) return ([] as Untyped[]).concat.apply([], list.map(flatten));
  if (!angular.isObject(list)) return [list];
  return Object.keys(list)
    .map((key) => (list as Dictionary)[key])
    .filter((value) => declarationsOf(value).length);
}

function checkForCycle(path: string[]): void {
  const checked = new Set<string>();
  (function visit(trail: string[]): void {
    const module = findModule(trail[trail.length - 1]);
    (module ? module.requires : []).forEach((required) => {
      if (required === trail[0]) {
        fail('module-cycle', trail.concat(required).join(' -> ') + '. Remove one of the imports.');
      }
      if (checked.has(required)) return;
      checked.add(required);
      visit(trail.concat(required));
    });
  })(path);
}

export function $$ngModule(target: Class, origin: Origin, args?: unknown[]): void {
  const state = registry();
  const description = describe(target, origin, args);
  const options = description.options;
  const name: string = defineHidden(target, '$$module', description.name);
  const requires = (options.imports || []).map(
    (imported: unknown) =>
      moduleName(imported) ||
      fail(
        'module-cycle',
        name + ' imports something that is no module yet. Check for an import cycle.',
      ),
  );
  const module = angular.module(name, requires) as unknown as Dictionary;
  checkForCycle([name]);

  function claim(listed: unknown): boolean {
    const found: Declaration[] = declarationsOf(listed);
    found.forEach((declaration) => {
      if (declaration.owner && declaration.owner !== name) {
        fail(
          'two-modules',
          declaration.origin.label +
            ' is in ' +
            declaration.owner +
            ' and ' +
            name +
            '. List it once.',
        );
      }
      declaration.owner = name;
      // Blocks run in the order of the list.
      state.declarations.push(
        state.declarations.splice(state.declarations.indexOf(declaration), 1)[0],
      );
      place(declaration);
    });
    return found.length > 0;
  }

  function claimAll(list: string, listed: unknown): void {
    flatten(listed).forEach((entry, index) => {
      if (!claim(entry)) {
        fail(
          'undecorated-class',
          name +
            '.' +
            list +
            '[' +
            index +
            '] is not registered. Decorate it, or check for an import cycle.',
        );
      }
    });
  }

  ['declarations', 'providers', 'decorators'].forEach((list) =>
    claimAll(list, options[list] || []),
  );
  ['configs', 'run'].forEach((list) =>
    (options[list] || []).forEach((block: Class) => {
      if (!block) claimAll(list, [block]);
      if (claim(block)) return;
      // Declared like a class, so that functions and classes run in the order of the list.
      const declaration = describe(target, origin, [name, { module: name }]);
      if (list === 'run') declareRun(declaration, (app) => app.injector.invoke(block));
      else declareConfig(declaration, (app) => app.providers.invoke(block));
    }),
  );
  angular.forEach({ values: 'value', constants: 'constant' }, (method, list) => {
    const given = options[list] || {};
    if (!angular.isArray(given)) module[method](given);
    else {
      given.forEach((entry) => {
        if (angular.isObject(entry))
          module[method]((entry as Dictionary).name, (entry as Dictionary).value);
        else claimAll(list, entry);
      });
    }
  });
  claim(target);

  if (options.bootstrap) {
    state.bootstraps = (state.bootstraps || 0) + 1;
    angular.element(() => bootstrap(name, options.bootstrap));
  } else if (state.apps.length) loadIntoRunningApps(name);
}

/** A lazy chunk's module joins the running app, unless the chunk starts an app of its own. */
function loadIntoRunningApps(name: string): void {
  const state = registry();
  const bootstraps = state.bootstraps;
  const apps = state.apps.slice();
  void Promise.resolve().then(() => {
    if (state.bootstraps !== bootstraps || state.apps.length !== apps.length) return;
    apps.forEach((app) => app.injector.loadNewModules([name]));
  });
}
