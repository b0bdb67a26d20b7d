import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { createTwoFilesPatch } from 'diff';
import writeFileAtomic from 'write-file-atomic';
import { unreadable, analyzeSource, stripSource } from 'ng-next-project';
import { count, describeFindings } from '../report/print.js';
import { Progress } from '../report/progress.js';
import { Builds, type Compilation } from 'ng-next-project/workspace';
import { displayPath, findSources } from 'ng-next-project/host';
import { confirm } from './confirm.js';

export interface StripOptions {
  ignore?: string[];
  module?: string;
  write?: boolean;
  yes?: boolean;
}

interface Change {
  file: string;
  original: string;
  code: string;
  removed: number;
  /** A build with ng-next compiles the file, and so writes the annotations again. */
  isBuilt: boolean;
}

const FILES_NAMED = 3;

/** Works out every change before it writes any. Returns the exit code. */
export async function runStrip(paths: string[], options: StripOptions): Promise<number> {
  const builds = new Builds(options.module);
  const files = findSources(paths, options.ignore).files.filter((file) => !builds.isOutput(file));
  const compilations = files.map((file) => builds.for(file));
  const progress = new Progress();
  let exitCode = 0;
  const orReport = (file: string, work: () => Change): Change[] => {
    try {
      return [work()];
    } catch (error) {
      exitCode = 1;
      progress.clear();
      console.error(describeFindings([unreadable(file, error)])[0]);
      return [];
    }
  };

  const changes = files.flatMap((file, index) => {
    progress.show(index + 1, files.length);
    return orReport(file, () => plan(file, compilations[index])).filter(
      ({ removed }) => removed > 0,
    );
  });
  progress.clear();
  for (const problem of builds.problems) {
    console.error(`note: default options stand in for a config that could not be read. ${problem}`);
  }
  const unbuilt = changes.filter(({ isBuilt }) => !isBuilt);

  if (!options.write) {
    for (const change of changes) process.stdout.write(diffOf(change));
    const hint = changes.length > 0 ? ' Pass --write to do so.' : '';
    console.error(`Would remove ${amountOf(changes)}.${hint}`);
    if (unbuilt.length > 0) warnOf(unbuilt);
    return exitCode;
  }
  if (unbuilt.length > 0) {
    warnOf(unbuilt);
    if (!options.yes && !(await confirm(`Remove ${amountOf(changes)} anyway?`))) {
      console.error('Nothing was changed.');
      return 1;
    }
  }
  const written = changes.flatMap((change) => orReport(change.file, () => write(change)));
  console.error(`Removed ${amountOf(written)}.`);
  return exitCode;
}

function plan(file: string, compilation: Compilation): Change {
  const bytes = fs.readFileSync(file);
  if (!isUtf8(bytes) || bytes.includes(0))
    throw new Error('it is not valid UTF-8, so it was left alone.');
  const original = bytes.toString();
  const stripped = stripSource(original, (text) => analyzeSource(text, file, compilation));
  const { build } = compilation;
  return { file, original, ...stripped, isBuilt: build !== undefined && !build.isForTests };
}

function write(change: Change): Change {
  const { file, original, code } = change;
  // Replacing the file by renaming would ignore that it is read-only.
  fs.accessSync(file, fs.constants.W_OK);
  if (fs.readFileSync(file, 'utf8') !== original)
    throw new Error('it changed while the command ran, so it was left alone.');
  writeFileAtomic.sync(file, code);
  return change;
}

function diffOf({ file, original, code }: Change): string {
  const name = displayPath(file);
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, original, code).replace(/^=+\n/, '');
}

function amountOf(changes: Change[]): string {
  const removed = changes.reduce((sum, change) => sum + change.removed, 0);
  return `${count(removed, 'annotation')} from ${count(changes.length, 'file')}`;
}

function warnOf(unbuilt: Change[]): void {
  const names = unbuilt.slice(0, FILES_NAMED).map(({ file }) => displayPath(file));
  const others = unbuilt.length - names.length;
  const rest = others > 0 ? ` and ${count(others, 'other file')}` : '';
  console.error(
    `warning: no build was found that would annotate ${names.join(', ')}${rest}.\n` +
      "Fix: First add ng-next's Babel preset, its Babel plugin, its bundler plugin or " +
      '`ng-next compile` to the build. The stripped files need one of them to run minified.',
  );
}
