// What a script loads under `NODE_LINK`. It runs among the globals of the test.
import { plainError } from '../diagnostics/diagnostic.js';
import type { TemplateRequest } from '../templates/request.js';
import { TemplateFinder } from './finder.js';
import { scriptOf } from './script.js';

const finder = new TemplateFinder();
const included = new Set<string>();

/** With no request, it only looks again whether AngularJS has loaded. */
function fillCache(json?: string): void {
  const requests = json === undefined ? [] : [JSON.parse(json) as TemplateRequest];
  const settings = requests
    .filter(
      ({ createsModule, bundling }) => createsModule && !included.has(JSON.stringify(bundling)),
    )
    .map(({ bundling }) => bundling);
  const { code, errors } = scriptOf(requests, settings, finder);
  if (errors.length > 0) throw plainError(errors.join('\n\n'));
  for (const bundling of settings) included.add(JSON.stringify(bundling));
  (0, eval)(code);
}

export = Object.assign(fillCache, { default: fillCache });
