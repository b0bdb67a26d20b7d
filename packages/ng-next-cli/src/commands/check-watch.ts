import path from 'node:path';
import { configPlacesFor } from 'ng-next-core';
import type { Project } from 'ng-next-project';
import { isInstalled, isSource } from 'ng-next-project/host';
import { baseOf, follow } from '../watch/follow.js';

const NOT_ENTERED = /^(\.|node_modules$|bower_components$)/;
/** What a check may look for. A log, or an editor's swap file, starts no run. */
const SOUGHT = /\.(html?|json|ya?ml|tpl|tmpl)$|^\.(babelrc|gitignore|bowerrc)$/i;
/** Each package manager touches one of these at the end of an install. */
const INSTALL_MARKS = ['.package-lock.json', '.modules.yaml', '.yarn-integrity', '.yarn-state.yml'];

/** Calls `report` now, and after each change that could alter what it says. */
export function watchProject(project: Project, report: () => Promise<unknown>): Promise<void> {
  const { host } = project;
  const installed = host.resolve('node_modules');
  const marks = INSTALL_MARKS.map((name) => path.join(installed, name));
  let given: string[] = [];
  return follow({
    trees: () => [host.root, ...given],
    enters: (folder) => !NOT_ENTERED.test(path.basename(folder)),
    files: () => [
      ...configPlacesFor(host.root),
      ...marks,
      ...[...host.filesRead].filter((file) => !isInstalled(file)),
    ],
    matters: ({ file, isNewOrGone, isFolder }) =>
      host.hasRead(file) ||
      marks.includes(file) ||
      (isFolder && !path.basename(file).startsWith('.')) ||
      (isNewOrGone && (isSource(file) || SOUGHT.test(path.basename(file)))),
    async run(changed) {
      project.update(changed.map((file) => ({ file: marks.includes(file) ? installed : file })));
      if (changed.length > 0) console.error(`\nChanged: ${describe(changed)}`);
      await report();
      given = (project.snapshot().options.paths ?? []).map(baseOf);
    },
  });

  function describe([first, ...others]: string[]): string {
    const rest = others.length > 0 ? ` and ${others.length} more` : '';
    return (host.displayPath(first) || '.') + rest;
  }
}
