import { findingAt } from '../messages/findings.js';
import { pageWithoutRuntime } from '../model/pages.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import { startOf } from '../support/span.js';

/** A page whose scripts use the global `ngNext`, which it does not load. Each page is told once. */
export function runtimeNotLoaded(model: ScriptModel): Finding[] {
  const byPage = new Map<string, Finding>();
  for (const { file, freeVariables, isModule, isCommonJs } of model.running) {
    const use = freeVariables.find(({ path }) => path[0] === 'ngNext');
    const isNeeded = use && !isModule && !isCommonJs && !model.isAllowed('ngNext');
    const page = isNeeded && pageWithoutRuntime(file, model);
    if (!page || byPage.has(page)) continue;
    const details = { page: model.host.displayPath(page) };
    const related = [{ span: startOf(page), message: 'This page loads the script.' }];
    byPage.set(page, findingAt('runtime-not-loaded', use.place, 'ngNext', details, { related }));
  }
  return [...byPage.values()];
}
