import type { Class, Dictionary } from '../core/angular-api.js';
import type { Declaration, Origin } from '../core/model.js';
import { markupName } from '../core/names.js';
import { describe } from '../loading/declare.js';
import { definitionOf } from '../register/definition.js';
import {
  componentOf,
  declareRouted,
  dropOwnOptions,
  hasTemplate,
  type Router,
  viewOf,
} from './shared.js';

interface RouteProvider {
  when(path: string, route: Dictionary): void;
  otherwise(path: unknown): void;
}

const NG_ROUTE: Router = { provider: '$routeProvider', module: 'ngRoute' };

function attributeValue(mode: string, expression: string): string {
  if (mode === '&') return expression + '()';
  return mode === '@' ? '{{::' + expression + '}}' : '::' + expression;
}

/** ngRoute knows no components, so this writes the tag and wires resolves to bindings. */
function componentTemplate(component: Declaration, route: Dictionary): string {
  const tag = markupName(component.name);
  const resolves = (route.resolve || {}) as Dictionary;
  let attributes = '';
  angular.forEach(definitionOf(component.target).bindings!, (binding, key) => {
    const attribute = binding.replace(/^[^\w$]+/, '') || key;
    const resolved = attribute in resolves ? attribute : key in resolves && key;
    if (resolved) {
      const value = attributeValue(binding[0], (route.resolveAs || '$resolve') + '.' + resolved);
      attributes += ' ' + markupName(attribute) + '="' + value + '"';
    }
  });
  return '<' + tag + attributes + '></' + tag + '>';
}

export function $$route(target: Class, origin: Origin, args: unknown[]): void {
  const path = args[0] && (args[0] as Dictionary).path;
  const declaration = describe(target, origin, path ? [path, args[0]] : args);
  declareRouted(declaration, NG_ROUTE, (app, route) => {
    const provider = app.providers.get<RouteProvider>(NG_ROUTE.provider);
    const component = componentOf(declaration);
    const fallback = route.default;
    if (!component) angular.extend(route, viewOf(declaration));
    else if (!hasTemplate(route)) {
      route.template = componentTemplate(component, route);
    }
    if (path) delete route.path;
    provider.when(declaration.name, dropOwnOptions(route));
    if (fallback) provider.otherwise(fallback === true ? declaration.name : fallback);
  });
}
