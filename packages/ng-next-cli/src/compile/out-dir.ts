import fs from 'node:fs';
import path from 'node:path';
import { isInside, OUTPUT_MARK, statOf, UsageError } from 'ng-next-project/host';
import { displayPath } from '../disk/display-path.js';
import { realPathOf } from '../disk/real-path.js';
import { createFolder, writeFiles } from '../disk/write.js';
import type { Input } from './inputs.js';

function refuse(reason: string): never {
  throw new UsageError(`${reason}, so it would write over the input. Give another --out-dir.`);
}

/** Refuses a folder that holds any input. Returns the step that creates it. */
export function checkOutDir(outDir: string, inputs: Input[]): () => Promise<void> {
  const name = `"${displayPath(outDir) || '.'}"`;
  if (statOf(outDir)?.isFile()) throw new UsageError(`${name} is a file. Give --out-dir a folder.`);
  const real = realPathOf(outDir);
  const locations = inputs.map(({ location }) => realPathOf(location));
  if (locations.some((location) => isInside(real, location))) refuse(`${name} holds the input`);
  const isAmongInputs = locations.some((location) => isInside(location, real));
  const holdsInput = (): boolean =>
    inputs.some((input) => input.list().some((file) => isInside(real, realPathOf(file))));
  if (isAmongInputs && !statOf(path.join(outDir, OUTPUT_MARK)) && holdsInput())
    refuse(`${name} lies in the input and holds files that this command did not write`);
  return async () => {
    createFolder(outDir);
    const mark = { file: path.join(outDir, OUTPUT_MARK), content: 'Written by ng-next compile.\n' };
    if (isAmongInputs && !statOf(mark.file)) await writeFiles([{ ...mark, isOutput: true }]);
  };
}

function identityOf(file: string): string | undefined {
  const stats = statOf(file) && fs.statSync(file, { bigint: true });
  return stats && `${stats.dev} ${stats.ino}`;
}

/** A link in either folder can make a target and a source one file. */
export function checkTargets(targets: string[], sources: string[]): void {
  const identities = new Set(sources.map(identityOf));
  identities.delete(undefined);
  const shared = targets.find((target) => identities.has(identityOf(target)));
  if (shared) refuse(`"${displayPath(shared)}" is linked to a source file`);
}

/** True for what lies in the output, by whichever path it is reached. */
export function outputTest(outDir: string): (file: string) => boolean {
  const real = realPathOf(outDir);
  return (file) => isInside(outDir, file) || isInside(real, file);
}
