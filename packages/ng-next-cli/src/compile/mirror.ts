import fs from 'node:fs';
import path from 'node:path';
import { isSource, statOf } from 'ng-next-project/host';
import type { Workspace } from 'ng-next-project/workspace';
import { displayPath } from '../disk/display-path.js';
import { matcherOf } from '../disk/matcher.js';
import { removeOutput, WriteError } from '../disk/write.js';
import { compileFile, writeOutput } from './compile-file.js';
import { commonFolder, type Input, type OnClosed } from './inputs.js';
import type { CompileOptions } from './options.js';
import { checkTargets, outputTest } from './out-dir.js';
import { plainStyleFor } from './plain-style.js';
import { refuseUnreadConfigs, type Setup, setupOf } from './settings.js';
import { TemplateScript } from './template-script.js';

const LIBRARY = /[\\/]bower_components[\\/]|\.min\.js$/;

export type Totals = Record<'compiled' | 'copied' | 'removed' | 'failed', number>;

/** Changes whenever the output could. */
function stampOf(file: string, setup: Setup | undefined): string {
  const stats = statOf(file);
  const options = JSON.stringify([setup, String(setup?.settings.regexp)]);
  return `${stats?.mtimeMs} ${stats?.ctimeMs} ${stats?.size} ${options}`;
}

/** Keeps the output folder in step with the inputs. */
export class Mirror {
  readonly isOutput: (file: string) => boolean;
  readonly templates: TemplateScript;
  private readonly base: string;
  private readonly isIgnored: (file: string) => boolean;
  private readonly isExcluded: (file: string) => boolean;
  private stamps = new Map<string, string>();
  private readonly written = new Set<string>();

  constructor(
    private readonly inputs: Input[],
    private readonly options: CompileOptions,
    private readonly createOutDir: () => Promise<void>,
  ) {
    this.templates = new TemplateScript(options.outDir);
    this.base = commonFolder(inputs);
    this.isOutput = outputTest(options.outDir);
    this.isIgnored = matcherOf(options.ignore);
    this.isExcluded = matcherOf(options.exclude);
  }

  /** Writes what has changed since the last call, and removes the output of what has gone. */
  async update(workspace: Workspace): Promise<Totals> {
    const closed = new Map<string, string>();
    const files = this.list((file, code) => closed.set(file, code));
    const scripts = files.filter((file) => this.isCompiled(file));
    const plain = this.options.plain ? plainStyleFor(scripts, workspace) : undefined;
    const setups = new Map(
      scripts.map((file) => [file, { ...setupOf(file, workspace, this.options), plain }]),
    );
    refuseUnreadConfigs(workspace);
    const known = this.stamps;
    const stamps = new Map(files.map((file) => [file, stampOf(file, setups.get(file))]));
    const isLost = (file: string): boolean =>
      this.written.has(file) && this.outputsOf(file).some((output) => !statOf(output));
    const changed = files.filter((file) => known.get(file) !== stamps.get(file) || isLost(file));
    checkTargets(
      changed.flatMap((file) => this.outputsOf(file)),
      files,
    );
    await this.createOutDir();
    this.stamps = stamps;

    const totals = { compiled: 0, copied: 0, removed: 0, failed: this.tellOf(closed) };
    for (const file of [...known.keys()].filter((each) => !stamps.has(each)))
      totals[this.removeOutputs(file) ? 'removed' : 'failed']++;
    for (const file of changed) {
      const outcome = await this.write(file, setups.get(file));
      // An old output would let the next tool build as if nothing were wrong with the source.
      if (outcome === 'failed' || outcome === 'removed') this.removeOutputs(file);
      // The disk may have room again by the next update.
      else if (outcome === 'unwritten') stamps.set(file, '');
      else this.written.add(file);
      totals[outcome === 'unwritten' ? 'failed' : outcome]++;
    }
    if (!(await this.templates.update(setups))) totals.failed++;
    return totals;
  }

  /** Returns how many of them are errors. A link that leads nowhere has nothing to copy. */
  private tellOf(closed: Map<string, string>): number {
    const wanted = [...closed].filter(([file]) => !this.isOutput(file) && !this.isIgnored(file));
    for (const [file, code] of wanted) {
      console.error(
        code === 'ENOENT'
          ? `warning: ${displayPath(file)} is a link that leads nowhere, and was left out.\n`
          : `error: ${displayPath(file)} cannot be opened (${code}).\nFix: Mend its permissions, or leave it out with --ignore.\n`,
      );
    }
    return wanted.filter(([, code]) => code !== 'ENOENT').length;
  }

  private list(onClosed: OnClosed): string[] {
    const found = new Set(this.inputs.flatMap((input) => input.list(onClosed)));
    const isReplacedMap = (file: string): boolean =>
      file.endsWith('.map') && found.has(file.slice(0, -4)) && this.hasMap(file.slice(0, -4));
    return [...found]
      .filter((file) => !this.isOutput(file) && !this.isIgnored(file) && !isReplacedMap(file))
      .filter((file) => !this.options.templatesOnly || this.isCompiled(file))
      .sort();
  }

  private isCompiled(file: string): boolean {
    return isSource(file.toLowerCase()) && !LIBRARY.test(file) && !this.isExcluded(file);
  }

  private hasMap(file: string): boolean {
    return this.options.sourceMaps === true && this.isCompiled(file);
  }

  private outputsOf(file: string): string[] {
    if (this.options.templatesOnly) return [];
    const target = path.join(this.options.outDir, path.relative(this.base, file));
    return this.hasMap(file) ? [target, `${target}.map`] : [target];
  }

  private removeOutputs(file: string): boolean {
    this.written.delete(file);
    try {
      for (const output of this.outputsOf(file)) removeOutput(output, this.options.outDir);
      return true;
    } catch (error) {
      console.error(`error: ${(error as Error).message}\n`);
      return false;
    }
  }

  private async write(file: string, setup: Setup | undefined): Promise<keyof Totals | 'unwritten'> {
    const [target] = this.outputsOf(file);
    try {
      if (setup) {
        const compiled = await compileFile(file, target, setup, this.hasMap(file));
        this.templates.note(file, compiled?.request);
        return compiled ? 'compiled' : 'failed';
      }
      await writeOutput(target, fs.readFileSync(file), file);
      return 'copied';
    } catch (error) {
      // A checkout has taken it away since it was listed.
      if (!statOf(file)) return 'removed';
      const { message } = error as Error;
      const subject = error instanceof WriteError ? '' : `${displayPath(file)} was not written: `;
      console.error(`error: ${subject}${message}\n`);
      return error instanceof WriteError ? 'unwritten' : 'failed';
    }
  }
}
