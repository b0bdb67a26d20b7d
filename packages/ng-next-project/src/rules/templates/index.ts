import type { Finding } from '../../support/finding.js';
import type { TemplateModel } from '../../templates/template-model.js';
import { CONTRACT_RULES } from '../contracts/index.js';
import { beyondLimits } from './beyond-limits.js';
import { cannotTell } from './cannot-tell.js';
import { expressionSyntax } from './expression-syntax.js';
import { localInMarkup } from './local-in-markup.js';
import { missingBinding } from './missing-binding.js';
import { neverAssigned } from './never-assigned.js';
import { neverLoaded } from './never-loaded.js';
import { notRequired } from './not-required.js';
import { oldMarkup } from './old-markup.js';
import { templateNotFound } from './template-not-found.js';
import { templateUrlCase } from './template-url-case.js';
import { unknownAttribute } from './unknown-attribute.js';
import { unknownComponent } from './unknown-component.js';
import { unknownController } from './unknown-controller.js';
import { unknownElement } from './unknown-element.js';
import { unknownFilter } from './unknown-filter.js';
import { unknownLookup } from './unknown-lookup.js';
import { unknownMember } from './unknown-member.js';
import { unknownName } from './unknown-name.js';
import { unknownState } from './unknown-state.js';
import type { TemplateRule } from './rule.js';

export { coverageOf } from '../../templates/coverage.js';
export { TemplateModel } from '../../templates/template-model.js';

const RULES: TemplateRule[] = [
  templateNotFound,
  templateUrlCase,
  expressionSyntax,
  beyondLimits,
  unknownElement,
  unknownAttribute,
  missingBinding,
  unknownFilter,
  unknownController,
  unknownLookup,
  localInMarkup,
  unknownComponent,
  unknownState,
  neverLoaded,
  notRequired,
  unknownMember,
  unknownName,
  neverAssigned,
  ...CONTRACT_RULES,
  oldMarkup,
  cannotTell,
];

/** The findings in one file, or in all. A piece of markup that several templates share has them once. */
export function checkTemplates(model: TemplateModel, file?: string): Finding[] {
  const findings = RULES.flatMap((rule) => rule(model, file)).filter(
    (finding) => model.isReported(finding.file) && (file ?? finding.file) === finding.file,
  );
  const keyOf = ({ file, start, code, message }: Finding): string =>
    [file, start, code, message].join();
  return withoutEchoes([...new Map(findings.map((finding) => [keyOf(finding), finding])).values()]);
}

/** Where AngularJS has come to require a controller, the finding that names the change tells more. */
function withoutEchoes(findings: Finding[]): Finding[] {
  const placeOf = ({ file, start }: Finding): string => `${start} ${file}`;
  const changed = new Set(findings.filter(({ code }) => code === 'removed-api').map(placeOf));
  return findings.filter((one) => one.code !== 'required-controller' || !changed.has(placeOf(one)));
}
