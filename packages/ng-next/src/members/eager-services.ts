// A service with hooks starts as if a run block injected it and then called them.
import type { Class, Injectable, Locals } from '../core/angular-api.js';
import { config } from '../core/config.js';
import type { App, ClassRecord, Declaration, EagerServices, Feature } from '../core/model.js';
import { hasOwn, noticeCalls, tokensOf, unwrap } from '../core/objects.js';
import { nearestRecord, recordOf } from '../core/records.js';
import { realScope } from '../core/scopes.js';
import { companion } from '../loading/declare.js';
import { extendApps } from '../loading/extend-apps.js';
import { APP } from '../loading/modules.js';

function isEager(target: unknown): boolean {
  const record = nearestRecord(target);
  return !!record && !!record.traits.isEager && !(record.isOwned && record.target === target);
}

function declarationOf(record: ClassRecord, name: string): Declaration | undefined {
  return record.declarations.filter((declaration) => declaration.token === name)[0];
}

function start(app: App, name: string): void {
  const waiting = app.services!.waiting.get(name);
  if (!waiting || waiting.isAsked) return;
  const record = waiting.record;
  const isWaiting = (token: string): boolean => app.services!.waiting.has(token);
  waiting.isAsked = true;
  try {
    if (!config.ALLOW_DECORATORS_IN_SERVICES) return;
    const tokens = tokensOf(record.target);
    // So that its constructor finds them started. Those before them are built first, as ever.
    tokens.forEach((token, index) => {
      start(app, token);
      if (tokens.slice(index + 1).some(isWaiting) && app.injector.has(token))
        app.injector.get(token);
    });
    app.injector.get(name);
  } catch (error) {
    // Nobody asked for a conventional class, and it may be no more than a base for others.
    const declaration = declarationOf(record, name);
    if (!declaration || !declaration.isByName) throw error;
    if (!record.isExtended) app.injector.get('$exceptionHandler')(error);
  } finally {
    app.services!.waiting.delete(name);
  }
}

function startInDigest(app: App): void {
  const services = app.services!;
  const rootScope = services.needsDigest && realScope(app.peek('$rootScope'));
  if (!rootScope) return;
  rootScope.$evalAsync(() => {
    services.needsDigest = false;
    services.waiting.forEach((_, name) => start(app, name));
  });
}

const RECIPES = ['service', 'factory', 'provider', 'value', 'constant'];

/** Listens on `$provide`, so it sees services that are registered by hand, or replaced, too. */
function collectServices(app: App, services: EagerServices): void {
  function note(recipe: string, name: string, given: unknown): void {
    const target = unwrap(given);
    if (recipe === 'constant') services.constants.add(name);
    if (recipe !== 'service' || !isEager(target) || services.constants.has(name))
      return void services.waiting.delete(name);
    const record = recordOf(target);
    services.waiting.set(name, { record });
    if (!services.needsDigest && (app.isRunning || !declarationOf(record, name))) {
      services.needsDigest = true;
      if (app.isRunning) startInDigest(app);
    }
  }
  RECIPES.forEach((recipe) =>
    noticeCalls(app.providers.get('$provide'), recipe, (name: string | object, given: unknown) => {
      if (typeof name === 'string') note(recipe, name, given);
      else angular.forEach(name, (value, key) => note(recipe, key, value));
    }),
  );
}

/** Starts services that others ask for early, as soon as none is under construction. */
function followInjector({ injector }: App, services: EagerServices): void {
  const { get, invoke } = injector;
  const { building, starters, waiting } = services;
  function getArguments(injectable: Injectable, locals?: Locals, name?: string): void {
    if (building.length || !waiting.size || !injectable) return;
    // A function without annotations, as a test's `inject` has, names them by its parameters.
    const tokens =
      typeof injectable === 'function' && injectable.length
        ? injector.annotate(injectable, injector.strictDi, name)
        : tokensOf(injectable);
    tokens.forEach((token) => {
      if (!(locals && hasOwn(locals, token)) && injector.has(token)) injector.get(token);
    });
  }
  function startBuilt(): void {
    if (!building.length && starters.length) starters.splice(0).forEach((starter) => starter());
  }

  injector.get = (token: string, caller?: string) => {
    const service = (get as (token: string, caller?: string) => never)(token, caller);
    startBuilt();
    return service;
  };
  injector.invoke = (injectable, self, locals, name) => {
    // The injector passes a name and no locals when it calls a provider's `$get`.
    if (!name || locals) {
      getArguments(injectable, locals, name);
      return invoke(injectable, self, locals, name);
    }
    building.push(name);
    try {
      return invoke(injectable, self, locals, name);
    } finally {
      building.pop();
    }
  };
  noticeCalls(injector, 'instantiate', getArguments);
}

const START_SERVICES: Feature = {
  onConfig(app) {
    app.services = { waiting: new Map(), starters: [], building: [], constants: new Set() };
    collectServices(app, app.services);
    followInjector(app, app.services);
  },
  onRun: startInDigest,
  /** After the run blocks of the modules it requires, which routers need, and before its own. */
  onPlace(declarations) {
    const eager = declarations.filter(({ isService, target }) => isService && isEager(target));
    if (!eager.length) return;
    const block = companion(eager[0]);
    block.queue = '_runBlocks';
    block.leads = () => 0;
    block.register = (module) =>
      module.run([APP, (app: App) => eager.forEach(({ name }) => start(app, name))]);
    declarations.push(block);
  },
};

export function startWithApp(target: Class): void {
  const traits = recordOf(target).traits;
  if (traits.isEager) return;
  traits.isEager = true;
  extendApps('eagerServices', START_SERVICES);
}
