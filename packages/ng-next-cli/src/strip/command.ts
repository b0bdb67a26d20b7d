import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { createTwoFilesPatch } from 'diff';
import writeFileAtomic from 'write-file-atomic';
import { unreadable } from '../report/findings.js';
import { count, describeFindings, noteConfigProblems } from '../report/print.js';
import { Progress } from '../report/progress.js';
import { analyzeSource } from '../sources/analyze-source.js';
import { BabelConfigs, type Compilation } from '../sources/babel-config.js';
import { displayPath, findSources } from '../sources/files.js';
import { stripSource } from './strip-source.js';

export interface StripOptions {
  ignore?: string[];
  module?: string;
  write?: boolean;
}

/** Returns how many annotations it removed, and the diff unless it wrote the file. */
function stripFile(
  file: string,
  compilation: Compilation,
  write: boolean,
): { removed: number; diff?: string } {
  const bytes = fs.readFileSync(file);
  if (!isUtf8(bytes) || bytes.includes(0))
    throw new Error('it is not valid UTF-8, so it was left alone.');
  const original = bytes.toString();
  const { code, removed } = stripSource(original, (text) => analyzeSource(text, file, compilation));
  if (removed === 0) return { removed };
  if (write) {
    // Replacing the file by renaming would ignore that it is read-only.
    fs.accessSync(file, fs.constants.W_OK);
    writeFileAtomic.sync(file, code);
    return { removed };
  }
  const name = displayPath(file);
  return {
    removed,
    diff: createTwoFilesPatch(`a/${name}`, `b/${name}`, original, code).replace(/^=+\n/, ''),
  };
}

/** Returns the exit code. */
export function runStrip(paths: string[], { ignore, module, write = false }: StripOptions): number {
  const { files } = findSources(paths, ignore);
  const configs = new BabelConfigs(module);
  const compilations = files.map((file) => configs.for(file));
  const progress = new Progress();
  const totals = { removed: 0, changed: 0, failed: 0, unconfigured: 0 };
  for (const [index, file] of files.entries()) {
    progress.show(index + 1, files.length);
    try {
      const { removed, diff } = stripFile(file, compilations[index], write);
      if (removed === 0) continue;
      totals.removed += removed;
      totals.changed++;
      if (!compilations[index].usesPlugin) totals.unconfigured++;
      progress.clear();
      if (diff) process.stdout.write(diff);
    } catch (error) {
      totals.failed++;
      progress.clear();
      console.error(describeFindings([unreadable(file, error)])[0]);
    }
  }
  progress.clear();
  noteConfigProblems(configs);

  const amount = `${count(totals.removed, 'annotation')} from ${count(totals.changed, 'file')}`;
  console.error(
    write
      ? `Removed ${amount}.`
      : `Would remove ${amount}.${totals.changed ? ' Pass --write to do so.' : ''}`,
  );
  if (totals.unconfigured > 0) {
    console.error(
      'note: no Babel config here lists ng-next or ng-class. The stripped files need one of them to run minified.',
    );
  }
  return totals.failed > 0 ? 1 : 0;
}
