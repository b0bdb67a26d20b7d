import { findingAt } from '../../messages/findings.js';
import { kebabCase } from '../../support/names.js';
import { ControllerSearch } from '../../templates/contracts/controller-search.js';
import { isPlain } from '../../templates/contracts/definitions.js';
import { requirementsOf, requirementsOn } from '../../templates/contracts/requirements.js';
import { type ContractRule, labelOf, spanOfDirective } from './rule.js';

const WHERE = { '': 'on its element', '^': 'on its element or around it', '^^': 'around it' };

const inMarkup: ContractRule = (model, file) =>
  model.elements(file).flatMap((bound) =>
    requirementsOn(bound, model).flatMap((requirement) => {
      const { by, name, reach, directive } = requirement;
      if (new ControllerSearch(requirement, model).from(bound) === 'possible') return [];
      if (directive && !isPlain(directive, model)) return [];
      // Code that loads a template by itself, as a form builder does, may add attributes to it.
      if (model.outer.isUntied(bound.template)) return [];
      return findingAt('required-controller', spanOfDirective(bound, by), by, {
        directive: labelOf(bound, by),
        required: kebabCase(name),
        where: WHERE[reach],
      });
    }),
  );

/** A state shows a component inside an outlet, and no outlet has the controller around it. */
const inStates: ContractRule = (model, file) =>
  model.views.all.flatMap(({ component, shown, place }) => {
    const name =
      shown.by === 'state' &&
      (file ?? place.file) === place.file &&
      model.scripts.evaluator.text(component);
    const [directive, other] = name ? model.directives.named(name) : [];
    // Without the outermost outlet, what is around it is not known.
    const isPageRead = (): boolean =>
      model.bound.elementsWith('uiView').some(({ template }) => template.isPage);
    if (!name || !directive || other) return [];
    return requirementsOf(directive, model).flatMap((requirement) => {
      const { reach, name: required } = requirement;
      if (required === name || !isPageRead() || !isPlain(directive, model)) return [];
      if (new ControllerSearch(requirement, model).fromOutlets() === 'possible') return [];
      return findingAt('required-controller', place, name, {
        directive: `<${kebabCase(name)}>`,
        required: kebabCase(required),
        where: WHERE[reach],
      });
    });
  });

export const requiredController: ContractRule = (model, file) => [
  ...inMarkup(model, file),
  ...inStates(model, file),
];
