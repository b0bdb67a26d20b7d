import type { Class, Dictionary } from '../core/model.js';
import { hasOwn } from '../core/objects.js';

export const DIRECTIVE_KEYS: string[] = /* @__PURE__ */ (
  'restrict priority terminal scope bindToController controller controllerAs require template ' +
  'templateUrl templateNamespace replace transclude multiElement compile link'
).split(' ');

/** Adds directive options to a class. Subclasses inherit them. */
export function $$define(target: Class, options: Dictionary): void {
  const own: Dictionary[] = hasOwn(target, '$$layers') ? target.$$layers : [];
  target.$$layers = own.concat(options);
}

export function $$view(target: Class, view: unknown): void {
  const isUrl = typeof view === 'string' && view.indexOf('<') < 0;
  $$define(
    target,
    isUrl ? { templateUrl: view } : angular.isObject(view) ? view : { template: view },
  );
}

/** `source` is what getters and methods see as `this`; `layer` is where the keys stand. */
function merge(definition: Dictionary, layer: Dictionary, source: Dictionary = layer): void {
  let hasTemplate = false;
  Object.getOwnPropertyNames(layer).forEach((given) => {
    const key = given === 'view' ? 'template' : given === 'as' ? 'controllerAs' : given;
    if (key === 'bind' || key === 'bindings') angular.extend(definition.bindings, source[given]);
    else if (DIRECTIVE_KEYS.indexOf(key) >= 0 && source[given] !== undefined) {
      // A template replaces an inherited template URL, and the other way round.
      if (!hasTemplate && (hasTemplate = key === 'template' || key === 'templateUrl')) {
        definition.template = definition.templateUrl = undefined;
      }
      definition[key] = source[given];
    }
  });
}

/** Statics and decorators of each class from the base down, then `options`. The last one wins. */
export function definitionOf(target: Class, options?: Dictionary): Dictionary {
  const definition: Dictionary = { bindings: {} };
  (function mergeClass(level: Class): void {
    if (!level.prototype) return;
    mergeClass(Object.getPrototypeOf(level));
    merge(definition, level, target);
    if (hasOwn(level, '$$layers'))
      level.$$layers.forEach((layer: Dictionary) => merge(definition, layer));
  })(target);
  if (options) merge(definition, options);
  return definition;
}

/** `<content></content>` in an inline template marks where the element's children go. */
export function transcludeContent(definition: Dictionary): void {
  if (angular.isString(definition.template)) {
    definition.template = definition.template.replace(/<content(?=[\s>])[^>]*/g, (tag: string) => {
      definition.transclude ||= true;
      return /ng-transclude/.test(tag) ? tag : tag + ' ng-transclude';
    });
  }
}
