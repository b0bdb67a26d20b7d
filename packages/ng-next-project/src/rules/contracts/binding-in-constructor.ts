import { ANGULAR } from '../../libraries/angularjs.js';
import { findingAt } from '../../messages/findings.js';
import type { EarlyUse } from '../../summary/contracts/facts.js';
import { codeOf } from '../../summary/summary.js';
import { directivesIn } from '../../templates/contracts/definitions.js';
import type { TemplateModel } from '../../templates/template-model.js';
import type { Binding } from '../../templates/views/bindings.js';
import { type ContractRule, severity } from './rule.js';

const SWITCH = /\.preAssignBindingsEnabled\(\s*([^\s)]+)/;

/**
 * AngularJS set bindings before the constructor ran until 1.6, and could be told to until 1.7.
 * Nothing if the project allows versions from both sides.
 */
function preAssigns(file: string, { scripts }: TemplateModel): boolean | undefined {
  const { versions, running } = scripts;
  if (versions.isAtLeast(ANGULAR, '1.7', file)) return false;
  const given = running
    .filter(({ isLibrary, text }) => !isLibrary && SWITCH.test(text))
    .flatMap((summary) => SWITCH.exec(codeOf(summary))?.[1] ?? []);
  if (given.length > 0) return given.some((argument) => argument !== 'false');
  const isRecent = versions.isAtLeast(ANGULAR, '1.6', file);
  if (isRecent !== undefined) return !isRecent;
  return versions.sightingsOf(ANGULAR, file).length === 0 ? false : undefined;
}

function earlyReadOf(binding: Binding, { scripts }: TemplateModel): EarlyUse | undefined {
  const uses = (binding.holder?.callables ?? [])
    .flatMap(({ declaration: { file, offset } }) => {
      return scripts.files.get(file)?.contracts?.earlyUses.get(offset) ?? [];
    })
    .filter(({ name }) => name === binding.property);
  // A default stays if the attribute of an optional binding is left out, and is lost otherwise.
  const isHarmless = ({ how }: EarlyUse): boolean =>
    how === 'write' || (how === 'default' && binding.isOptional);
  return uses.some(isHarmless) ? undefined : uses.at(0);
}

/** The compiler warns of this in a class with its decorators. Here it is known whether it does harm. */
export const bindingInConstructor: ContractRule = (model, file) => {
  const reads = directivesIn(model, file).flatMap(({ bindings }) =>
    [...bindings.values()].flatMap((binding) => earlyReadOf(binding, model) ?? []),
  );
  return reads.flatMap(({ name, span, how, mayBeHarmless }) => {
    const isSet = preAssigns(span.file, model);
    if (isSet) return [];
    const isSure = isSet === false && how === 'read' && !mayBeHarmless;
    return findingAt(
      'binding-in-constructor',
      span,
      name,
      { name: `this.${name}` },
      severity(isSure),
    );
  });
};
