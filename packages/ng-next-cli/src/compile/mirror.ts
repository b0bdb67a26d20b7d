import fs from 'node:fs';
import path from 'node:path';
import { isSource, statOf } from 'ng-next-project/host';
import { displayPath } from '../disk/display-path.js';
import { matcherOf } from '../disk/matcher.js';
import { removeOutput, WriteError } from '../disk/write.js';
import { compileFile, writeOutput } from './compile-file.js';
import { commonFolder, type Input } from './inputs.js';
import type { CompileOptions } from './options.js';
import { checkTargets, outputTest } from './out-dir.js';
import { type Setup, setupFinder } from './settings.js';

const LIBRARY = /[\\/]bower_components[\\/]|\.min\.js$/;

export type Totals = Record<'compiled' | 'copied' | 'removed' | 'failed', number>;

function stampOf(file: string): string {
  const stats = statOf(file);
  return `${stats?.mtimeMs} ${stats?.ctimeMs} ${stats?.size}`;
}

/** Keeps the output folder in step with the inputs. */
export class Mirror {
  readonly isOutput: (file: string) => boolean;
  private readonly base: string;
  private readonly isIgnored: (file: string) => boolean;
  private readonly isExcluded: (file: string) => boolean;
  private readonly setupOf: (file: string) => Setup;
  private stamps = new Map<string, string>();

  constructor(
    private readonly inputs: Input[],
    private readonly options: CompileOptions,
  ) {
    this.base = commonFolder(inputs);
    this.isOutput = outputTest(options.outDir);
    this.isIgnored = matcherOf(options.ignore);
    this.isExcluded = matcherOf(options.exclude);
    this.setupOf = setupFinder(options);
  }

  /** Writes what has changed since the last call, and removes the output of what has gone. */
  async update(): Promise<Totals> {
    const files = this.list();
    const known = this.stamps;
    const stamps = new Map(files.map((file) => [file, stampOf(file)]));
    const changed = files.filter((file) => known.get(file) !== stamps.get(file));
    checkTargets(
      changed.flatMap((file) => this.outputsOf(file)),
      files,
    );
    this.stamps = stamps;

    const totals = { compiled: 0, copied: 0, removed: 0, failed: 0 };
    for (const file of [...known.keys()].filter((each) => !stamps.has(each))) {
      this.removeOutputs(file);
      totals.removed++;
    }
    for (const file of changed) {
      const outcome = await this.write(file);
      // An old output would let the next tool build as if nothing were wrong.
      if (outcome === 'failed') this.removeOutputs(file);
      totals[outcome]++;
    }
    return totals;
  }

  private list(): string[] {
    const found = new Set(this.inputs.flatMap((input) => input.list()));
    const isReplacedMap = (file: string): boolean =>
      file.endsWith('.map') && found.has(file.slice(0, -4)) && this.hasMap(file.slice(0, -4));
    return [...found]
      .filter((file) => !this.isOutput(file) && !this.isIgnored(file) && !isReplacedMap(file))
      .sort();
  }

  private isCompiled(file: string): boolean {
    return isSource(file.toLowerCase()) && !LIBRARY.test(file) && !this.isExcluded(file);
  }

  private hasMap(file: string): boolean {
    return this.options.sourceMaps === true && this.isCompiled(file);
  }

  private outputsOf(file: string): string[] {
    const target = path.join(this.options.outDir, path.relative(this.base, file));
    return this.hasMap(file) ? [target, `${target}.map`] : [target];
  }

  private removeOutputs(file: string): void {
    for (const output of this.outputsOf(file)) removeOutput(output);
  }

  private async write(file: string): Promise<keyof Totals> {
    const [target] = this.outputsOf(file);
    const setup = this.isCompiled(file) ? this.setupOf(file) : undefined;
    try {
      if (setup)
        return (await compileFile(file, target, setup, this.hasMap(file))) ? 'compiled' : 'failed';
      await writeOutput(target, fs.readFileSync(file), file);
      return 'copied';
    } catch (error) {
      const { message } = error as Error;
      const subject = error instanceof WriteError ? '' : `${displayPath(file)} was not written: `;
      console.error(`error: ${subject}${message}\n`);
      return 'failed';
    }
  }
}
