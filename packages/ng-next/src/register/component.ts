import type { Callable, Class, Injectable, Injector, Module } from '../core/angular-api.js';
import type { Declaration, Origin } from '../core/model.js';
import { readSelector } from '../core/names.js';
import { tokensOf, unwrap } from '../core/objects.js';
import { recordOf } from '../core/records.js';
import { declare, describe } from '../loading/declare.js';
import { transcludeContent } from './content-tag.js';
import { type Definition, definitionOf } from './definition.js';
import { TEMPLATE_KEYS } from './template.js';

/** The options of a directive that `module.component` would drop. */
const DIRECTIVE_ONLY =
  /^(priority|terminal|scope|bindToController|templateNamespace|replace|multiElement|compile|link)$/;

/** A template function as `module.component` takes it. One without tokens is a directive's. */
function injectableTemplate(template: Injectable, target: Class): Injectable {
  const render = unwrap(template) as Callable;
  const isInjected = Array.isArray(template) || render.$inject;
  const tokens: readonly (string | Callable)[] = isInjected
    ? tokensOf(template)
    : ['$element', '$attrs'];
  return tokens.concat(render.bind(target));
}

/** AngularJS binds required controllers only from an object, which a link function would get too. */
function addRequiredFields(definition: Definition, target: Class): void {
  const fields = recordOf(target).traits.required;
  const given = definition.require;
  const isMap = typeof given === 'object' && !Array.isArray(given);
  if (isMap || (fields && !given && !definition.link && !definition.compile)) {
    definition.require = angular.extend({}, given, fields);
  }
}

function optionsOf({ target, origin, name }: Declaration): Definition {
  const options = definitionOf(target);
  transcludeContent(options);
  addRequiredFields(options, target);
  TEMPLATE_KEYS.forEach((key) => {
    const template = options[key];
    if (typeof template === 'function' || Array.isArray(template)) {
      options[key] = injectableTemplate(template, target);
    }
  });
  options.controller = target;
  // With no scope or template of its own, the default alias would only replace the outer one.
  const isGuest = options.scope === false && !options.template && !options.templateUrl;
  if (!isGuest || !origin.controllerAs) options.controllerAs ||= origin.controllerAs || name;
  return options;
}

function directiveOf(options: Definition, target: Class, injector: Injector): Definition {
  const definition: Definition = angular.extend({}, options);
  const { scope, bindToController: bound, bindings } = options;
  TEMPLATE_KEYS.forEach((key) => {
    const template = options[key];
    if (!Array.isArray(template)) return;
    definition[key] = ($element, $attrs) => injector.invoke(template, null, { $element, $attrs });
  });
  if (typeof options.link === 'function') definition.link = options.link.bind(target);
  if (options.compile) definition.compile = options.compile.bind(target);
  definition.restrict ||= 'E';
  if (scope === undefined || (bound === true && angular.isObject(scope))) definition.scope = {};
  definition.bindToController = angular.extend({}, bound === true ? scope : bound, bindings);
  delete definition.bindings;
  return definition;
}

function register(module: Module, declaration: Declaration, restrict?: string): void {
  const { name, target } = declaration;
  const options = optionsOf(declaration);
  if (restrict) options.restrict = restrict;
  if ((options.restrict || 'E') === 'E' && !Object.keys(options).some(isDirectiveOnly)) {
    module.component(name, options);
  } else {
    const factory = (injector: Injector): Definition => directiveOf(options, target, injector);
    factory.$inject = ['$injector'];
    module.directive(name, factory);
  }
}

function isDirectiveOnly(key: string): boolean {
  return DIRECTIVE_ONLY.test(key);
}

export function $$component(target: Class, origin: Origin, args?: unknown[]): void {
  const declaration = describe(target, origin, args);
  const { name, restrict } = readSelector(declaration.name);
  declaration.name = name;
  declaration.isComponent = true;
  // First, so that @View and @Alias on the same class win.
  if (args) (recordOf(target).layers ||= []).unshift(declaration.options);
  declare(declaration, (module) => register(module, declaration, restrict));
}
