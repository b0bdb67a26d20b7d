import path from 'node:path';
import { configPlacesFor } from 'ng-next-core';
import { Project } from 'ng-next-project';
import { isInstalled, UsageError } from 'ng-next-project/host';
import { displayPath } from '../disk/display-path.js';
import { count } from '../report/print.js';
import { follow } from '../watch/follow.js';
import { isNeverRead, readInputs } from './inputs.js';
import { Mirror, type Totals } from './mirror.js';
import type { CompileOptions } from './options.js';
import { checkOutDir } from './out-dir.js';

const BABEL_CONFIGS = ['.babelrc', '.babelrc.json', 'babel.config.json', 'babel.config.js'];

function printTotals({ compiled, copied, removed, failed }: Totals, outDir: string): void {
  const parts = [
    `Compiled ${count(compiled, 'file')} and copied ${copied} to ${displayPath(outDir)}.`,
    removed > 0 && `Removed ${removed}.`,
    failed > 0 && `${count(failed, 'file')} failed.`,
  ];
  console.error(parts.filter(Boolean).join(' '));
}

/** Where a config could come to be, beside those that were read. */
function configPlacesAbove(folder: string): string[] {
  return configPlacesFor(folder).flatMap((file) => [
    file,
    ...BABEL_CONFIGS.map((name) => path.resolve(file, '..', name)),
  ]);
}

/** Returns the exit code. With `watch`, the process stays alive afterwards. */
export async function runCompile(paths: string[], given: CompileOptions): Promise<number> {
  if (given.module === '')
    throw new UsageError('--module needs the name of a module, such as "app".');
  const outDir = path.resolve(given.outDir);
  const inputs = readInputs(paths, given.watch === true);
  const mirror = new Mirror(inputs, { ...given, outDir }, checkOutDir(outDir, inputs));
  const project = new Project(process.cwd());
  let wasRefused = false;
  const update = async (changed: string[]): Promise<Totals> => {
    project.update(changed.map((file) => ({ file })));
    const mustTell = changed.length === 0 || wasRefused;
    wasRefused = true;
    const totals = await mirror.update(project.snapshot().workspace);
    wasRefused = false;
    const hasNews = mustTell || Object.values(totals).some(Boolean);
    if (hasNews && !given.templatesOnly) printTotals(totals, outDir);
    return totals;
  };
  if (!given.watch) return (await update([])).failed > 0 ? 1 : 0;

  const folders = [process.cwd(), ...inputs.map(({ folder }) => folder)];
  await follow({
    trees: () => [...inputs.map(({ location }) => location), ...mirror.templates.watched.folders],
    enters: (folder) => !isNeverRead(folder) && !mirror.isOutput(folder),
    files: () => [
      outDir,
      ...mirror.templates.watched.files,
      ...folders.flatMap(configPlacesAbove),
      ...[...project.host.filesRead].filter((file) => !isInstalled(file)),
    ],
    matters: ({ file }) => file === outDir || !mirror.isOutput(file),
    run: async (changed) => void (await update(changed)),
  });
  return 0;
}
