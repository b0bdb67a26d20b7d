import { isHtml } from 'ng-next-core';
import { finding, type TemplateRule } from './rule.js';

/** An expression that AngularJS cannot parse. */
export const expressionSyntax: TemplateRule = (model, file) =>
  model.templates(file).flatMap(({ template, faults }) => {
    // Code that loads a template by itself often interpolates it before it compiles it.
    const isLoose =
      isHtml(template.place.file) &&
      !template.isPage &&
      model.views.showing(template).length + model.bound.includersOf(template).length === 0;
    return faults
      .filter(({ kind }) => kind === 'syntax' || (kind === 'misplaced-braces' && !isLoose))
      .map(({ span, problem, fix }) => finding('expression-syntax', span, { problem, fix }));
  });
