import { calleeName, isFunction, type Site, unwrap } from 'ng-next-core/syntax';
import { accessOf } from '../../../summary/member-uses/access.js';
import type { Step } from './body.js';

export function definesFunction({ value }: Step): boolean {
  return value !== undefined && isFunction(unwrap(value));
}

const AT_ONCE = /^(forEach|each|map|flatMap|filter|reduce|some|every|find|findIndex|sort|invoke)$/;

/** Whether the function at the site is called there, or is given to what may well call it at once. */
function runsAtOnce(site: Site): boolean {
  const { key, parent } = site;
  if (key !== 'arguments') return /^(called|rebound|constructed)$/.test(accessOf(site));
  const name = calleeName(parent!) ?? '';
  // A method of a service is taken to call back later, as with a request.
  return parent!.get('callee')!.is('Identifier') ? !/^(\$|set[TI])/.test(name) : AT_ONCE.test(name);
}

/** When the code at a site can first run, counted in steps of the unit's function. */
export class Timing {
  /** With every function that is mentioned taken to run at once, callbacks too. */
  private readonly earliest: number[];
  /** With plain calls only. */
  private readonly called: number[];

  /** `mentionsOf` gives the sites that lead to the function of a step. */
  constructor(
    private readonly steps: readonly Step[],
    mentionsOf: (step: Step) => readonly Site[],
  ) {
    const mentions = steps.map((step) => (definesFunction(step) ? mentionsOf(step) : []));
    this.earliest = this.spread(mentions);
    this.called = this.spread(
      mentions.map((sites) => sites.filter((site) => runsAtOnce(site) && this.isDirect(site))),
    );
  }

  indexOf({ node }: Site): number {
    return this.steps.findIndex(
      ({ range }) => range.start <= node.start! && node.end! <= range.end,
    );
  }

  /** Whether the code may run before the step has. */
  mayPrecede(site: Site, step: Step): boolean {
    return this.earliest[this.indexOf(site)] < this.steps.indexOf(step);
  }

  /** Whether the unit's function gets there by plain calls, before the step or else at any time. */
  precedes(site: Site, step?: Step): boolean {
    const limit = step ? this.steps.indexOf(step) : Infinity;
    return this.isDirect(site) && this.called[this.indexOf(site)] < limit;
  }

  /** Whether the site is in no callback that runs later than its step. */
  private isDirect(site: Site): boolean {
    const step = this.steps[this.indexOf(site)] as Step | undefined;
    if (!step) return false;
    const own = definesFunction(step) ? unwrap(step.value!).node : undefined;
    const isDeferred = (fn: Site): boolean =>
      isFunction(fn) &&
      fn.node !== own &&
      fn.node.start! >= step.range.start &&
      !fn.is('FunctionDeclaration') &&
      !runsAtOnce(fn);
    return site.above(isDeferred) === undefined;
  }

  private spread(mentions: (readonly Site[])[]): number[] {
    const times = this.steps.map((step, index) => (definesFunction(step) ? Infinity : index));
    const sources = mentions.map((sites) => sites.map((site) => this.indexOf(site)));
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (const [index, from] of sources.entries()) {
        const time = from.reduce(
          (least, source) => Math.min(least, times[source] ?? 0),
          times[index],
        );
        hasChanged ||= time < times[index];
        times[index] = time;
      }
    }
    return times;
  }
}
