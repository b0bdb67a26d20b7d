import { finding, type TemplateRule } from './rule.js';

/** A template or an expression that is too large to be read. */
export const beyondLimits: TemplateRule = (model, file) =>
  model.templates(file).flatMap(({ template: { place, refusal, isBeyondLimits }, faults }) => {
    if (isBeyondLimits) return finding('template-beyond-limits', place, { excess: refusal! });
    const excess = 'is too long or too deeply nested for one expression';
    return faults
      .filter(({ kind }) => kind === 'limit')
      .map(({ span }) => finding('template-beyond-limits', span, { excess }));
  });
