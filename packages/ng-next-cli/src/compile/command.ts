import path from 'node:path';
import { count } from '../report/print.js';
import { UsageError } from 'ng-next-project/host';
import { displayPath } from '../disk/display-path.js';
import { type Input, readInputs } from './inputs.js';
import { Mirror, type Totals } from './mirror.js';
import type { CompileOptions } from './options.js';
import { checkOutDir } from './out-dir.js';

/** An editor saves in several steps, and a checkout changes many files at once. */
const QUIET_MILLIS = 60;

function printTotals({ compiled, copied, removed, failed }: Totals, outDir: string): void {
  const parts = [
    `Compiled ${count(compiled, 'file')} and copied ${copied} to ${displayPath(outDir)}.`,
    removed > 0 && `Removed ${removed}.`,
    failed > 0 && `${count(failed, 'file')} failed.`,
  ];
  console.error(parts.filter(Boolean).join(' '));
}

/** Resolves once no change can be missed. */
async function watchInputs(
  inputs: Input[],
  mirror: Mirror,
  outDir: string,
): Promise<() => unknown> {
  const { watch } = await import('chokidar');
  const update = async (): Promise<void> => {
    try {
      const totals = await mirror.update();
      if (Object.values(totals).some(Boolean)) printTotals(totals, outDir);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      console.error(`error: ${error.message}`);
    }
  };
  const locations = inputs.map(({ location }) => location);
  const isSkipped = (file: string): boolean =>
    !locations.includes(file) && /^(node_modules|\.git)$/.test(path.basename(file));
  let timer: NodeJS.Timeout | undefined;
  const watcher = watch(locations, {
    ignoreInitial: true,
    ignored: (file) => isSkipped(file) || mirror.isOutput(file),
  })
    .on('all', () => {
      clearTimeout(timer);
      timer = setTimeout(update, QUIET_MILLIS);
    })
    .on('error', (error) => console.error(`error: ${(error as Error).message}`));
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  return () => watcher.close();
}

/** Returns the exit code. With `watch`, the process stays alive afterwards. */
export async function runCompile(paths: string[], given: CompileOptions): Promise<number> {
  const outDir = path.resolve(given.outDir);
  const inputs = readInputs(paths, given.watch === true);
  const createOutDir = checkOutDir(outDir, inputs);
  const mirror = new Mirror(inputs, { ...given, outDir });
  await createOutDir();
  const stop = given.watch ? await watchInputs(inputs, mirror, outDir) : undefined;
  try {
    const totals = await mirror.update();
    printTotals(totals, outDir);
    if (stop) console.error('Watching for changes.');
    return totals.failed > 0 && !stop ? 1 : 0;
  } catch (error) {
    await stop?.();
    throw error;
  }
}
