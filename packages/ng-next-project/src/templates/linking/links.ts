import { addTo, type Located, Urls } from 'ng-next-core';
import { similar } from '../../support/names.js';
import type { Finding, Place } from '../../support/finding.js';
import type { Value } from '../../summary/value.js';
import type { ViewFacts } from '../../summary/view-facts.js';
import { finding, hint } from '../findings.js';
import { HOLE, joinedSnippet } from '../markup/snippets.js';
import type { Readers } from '../views/view.js';
import { isText, knownEnd, spellingsOf, withHoles } from './pieces.js';
import type { HtmlFiles } from './html-files.js';
import { readMarkup, type Template, type Templates } from './templates.js';

/** A template that could not be found, or not be read in full. */
export interface Unlinked extends Place {
  reason: string;
}

const COMPUTED = 'The template is computed at run time.';
/** A part of the URL is left to a server, the build or the code around the template. */
const FILLED_IN = new RegExp(String.raw`[{<*]|@@|${HOLE}`);
/** `$templateCache.get`, and what Browserify's brfs replaces with the file's text. */
const READING = /^(get|readFileSync)$/;
/** Libraries put these in the cache. */
const LIBRARY_URL = /^(uib\/|template\/)|(node_modules|bower_components)\//;

/** Leads from a `template`, a `templateUrl` or an `ng-include` to the markup. */
export class Links {
  readonly findings: Finding[] = [];
  readonly unlinked: Unlinked[] = [];
  private readonly urls: Urls;
  private readonly cache = new Map<string, Template[]>();
  private readonly followed = new Set<string>();
  private hasComputedCache = false;

  constructor(
    private readonly facts: Pick<ViewFacts, 'cached' | 'required'>,
    private readonly templates: Templates,
    private readonly files: HtmlFiles,
    private readonly readers: Readers,
    private readonly isAllowed: (name: string) => boolean,
  ) {
    this.urls = new Urls(files, similar);
    this.fillCache();
  }

  private fillCache(): void {
    for (const { url, markup, isLibrary, place } of this.facts.cached) {
      const name = this.readers.evaluator.text(url);
      if (name === undefined) this.hasComputedCache ||= !isLibrary;
      else if (!this.isBuiltFromFile(name, markup, place)) {
        this.cache.set(name, this.cache.get(name) ?? []);
        for (const template of isLibrary ? [] : this.ofTemplate(markup, place))
          addTo(this.cache, name, template);
      }
    }
  }

  /** The file is what people edit, and so is checked in place of the copy. */
  private isBuiltFromFile(url: string, markup: Value, place: Place): boolean {
    const copy = this.readers.evaluator.text(markup);
    const located = copy === undefined ? undefined : this.urls.locate(url, place.file);
    return located?.kind === 'file' && isCopyOf(copy!, readMarkup(this.files.host, located.file));
  }

  ofTemplate(value: Value, place: Place): Template[] {
    return this.results(value).flatMap((result) => {
      if (result.kind === 'import') return this.ofImport(result, place);
      if (result.kind === 'call' && READING.test(result.name ?? '') && result.args[0])
        return this.ofUrl(result.args[0], place, false);
      const pieces = withHoles(this.readers.evaluator.pieces(result));
      if (!pieces) return this.fail(place, COMPUTED);
      const isEmpty = pieces.every(({ text }) => text === '');
      return isEmpty ? [] : this.templates.ofSnippet(joinedSnippet(pieces));
    });
  }

  /** With `isSure` false, the value may well be no URL, and so is never a fault. */
  ofUrl(value: Value, place: Place, isSure = true): Template[] {
    const results = this.results(value);
    // In `attrs.url || "default.html"`, the default may never be used.
    const isFallback = results.some(({ kind }) => !/^(text|joined|import)$/.test(kind));
    return results.flatMap((result) => {
      if (result.kind === 'import') return this.ofImport(result, place);
      // A helper such as `asset.url("a.html")` is taken to add no more than a prefix.
      const given = result.kind === 'call' ? result.args.at(-1) : undefined;
      if (given) return this.ofUrl(given, place, false);
      const spellings = spellingsOf(result, this.readers.evaluator);
      const isOnly = spellings.length === 1 && isSure && !isFallback;
      return spellings.flatMap((pieces) => this.ofPieces(pieces, place, isOnly));
    });
  }

  private ofPieces(pieces: Value[], place: Place, isSure: boolean): Template[] {
    if (pieces.every(isText)) {
      const url = pieces.map(({ text }) => text).join('');
      return this.ofText(url, pieces.at(-1)?.place ?? place, isSure);
    }
    const url = knownEnd(pieces);
    return url === undefined ? this.fail(place, COMPUTED) : this.ofText(url, place, false);
  }

  /** The files that code requires for some purpose that has not been followed. */
  unfollowed(): Template[] {
    return this.facts.required.flatMap((value) =>
      value.kind !== 'import' || this.followed.has(value.from + value.source)
        ? []
        : this.ofFile(this.urls.locate(value.source.split('!').at(-1)!, value.from)),
    );
  }

  private ofText(url: string, place: Place, isSure = true): Template[] {
    if (FILLED_IN.test(url)) return this.fail(place, COMPUTED);
    const cached = this.cache.get(url) ?? this.templates.scripts.get(url);
    if (cached || url === '') return cached ?? [];
    const located = this.urls.locate(url, place.file);
    if (located.kind === 'file') return this.ofFile(located);
    if (located.kind === 'unsure') return this.fail(place, located.reason);
    if (!isSure) return this.fail(place, COMPUTED);
    const mayBeCached =
      LIBRARY_URL.test(url) || this.hasComputedCache || this.files.mayHaveScript(url);
    if (mayBeCached || this.isAllowed(url))
      return this.fail(place, `"${url}" is no file, and may be put in the cache at run time.`);
    const details = { url, hint: hint(located.suggestion) };
    this.findings.push(finding('template-not-found', place, details));
    return this.fail(place, `No file matches "${url}".`);
  }

  private fail({ file, line, column }: Place, reason: string): [] {
    this.unlinked.push({ file, line, column, reason });
    return [];
  }

  /** A function stands for what it returns. */
  private results(value: Value): Value[] {
    const { evaluator, members } = this.readers;
    return members
      .injectables(value)
      .flatMap((one) =>
        one.kind === 'callable'
          ? evaluator.all({ kind: 'either', items: one.callable.returns })
          : one,
      );
  }

  private ofImport({ source, from }: Extract<Value, { kind: 'import' }>, place: Place): Template[] {
    this.followed.add(from + source);
    const request = source.split('!').findLast((part) => /\.html?(\?|$)/i.test(part));
    if (!request)
      return this.fail(place, `The template comes from "${source}", which is no HTML file.`);
    const located = this.urls.locate(request, from);
    if (located.kind === 'file') return this.ofFile(located);
    if (located.kind === 'missing' && request.startsWith('.')) {
      const details = { url: request, hint: hint(located.suggestion) };
      this.findings.push(finding('template-not-found', place, details));
    }
    return this.fail(
      place,
      located.kind === 'unsure' ? located.reason : `No file matches "${request}".`,
    );
  }

  private ofFile(located: Located): Template[] {
    const isWanted = located.kind === 'file' && !this.files.isIgnored(located.file);
    return isWanted ? [this.templates.ofFile(located.file)] : [];
  }
}

/** Whether a build has made one from the other. A minifier changes the space and the quotes. */
function isCopyOf(copy: string, original: string): boolean {
  const start = (markup: string): string =>
    markup.replace(/<!--[^]*?(-->|$)|[\s"']/g, '').slice(0, 40);
  return start(copy) === '' || start(copy) === start(original);
}
