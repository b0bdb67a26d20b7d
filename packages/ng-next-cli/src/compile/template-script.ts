import path from 'node:path';
import type { TemplateRequest } from 'ng-next-core';
import { statOf } from 'ng-next-project/host';
import { displayPath } from '../disk/display-path.js';
import { removeOutput, WriteError } from '../disk/write.js';
import { count } from '../report/print.js';
import { writeOutput } from './compile-file.js';
import type { Setup } from './settings.js';

const NAME = 'ng-next-templates.js';

/** The script that fills `$templateCache` for all the compiled files. */
export class TemplateScript {
  /** What the last result depends on, as templates may lie outside the inputs. */
  watched: Record<'files' | 'folders', string[]> = { files: [], folders: [] };
  private readonly target: string;
  private readonly requests = new Map<string, TemplateRequest | undefined>();
  private lastResult?: string;

  constructor(private readonly outDir: string) {
    this.target = path.join(outDir, NAME);
  }

  note(file: string, request: TemplateRequest | undefined): void {
    this.requests.set(file, request);
  }

  /** `setups` has each script that is compiled. Prints the errors, and returns false if there are any. */
  async update(setups: Map<string, Setup>): Promise<boolean> {
    const settings = [...setups.values()].flatMap(({ bundling }) => bundling ?? []);
    if (settings.length === 0) return true;
    const { scriptOf, TemplateFinder } = await import('ng-next-core/bundling');
    const requests = [...setups.keys()].flatMap((file) => this.requests.get(file) ?? []);
    const script = scriptOf(requests, settings, new TemplateFinder(this.outDir));
    this.watched = script.watched;
    for (const error of script.errors)
      console.error(`error: ${error.replace(process.cwd() + path.sep, '')}\n`);
    try {
      // An old script would let the app ship as if nothing were wrong.
      if (script.errors.length > 0) removeOutput(this.target, this.outDir);
      else await this.write(script.code, script.templates.length);
    } catch (error) {
      if (!(error instanceof WriteError)) throw error;
      console.error(`error: ${error.message}\n`);
      return false;
    }
    return script.errors.length === 0;
  }

  private async write(code: string, templates: number): Promise<void> {
    if (code === this.lastResult && statOf(this.target)) return;
    await writeOutput(this.target, code);
    this.lastResult = code;
    console.error(`Wrote ${count(templates, 'template')} to ${displayPath(this.target)}.`);
  }
}
