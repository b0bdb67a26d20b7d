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
  const first = args ? args[0] : {};
  const unnamed = first && typeof first === 'object';
  const options = (unnamed ? first : args![1]) || {};
  const name = unnamed ? options.name || options.selector || origin.name : first;
  if (!name) fail('no-name', origin.label + ' has no name. Import cycle?');
  return { target, origin, name, options, phase: firstPhase } as Declaration;
}

export function declare(declaration: Declaration, register: Declaration['register']): void {
  declaration.register = register;
  registry().declarations.push(declaration);
  // Taken off the list, so that a declaration made by an extra does not get them again.
  (declaration.origin.extras || []).splice(0).forEach((extra) => extra(declaration));
  registry().apps.forEach((app) => {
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
  app.load ||= app.injector.loadNewModules;
  app.injector.loadNewModules = (modules) => {
    registry().declarations.forEach(place);
    app.load(modules);
  };
  void Promise.resolve().then(() => {
    if (!joinRunning(app, declaration) && !wantedModule(declaration)) reportHomeless([declaration]);
  });
}
