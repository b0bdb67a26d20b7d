import type { Verdict } from '../findings.js';
import type { Template } from '../linking/templates.js';
import { type Compiled, eachNode } from '../scopes/compile.js';
import type { Surroundings, Use, Uses } from '../scopes/uses.js';
import type { Controller } from '../views/view.js';
import type { CheckContext, MarkupCheck, ScopeContext } from './context.js';
import { unknownAttribute } from './unknown-attribute.js';
import { unknownController } from './unknown-controller.js';
import { unknownElement } from './unknown-element.js';
import { unknownFilter } from './unknown-filter.js';
import { unknownMember } from './unknown-member.js';
import { unknownName } from './unknown-name.js';

const MARKUP_CHECKS: MarkupCheck[] = [
  unknownElement,
  unknownAttribute,
  unknownFilter,
  unknownController,
];

export function checkMarkup(
  nodes: readonly Compiled[],
  template: Template,
  context: CheckContext,
): Verdict[] {
  const verdicts: Verdict[] = [];
  eachNode(nodes, (node) => {
    for (const check of MARKUP_CHECKS)
      for (const verdict of check(node, template, context)) verdicts.push(verdict);
  });
  return verdicts;
}

/** The controller of a parent state, or of the page, as a routed template sees it. */
function inherited({ root, bound }: Use, context: ScopeContext): Controller | undefined {
  const { surroundings, uses, vocabulary } = context;
  const isHidden =
    uses.created.has(root.name) ||
    vocabulary.onOuterScopes.has(root.name) ||
    bound.scope.chain().some(({ given }) => given.some(({ doubt }) => doubt));
  const isSeen = bound.reach === 'routed' && surroundings.hasPage && !isHidden;
  return isSeen && !/^\$?(vm|ctrl)$/.test(root.name)
    ? surroundings.inheritedAs(root.name)
    : undefined;
}

/** A name in a template that several controllers share is wrong only if it is so for them all. */
export function checkNames(
  everyUses: Uses[],
  surroundings: Surroundings,
  checkContext: CheckContext,
): Verdict[] {
  const verdicts = new Map<object, Verdict | undefined>();
  for (const uses of everyUses) {
    const context = { ...checkContext, uses, surroundings };
    for (const [index, use] of uses.all.entries()) {
      const { root, bound } = use;
      // In `class-name="space-right"`, the quotes are missing once.
      const before = uses.all[index - 1];
      const isSameWord =
        before?.bound === bound && bound.source.text.slice(before.root.end, root.start) === '-';
      if (isSameWord && verdicts.get(before.root)) continue;
      const earlier = verdicts.get(root);
      if (verdicts.has(root) && !earlier) continue;
      const scope = bound.scope.find(root.name);
      const controller = scope ? scope.controllers.get(root.name) : inherited(use, context);
      const verdict = controller
        ? unknownMember(use, controller, context)
        : scope
          ? undefined
          : unknownName(use, context);
      verdicts.set(root, verdict && earlier && 'code' in verdict ? earlier : verdict);
    }
  }
  return [...verdicts.values()].filter((verdict) => verdict !== undefined);
}
