import type { Declaration } from '../core/model.js';
import { companion, declareRun } from '../core/phases.js';
import { definitionOf } from './definition.js';

/** The `el` option. Run blocks come just before AngularJS compiles the page. */
export function $$attach(declaration: Declaration): void {
  const options = declaration.options;
  if (!options.el) return;
  declareRun(companion(declaration), () => {
    const alias =
      definitionOf(declaration.target, options).controllerAs || declaration.origin.controllerAs;
    angular.forEach(document.querySelectorAll(options.el), (element: Element) => {
      if (!element.hasAttribute('ng-controller') && !element.hasAttribute('data-ng-controller')) {
        element.setAttribute('ng-controller', declaration.name + ' as ' + alias);
      }
    });
  });
}
