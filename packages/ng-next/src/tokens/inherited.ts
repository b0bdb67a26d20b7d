import { fail } from '../core/fail.js';
import type { Class } from '../core/model.js';
import { defineLazy } from '../core/objects.js';
import { $$typed } from './typed.js';

/**
 * For a class that relies on the tokens of a parent in another file. Were that parent not
 * annotated, AngularJS would pass it `undefined` without a word, even under strictDi.
 */
export function $$inherit(target: Class, label: string): void {
  let parent = Object.getPrototypeOf(target);
  if (parent.$$types) $$typed(target, {});
  if (parent.$inject) return;
  while (parent.prototype && !parent.length) parent = Object.getPrototypeOf(parent);
  if (parent.length) {
    defineLazy(target, '$inject', () =>
      fail(
        'parent-not-annotated',
        'The parent of ' + label + ' has no tokens. Put @Inject on it, or write a constructor.',
      ),
    );
  }
}
