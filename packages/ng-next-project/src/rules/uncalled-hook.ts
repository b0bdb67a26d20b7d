import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import { hookFor } from 'ng-next-core';
import { codeOf } from '../summary/summary.js';
import { anyWord } from '../support/wildcard.js';
import { classesInSight } from './classes-in-sight.js';

/** A method that is named almost like a hook, and that nothing calls. */
export function uncalledHook(model: ScriptModel): Finding[] {
  const { running, files, injections } = model;
  return classesInSight(model).flatMap(({ use: { role, certain, definition }, lineage }) =>
    lineage
      .flatMap(({ oddHooks = [] }) => oddHooks)
      .flatMap(({ method, meant, place }) => {
        const hook = hookFor(meant, role === 'controller' ? 'controller' : 'service');
        if (!hook || !(certain || injections.locals.isCertain(definition) || role === 'controller'))
          return [];
        const isRead = new RegExp(`[.'"\`]${anyWord([method]).source}\\b`);
        const mayBeServed =
          lineage.some((level) => codeOf(files.get(level.place.file)!).includes(meant)) ||
          running.some((summary) => isRead.test(summary.text) && isRead.test(codeOf(summary)));
        return mayBeServed ? [] : findingAt('uncalled-hook', place, method, { method, hook });
      }),
  );
}
