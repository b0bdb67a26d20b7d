import type { Injectable, Module, Queues } from '../core/angular-api.js';
import { reportingErrors } from '../core/fail.js';
import type { App, Declaration, Registry } from '../core/model.js';
import { addTo, noticeCalls } from '../core/objects.js';
import { runEntries } from './guards.js';
import {
  eachModule,
  findModule,
  forgetLookups,
  isRunning,
  reportHomeless,
  wantedModule,
} from './modules.js';
import { place } from './queues.js';

/** Gives what was added to each module that a running app has loaded. */
function placePending(registry: Registry): Map<Module, Queues> {
  const apps = registry.apps;
  const groups = new Map<Module | undefined, Declaration[]>();
  const additions = new Map<Module, Queues>();
  registry.pending.forEach((declaration) =>
    addTo(groups, findModule(registry, wantedModule(registry, declaration)), declaration),
  );
  registry.pending.clear();
  groups.forEach((declarations, module) => {
    if (!module) return declarations.forEach((declaration) => registry.pending.add(declaration));
    registry.features.forEach((feature) => feature.onPlace && feature.onPlace(declarations));
    const added = isRunning(apps, module)
      ? { _invokeQueue: [], _configBlocks: [], _runBlocks: [] }
      : undefined;
    if (added) additions.set(module, added);
    place(module, declarations, added);
  });
  return additions;
}

/** Does what loading a module does up to its run blocks, and returns those. */
function configure(app: App, additions: Map<Module, Queues>): Injectable[] {
  const modules = app.injector.modules;
  let runBlocks: Injectable[] = [];
  app.byHand = undefined;
  eachModule(
    additions.size ? Object.keys(modules) : [],
    (name) => modules[name],
    new Set(),
    (module) => {
      const added = additions.get(module);
      if (added) {
        runEntries(app, added._invokeQueue.concat(added._configBlocks));
        runBlocks = runBlocks.concat(added._runBlocks);
      }
    },
  );
  return runBlocks;
}

export function runAll(app: App, runBlocks: Injectable[]): void {
  runBlocks.forEach((block) => app.injector.invoke(block));
}

/** Puts the pending declarations in their modules, and loads them, as one, in the running apps. */
export function loadPending(registry: Registry, finish: typeof runAll = runAll): void {
  registry.isDue = false;
  const additions = placePending(registry);
  registry.apps.forEach((app) =>
    reportingErrors(app, () => finish(app, configure(app, additions))),
  );
}

/** The same, after time in which modules may have been created unseen. */
export function load(registry: Registry, finish?: typeof runAll): void {
  forgetLookups(registry);
  loadPending(registry, finish);
}

export function loadIfDue(registry: Registry): void {
  if (registry.isDue) load(registry);
}

/** Has the methods of `owner` load a lazy chunk first, as they may be asked for a part of it. */
export function loadBefore(registry: Registry, app: App, owner: object, methods: string[]): void {
  const watched = (app.watched ||= new Set());
  if (watched.has(owner)) return;
  watched.add(owner);
  methods.forEach((method) => noticeCalls(owner, method, () => loadIfDue(registry)));
  // The module that waiting classes belong to may have been created unseen.
  noticeCalls(owner, 'loadNewModules', () => load(registry));
}

/** Nothing marks the end of a chunk, so it is loaded once its script has run or the app needs it. */
export function expectChunk(registry: Registry): void {
  const first = !registry.isDue && registry.apps[0];
  if (!first) return;
  registry.isDue = true;
  registry.apps.forEach((app) => {
    loadBefore(registry, app, app.injector, ['get', 'has', 'invoke', 'instantiate']);
    app.rootScope!.$evalAsync(() => loadIfDue(registry));
  });
  void Promise.resolve().then(() =>
    reportingErrors(first, () => {
      (registry.endChunk || loadIfDue)(registry);
      reportHomeless(registry, true);
    }),
  );
}
