import { CONTROLLER_LOCALS } from 'ng-next-core';
import { findingAt } from '../messages/findings.js';
import { type Entry, isEntry } from '../model/registry.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Global } from '../summary/value.js';
import type { Finding } from '../support/finding.js';

/** Services are named after these globals of the browser, too. */
const OF_THE_BROWSER =
  /^(Animation|Attr|Audio|Blob|Cache|Clipboard|Comment|Credential|Crypto|CSS|Document|Element|Event|EventSource|File\w*|FormData|Geolocation|Headers|History|Image|Intl|Keyboard|Location|Lock|Map|Navigator|Node|Notification|Option|Performance|Permissions|Plugin|Proxy|Range|Report|Request|Response|Scheduler|Screen|Selection|Set|Storage|Symbol|Text|Touch|URL|Web\w+|Window|Worker)$/;
const OF_THE_WINDOW =
  /^(caches|chrome|browser|cordova|crypto|device|event|frames|history|indexedDB|(local|session)Storage|location|module|navigation|navigator|opener|parent|performance|process|scheduler|screen|self|status|toolbar|top)$/;
/** Nothing but a service is named so. */
const SURE_NAME = /^\$|(Service|Factory|Svc)$/;

/** A service that code uses as a variable, though no parameter gives it. */
export function notInjected(model: ScriptModel): Finding[] {
  const { running, evaluator, loading, isAllowed } = model;
  return running
    .flatMap(({ freeVariables }) => freeVariables)
    .flatMap((variable) => {
      const { path, place } = variable;
      const [name] = path;
      if (!isService(name, model) || isAllowed(name)) return [];
      const value = evaluator.resolve(variable);
      const isUnbound = value.kind === 'global' && value.isVariable && !isSetElsewhere(name, model);
      if (!isUnbound || loading.isOnlyForTests(place.file)) return [];
      const severity = SURE_NAME.test(name) ? 'error' : 'warning';
      return findingAt('not-injected', place, name, { name }, { severity });
    });
}

function isService(name: string, model: ScriptModel): boolean {
  const { registry } = model;
  const providers = registry.byToken.get(name) ?? registry.atConfigTime(name) ?? [];
  if (name.startsWith('$')) return providers.length > 0 || CONTROLLER_LOCALS.includes(name);
  const entries = providers.filter(isEntry);
  return (
    entries.length > 0 &&
    !OF_THE_BROWSER.test(name) &&
    !OF_THE_WINDOW.test(name) &&
    entries.every((one) => isOwnWork(one, model))
  );
}

/** Many a service just hands out the global of its name. */
function isOwnWork({ kind, name, isLibrary }: Entry, { registry, files }: ScriptModel): boolean {
  const { definition } = registry.symbolOf('token', name);
  if (isLibrary || !definition || !/^(service|factory)$/.test(kind)) return false;
  const { text, freeVariables } = files.get(definition.file)!;
  const isInside = ({ path, place }: Global): boolean =>
    path[0] === name && definition.start <= place.start && place.end <= definition.end;
  const wraps = new RegExp(`window(\\.|\\[['"])${name}\\b|(return|=>)\\s*${name}\\s*[;})]`);
  const body = text.slice(definition.start, definition.end + 1);
  return !freeVariables.some(isInside) && (SURE_NAME.test(name) || !wraps.test(body));
}

/** By a script of a page, or by one that leaves out the `var`. */
function isSetElsewhere(name: string, { loader, running }: ScriptModel): boolean {
  const word = name.replaceAll('$', '\\$');
  const inPage = new RegExp(`(?<![\\w$])${word}\\s*=[^=>]`);
  // Summaries list only those that are named as services are.
  const isPlain = /^[a-z]/.test(name) && !SURE_NAME.test(name);
  const asStatement = new RegExp(`(^|[;{}]|window\\.)[ \\t]*${word}\\s*=[^=>]`, 'm');
  return (
    loader.surroundings.pages.some(({ text }) => inPage.test(text)) ||
    running.some(({ implicitGlobals }) => implicitGlobals.includes(name)) ||
    (isPlain && running.some(({ text }) => asStatement.test(text)))
  );
}
