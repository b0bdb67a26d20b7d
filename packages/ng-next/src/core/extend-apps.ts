import type { App } from './model.js';
import { APP } from './modules.js';
import { registry } from './registry.js';

/** Installs a feature, once, in every running and every future injector. */
export function extendApps(
  feature: string,
  onConfig: (app: App) => void,
  onRun: (app: App) => void = () => {},
): void {
  const state = registry();
  if (!state[feature]) {
    state[feature] = true;
    angular.module('ng').config([APP, onConfig]).run([APP, onRun]);
    state.apps.forEach((app) => {
      onConfig(app);
      onRun(app);
    });
  }
}
