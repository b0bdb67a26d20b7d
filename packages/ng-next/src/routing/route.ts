import { describe } from '../core/declare.js';
import type { Class, Declaration, Dictionary, Origin } from '../core/model.js';
import { definitionOf } from '../register/definition.js';
import { componentOf, declareRouted, viewOf } from './shared.js';

/** The prefix keeps names such as `dataSource` from being read as `data-` plus `source`. */
function markupName(name: string): string {
  return name
    .replace(/[A-Z]/g, '-$&')
    .toLowerCase()
    .replace(/^(x|data)-/, 'x-$&');
}

/** ngRoute knows no components, so this writes the tag and wires resolves to bindings. */
function componentTemplate(component: Declaration, resolves: Dictionary): string {
  const tag = markupName(component.name);
  let attributes = '';
  angular.forEach(definitionOf(component.target).bindings, (binding: string, key: string) => {
    const attribute = binding.replace(/^[^\w$]+/, '') || key;
    const resolved = attribute in resolves ? attribute : key in resolves && key;
    if (resolved) {
      const value = '::$resolve.' + resolved;
      const text =
        binding[0] === '@'
          ? '{{' + value + '}}'
          : binding[0] === '&'
            ? value.slice(2) + '()'
            : value;
      attributes += ' ' + markupName(attribute) + '="' + text + '"';
    }
  });
  return '<' + tag + attributes + '></' + tag + '>';
}

export function $$route(target: Class, origin: Origin, args: Dictionary[]): void {
  const declaration = describe(
    target,
    origin,
    args[0] && args[0].path ? [args[0].path, args[0]] : args,
  );
  declareRouted(declaration, '$routeProvider', 'ngRoute', (provider, route) => {
    const component = componentOf(declaration);
    if (!component) angular.extend(route, viewOf(declaration));
    else if (!route.template && !route.templateUrl) {
      route.template = componentTemplate(component, route.resolve || {});
    }
    provider.when(declaration.name, route);
    if (route.default)
      provider.otherwise(route.default === true ? declaration.name : route.default);
  });
}
