import { findingAt } from '../../messages/findings.js';
import { kebabCase } from '../../support/names.js';
import { ControllerSearch } from '../../templates/contracts/controller-search.js';
import { isPlain } from '../../templates/contracts/definitions.js';
import { requirementsOn } from '../../templates/contracts/requirements.js';
import { type ContractRule, labelOf, spanOfDirective } from './rule.js';

const WHERE = { '': 'on its element', '^': 'on its element or around it', '^^': 'around it' };

export const requiredController: ContractRule = (model, file) =>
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
