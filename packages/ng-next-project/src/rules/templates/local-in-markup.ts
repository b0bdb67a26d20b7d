import { CONTROLLER_LOCALS } from 'ng-next-core';
import { findingAt, type TemplateRule } from './rule.js';

/** `ng-controller` passes no locals, so it cannot build a controller that needs a modal's or a route's. */
export const localInMarkup: TemplateRule = (model, file) =>
  model.usesAs('controller', file).flatMap((use) => {
    const { injections, evaluator, registry, doubt, isAllowed } = model.scripts;
    const entries = use.element ? (registry.controllers.get(use.name) ?? []) : [];
    const injectable = entries.length === 1 ? evaluator.injectable(entries[0].target) : undefined;
    // Markup that nothing shows does no harm.
    if (!injectable || model.outer.isUntied(use.element!.template)) return [];
    const local = injections.all.find(
      ({ injectable: asker, name, outcome }) =>
        asker === injectable &&
        outcome.is === 'local' &&
        !CONTROLLER_LOCALS.includes(name) &&
        !registry.byToken.has(name) &&
        !isAllowed(name) &&
        (/(Instance|^mdPanelRef)$/.test(name) || doubt.causesOf(name).length === 0),
    );
    if (!local) return [];
    const related = [{ span: local.token.place, message: 'It is injected here.' }];
    return {
      ...findingAt(use, 'local-in-markup', { controller: use.name, token: local.name }),
      related,
    };
  });
