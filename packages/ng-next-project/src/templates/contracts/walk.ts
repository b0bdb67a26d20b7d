import { childrenOf, type Expression, type Program } from '../expressions/index.js';
import type { BoundElement } from '../scopes/bound.js';

/** Every part of an expression that is evaluated. */
export function partsOf({ statements }: Program): Expression[] {
  const parts = [...statements];
  for (const part of parts) parts.push(...childrenOf(part));
  return parts;
}

/** The element and those around it in its template, the nearest first. */
export function selfAndAncestors(start: BoundElement | undefined): BoundElement[] {
  const elements: BoundElement[] = [];
  for (let element = start; element; element = element.parent) elements.push(element);
  return elements;
}

export function isSwitched({ element }: BoundElement): boolean {
  return element.attributes.some(({ name }) =>
    /^ng(If|SwitchWhen|SwitchDefault)(Start)?$/.test(name.normalized),
  );
}

/** A condition may keep the user from it. */
export function isGuarded(start: BoundElement): boolean {
  return selfAndAncestors(start).some(
    (bound) =>
      isSwitched(bound) ||
      bound.element.attributes.some(({ name }) =>
        /^(ng(Show|Hide|Disabled|Readonly)|disabled|readonly)$/.test(name.normalized),
      ),
  );
}
