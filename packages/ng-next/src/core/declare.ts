import { fail } from './fail.js';
import type { App, Class, Declaration, Origin, Phase, Untyped } from './model.js';
import { APP, join, place, wantedModule } from './modules.js';
import { registry, reportHomeless } from './registry.js';

/** Ahead of the module's own registrations, which therefore win a clash of names. */
const firstPhase: Phase = (module, load) => {
  module._invokeQueue.unshift(['$injector', 'invoke', [[APP, load]]]);
};

/** Reads the decorator's arguments: (), (name), (name, options) or (options). */
export function describe(target: Class, origin: Origin, args?: Untyped[]): Declaration {
  // Without AngularJS nothing below can work; this says so.
  registry();
  const first = args ? args[0] : {};
  const unnamed = angular.isObject(first);
  const options = (unnamed ? first : args![1]) || {};
  const name = unnamed ? options.name || options.selector || origin.name : first;
  if (!name) fail('no-name', origin.label + ' got an empty name. Check for an import cycle.');
  return { target, origin, name, options, phase: firstPhase } as Declaration;
}

export function declare(declaration: Declaration, register: Declaration['register']): void {
  const state = registry();
  const extras = declaration.origin.extras || [];
  declaration.register = register;
  declaration.origin.extras = undefined;
  extras.forEach((extra) => extra(declaration));
  state.declarations.push(declaration);
  state.apps.forEach((app) => {
    if (!joinRunning(app, declaration)) awaitModule(app, declaration);
  });
}

function joinRunning(app: App, declaration: Declaration): string | undefined {
  const home = place(declaration);
  if (home && app.injector.modules[home]) join(app, declaration, true);
  return home;
}

/** A lazy chunk usually creates its module after its classes, and then has it loaded. */
function awaitModule(app: App, declaration: Declaration): void {
  const injector = app.injector;
  const load = app.load || (app.load = injector.loadNewModules);
  injector.loadNewModules = (modules) => {
    registry().declarations.forEach(place);
    load(modules);
  };
  void Promise.resolve().then(() => {
    if (!joinRunning(app, declaration) && !wantedModule(declaration)) reportHomeless([declaration]);
  });
}
