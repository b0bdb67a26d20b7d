import { declare, describe } from '../core/declare.js';
import type { App, Class, Dictionary, Injector, Origin, Phase } from '../core/model.js';
import { APP } from '../core/modules.js';
import { companion, declareConfig } from '../core/phases.js';

/** After the module's own constants and providers, before its config blocks. */
const providerPhase: Phase = (module, load) => {
  // ocLazyLoad drops a block whose text equals an earlier one's, so this differs from configPhase.
  const block = ['$injector', (injector: Injector) => load(injector.get(APP))];
  module._invokeQueue.push(['$injector', 'invoke', [block]]);
};

/** AngularJS builds a provider at once, so one that needs another has to wait its turn. */
export function $$provider(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  const token = (declaration.token = declaration.name + 'Provider');

  function provideWaiting(app: App, wanted: string): void {
    const waiting: Dictionary<(() => void) | undefined> = app.waitingProviders || {};
    const provide = waiting[wanted];
    waiting[wanted] = undefined;
    if (provide) provide();
  }

  declare(declaration, (app) => {
    const made = declaration.target;
    const needs: readonly string[] = target.$inject || [];
    (app.waitingProviders ||= Object.create(null))[token] = () => {
      needs.forEach((need) => provideWaiting(app, need));
      app.providers.get('$provide').provider(declaration.name, made);
    };
    if (needs.every(app.providers.has)) provideWaiting(app, token);
  });
  declareConfig(companion(declaration), (app) => provideWaiting(app, token), providerPhase);
}
