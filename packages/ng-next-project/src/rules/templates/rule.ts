import { type Details, explainWith } from 'ng-next-core';
import { TEMPLATE_DIAGNOSTICS } from '../../messages/templates.js';
import type { Finding } from '../../support/finding.js';
import type { Span } from '../../support/span.js';
import type { Site, TemplateUse, UseOf } from '../../templates/names/use.js';
import type { TemplateModel } from '../../templates/template-model.js';

/** Gives the findings in one file, or in all. It may give some of other files too. */
export type TemplateRule = (model: TemplateModel, file?: string) => Finding[];

type Code = keyof typeof TEMPLATE_DIAGNOSTICS;

const explain = explainWith(TEMPLATE_DIAGNOSTICS);

export function finding(code: Code, span: Span, details: Details): Finding {
  const subject = String(details.name ?? details.url ?? '');
  return { ...explain(code, details), ...span, subject };
}

/** With a `corrected` text, it offers to put that in the place of the name. */
export function findingAt(
  use: TemplateUse,
  code: Code,
  details: Details,
  corrected?: string,
): Finding {
  const { span, name, spelling } = use;
  const { file, start, end } = span;
  const edits =
    corrected && spelling !== 'indirect' ? [{ file, start, end, text: corrected }] : undefined;
  return { ...finding(code, span, details), subject: name, edits };
}

/** The uses that lead to nothing at all, each with the name that was likely meant. */
export function missingUses<Role extends Site['role']>(
  model: TemplateModel,
  role: Role,
  file?: string,
): { use: UseOf<Role>; meant?: string }[] {
  return model.usesAs(role, file).flatMap((use) => {
    const { resolution, unloaded }: TemplateUse = use;
    return resolution.is === 'missing' && !unloaded ? { use, meant: resolution.suggestion } : [];
  });
}
