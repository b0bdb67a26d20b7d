import path from 'node:path';
import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { TemplateImport } from '../summary/summary.js';
import type { Finding } from '../support/finding.js';
import { withImports } from '../workspace/config/build-scripts.js';
import type { Workspace } from '../workspace/workspace.js';

/** Each has given an ES module since its version 2. */
const LOADERS = ['html-loader', 'raw-loader'];
/** A setting or another loader that may make a string of it again. */
const TO_STRING =
  /esModule['"]?\s*[:=]\s*false|ngtemplate|ng-cache|to-string-loader|extract-loader|asset\/source/;

/** What `require` gives for an HTML file, as far as the project's set-up shows. */
function loadedAs(
  file: string,
  request: string,
  { packages, configs }: Workspace,
): 'module' | 'text' | 'unknown' {
  const owners = packages.above(path.dirname(file));
  const scripts = withImports(
    owners.flatMap((owner) => packages.buildScriptsOf(owner)),
    configs,
  );
  const build = request.includes('!')
    ? request
    : [...scripts].map((one) => configs.textOf(one)).join();
  if (TO_STRING.test(build)) return 'text';
  const manifests = owners.map(({ manifest }) => manifest).join();
  const majors = LOADERS.filter((name) => build === '' || build.includes(name)).flatMap((name) => {
    const major = new RegExp(`"${name}"\\s*:\\s*"[~^=v]*(\\d+)`).exec(manifests)?.[1];
    return major ? Number(major) : [];
  });
  if (majors.length === 0) return 'unknown';
  return majors.every((major) => major >= 2) ? 'module' : 'text';
}

/** AngularJS wants a string, and shows "[object Module]" or fails for anything else. */
export function templateIsModule({ running, workspace }: ScriptModel): Finding[] {
  const isModule = ({ source, isNamespace, place }: TemplateImport): boolean => {
    const loaded = loadedAs(place.file, source, workspace);
    return loaded === 'module' || (loaded === 'unknown' && isNamespace);
  };
  return running
    .flatMap(({ isLibrary, templateImports }) => (isLibrary ? [] : templateImports))
    .filter(isModule)
    .map(({ source, place }) => findingAt('template-is-module', place, source, { source }));
}
