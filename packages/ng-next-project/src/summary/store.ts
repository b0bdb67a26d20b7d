import { isHtml } from 'ng-next-core';
import type { Host } from '../host/host.js';
import { unreadable } from '../messages/findings.js';
import { summarize, summaryOfFailure } from './summarize.js';
import { inlineScriptsOf } from './inline-scripts.js';
import { emptyDraft, type Summary, type SummarySettings } from './summary.js';

export interface StoreOptions {
  /** A script that does not parse just now keeps the facts that it last had. For an editor. */
  keepsLastGood?: boolean;
}

interface Entry {
  text: string;
  given: SummarySettings;
  /** The same as text, for a workspace that was set up anew and came out alike. */
  settings: string;
  summary: Summary;
}

/** Keeps the summaries from one run to the next, and reads a file again only if it has to. */
export class SummaryStore {
  /** How many times a file was summarised. */
  reads = 0;
  private readonly entries = new Map<string, Entry>();
  private readonly keys = new WeakMap<object, string>();

  constructor(
    private readonly host: Host,
    private readonly options: StoreOptions = {},
  ) {}

  get(file: string, given: SummarySettings): Summary {
    let text: string;
    try {
      text = isHtml(file) ? inlineScriptsOf(this.host.readText(file)) : this.host.readScript(file);
    } catch (error) {
      const draft = emptyDraft(file, this.host.readOrEmpty(file), given);
      return summaryOfFailure(draft, unreadable(file, error));
    }
    const known = this.entries.get(file);
    const settings = known && isSame(known.given, given) ? known.settings : this.keyOf(given);
    const last = known?.settings === settings ? known : undefined;
    if (last) last.given = given;
    if (last?.text === text && !last.summary.failure) return last.summary;
    // The project's Babel config may be what makes a file parse, and is not part of the key.
    if (last?.text === text && last.summary.compilation.parse === given.compilation.parse)
      return last.summary;
    this.reads++;
    let summary = summarize(file, text, given);
    const { failure } = summary;
    if (failure && last && this.options.keepsLastGood && hasFacts(last))
      summary = Object.freeze({ ...last.summary, ...given, failure, findings: [] });
    this.entries.set(file, { text, given, settings, summary });
    return summary;
  }

  /** Frees the summaries of all other files. */
  keepOnly(files: { has(file: string): boolean }): void {
    for (const file of this.entries.keys()) if (!files.has(file)) this.entries.delete(file);
  }

  private keyOf({ compilation, isLibrary, readsViews }: SummarySettings): string {
    const { settings, build, parse, ...rest } = compilation;
    const spell = (_: string, value: unknown): unknown =>
      value instanceof RegExp || typeof value === 'function' ? String(value) : value;
    if (!this.keys.has(settings)) this.keys.set(settings, JSON.stringify(settings, spell));
    const traits = [rest, build?.tool, parse !== undefined, isLibrary, readsViews === true];
    return JSON.stringify(traits) + this.keys.get(settings)!;
  }
}

function isSame(first: SummarySettings, second: SummarySettings): boolean {
  return (
    first.compilation === second.compilation &&
    first.isLibrary === second.isLibrary &&
    first.readsViews === second.readsViews
  );
}

function hasFacts({ text, summary }: Entry): boolean {
  return !summary.failure || summary.text !== text;
}
