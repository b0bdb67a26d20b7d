import type { Callable, Class, Dictionary, Injectable } from '../core/angular-api.js';
import { hasOwn } from '../core/objects.js';
import { ownRecord, recordOf } from '../core/records.js';
import { fromModule, unwrapTemplates } from './template.js';

export type Link = Callable | { pre?: Callable; post?: Callable };

/** The options of a directive or a component, with any that other libraries read. */
export interface Definition extends Dictionary {
  bindings?: Dictionary<string>;
  bindToController?: boolean | Dictionary<string>;
  compile?: Callable<Link | undefined>;
  controllerAs?: string;
  link?: Link;
  require?: string | string[] | Dictionary<string>;
  restrict?: string;
  scope?: boolean | Dictionary<string>;
  template?: string | Injectable;
  templateUrl?: string | Injectable;
}

export const DIRECTIVE_KEYS: string[] = /* @__PURE__ */ (
  'restrict priority terminal scope bindToController controller controllerAs require template ' +
  'templateUrl templateNamespace replace transclude multiElement compile link'
).split(' ');

/** Options that are for ng-next alone. */
const OUR_KEYS = ['name', 'selector', 'module', 'providers'];

/** Adds directive options to a class. Subclasses inherit them. */
export function $$define(target: Class, options: Dictionary): void {
  (recordOf(target).layers ||= []).push(options);
}

export function $$view(target: Class, given: unknown): void {
  const view = fromModule(given);
  const isUrl = typeof view === 'string' && view.indexOf('<') < 0;
  const isOptions = angular.isObject(view) && !Array.isArray(view);
  $$define(
    target,
    isUrl ? { templateUrl: view } : isOptions ? (view as Dictionary) : { template: view },
  );
}

const LONG_NAMES: Dictionary<string> = { view: 'template', as: 'controllerAs', bind: 'bindings' };

function longName(key: string): string {
  return hasOwn(LONG_NAMES, key) ? LONG_NAMES[key] : key;
}

function merge(definition: Definition, layer: Dictionary): void {
  let hasTemplate = false;
  Object.keys(layer).forEach((given) => {
    const key = longName(given);
    const value = layer[given];
    if (value === undefined || OUR_KEYS.indexOf(key) >= 0) return;
    // A template replaces an inherited template URL, and the other way round.
    if (!hasTemplate && (key === 'template' || key === 'templateUrl')) {
      hasTemplate = true;
      const other = key === 'template' ? 'templateUrl' : 'template';
      if (other in definition) delete definition[other];
    }
    definition[key] = key === 'bindings' ? angular.extend({}, definition.bindings, value) : value;
  });
}

function isKnown(key: string): boolean {
  return key === 'bindings' || DIRECTIVE_KEYS.indexOf(key) >= 0;
}

/** The options among the statics that `level` declares. Getters see `target` as `this`. */
function staticsOf(level: Class, target: Class): Dictionary {
  const statics: Dictionary = {};
  Object.getOwnPropertyNames(level).forEach((key) => {
    if (key[0] === '$' || key === 'length' || key === 'name' || key === 'prototype') return;
    const { get, value, enumerable } = Object.getOwnPropertyDescriptor(level, key)!;
    // Any field may be an option of a library, such as `css`.
    if ((enumerable && !get) || isKnown(longName(key)))
      statics[key] = get ? get.call(target) : value;
  });
  return statics;
}

/** Statics and decorators of each class from the base down, then `options`. The last one wins. */
export function definitionOf(target: Class | undefined, options?: Dictionary): Definition {
  const definition: Definition = {};
  (function mergeClass(level: Class | undefined): void {
    if (!level || !level.prototype) return;
    const record = ownRecord(level);
    mergeClass(Object.getPrototypeOf(level));
    merge(definition, staticsOf(level, target!));
    if (record && record.layers) record.layers.forEach((layer) => merge(definition, layer));
  })(target);
  if (options) merge(definition, options);
  return unwrapTemplates(definition);
}
