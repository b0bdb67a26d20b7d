import { declare } from './declare.js';
import type { App, Declaration, Phase } from './model.js';
import { APP } from './modules.js';

export const configPhase: Phase = (module, load) => {
  module.config([APP, (app: App) => load(app)]);
};

const runPhase: Phase = (module, load) => {
  module.run([APP, load]);
};

/** In a running app the block waits for the rest of its chunk, which may hold what it needs. */
export function declareConfig(
  declaration: Declaration,
  block: (app: App) => void,
  phase: Phase = configPhase,
): void {
  declaration.phase = phase;
  declare(declaration, (app, late) => {
    if (late) {
      Promise.resolve(app).then(block).catch(app.injector.get('$exceptionHandler'));
    } else block(app);
  });
}

export function declareRun(declaration: Declaration, block: (app: App) => void): void {
  declaration.phase = runPhase;
  declare(declaration, (app, late) => {
    if (late) app.injector.get('$rootScope').$evalAsync(() => block(app));
    else block(app);
  });
}

/** A second declaration for the same class and module, to act in another phase. */
export function companion(declaration: Declaration): Declaration {
  return angular.extend({}, declaration, { token: undefined });
}
