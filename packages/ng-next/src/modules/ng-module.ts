import type { Class, Dictionary, Injectable, Module } from '../core/angular-api.js';
import { fail } from '../core/fail.js';
import type { Declaration, Origin } from '../core/model.js';
import { declarationsOf, recordOf } from '../core/records.js';
import { declareConfig, declareRun } from '../loading/blocks.js';
import { describe } from '../loading/declare.js';
import { moduleName } from '../loading/modules.js';
import { registry } from '../loading/registry.js';
import type { BootstrapOptions } from '../types/options.js';
import { bootstrap } from './bootstrap.js';
import { claim, claimAll } from './claim.js';
import { checkForCycle } from './cycles.js';
import { offerToRunningApps } from './late-modules.js';
import { declareProvider, isProviderObject } from './provider-object.js';

/** Lists may nest, and a namespace import stands for the registered classes in it. */
function flatten(listed: unknown, entries: unknown[] = []): unknown[] {
  if (Array.isArray(listed)) listed.forEach((entry) => flatten(entry, entries));
  else if (!listed || typeof listed !== 'object' || isProviderObject(listed)) entries.push(listed);
  else {
    Object.keys(listed).forEach((key) => {
      const value = (listed as Dictionary)[key];
      if (declarationsOf(value).length) entries.push(value);
    });
  }
  return entries;
}

function addClasses(owner: Declaration, list: string, listed: unknown): void {
  flatten(listed).forEach((entry, index) => {
    if (claim(entry, owner.name)) return;
    const label = owner.name + '.' + list + '[' + index + ']';
    if (entry && typeof entry === 'object' && isProviderObject(entry)) {
      return declareProvider(entry, owner, label);
    }
    fail(
      'undecorated-class',
      label + ' is not registered. Decorate it, or check for an import cycle.',
    );
  });
}

function addBlocks(owner: Declaration, list: string, blocks: Injectable[]): void {
  blocks.forEach((block) => {
    if (!block) addClasses(owner, list, [block]);
    if (claim(block, owner.name)) return;
    // Declared like a class, so that functions and classes run in the order of the list.
    const declaration = describe(owner.target, owner.origin, [owner.name, { module: owner.name }]);
    if (list === 'run') declareRun(declaration, (app) => app.injector.invoke(block));
    else declareConfig(declaration, (app) => app.providers.invoke(block));
  });
}

function addValues(owner: Declaration, module: Module, method: 'value' | 'constant'): void {
  const list = method + 's';
  const given = owner.options[list];
  if (Array.isArray(given)) {
    given.forEach((entry) => {
      if (entry && typeof entry === 'object') module[method](entry.name, entry.value);
      else addClasses(owner, list, entry);
    });
  } else {
    Object.keys(given as Dictionary).forEach((name) =>
      module[method](name, (given as Dictionary)[name]),
    );
  }
}

function requirementsOf({ name, options }: Declaration): string[] {
  return ((options.imports || []) as unknown[]).map(
    (imported) =>
      moduleName(imported) ||
      fail(
        'module-cycle',
        name + ' imports something that is no module yet. Check for an import cycle.',
      ),
  );
}

export function $$ngModule(target: Class, origin: Origin, args?: unknown[]): void {
  const state = registry();
  const owner = describe(target, origin, args);
  const { name, options } = owner;
  const requires = requirementsOf(owner);
  const module = angular.module(name, requires);
  const record = recordOf(target);
  record.moduleName = name;
  state.lookups.set(name, module);
  if (requires.length) checkForCycle(state, name, requires);

  const ownBlocks = record.declarations.slice();
  if (options.declarations) addClasses(owner, 'declarations', options.declarations);
  if (options.providers) addClasses(owner, 'providers', options.providers);
  if (options.decorators) addClasses(owner, 'decorators', options.decorators);
  if (options.configs) addBlocks(owner, 'configs', options.configs as Injectable[]);
  if (options.run) addBlocks(owner, 'run', options.run as Injectable[]);
  if (options.values) addValues(owner, module, 'value');
  if (options.constants) addValues(owner, module, 'constant');
  claimAll(ownBlocks, name);

  if (state.apps.length) offerToRunningApps(state, owner);
  if (options.bootstrap)
    angular.element(() => bootstrap(name, options.bootstrap as BootstrapOptions));
}
