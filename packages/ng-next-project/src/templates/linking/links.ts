import { addTo, isExternal, type Located, Urls } from 'ng-next-core';
import type { ScriptModel } from '../../model/scripts.js';
import type { Value } from '../../summary/value.js';
import { similar } from '../../support/names.js';
import type { Span } from '../../support/span.js';
import { HOLE, spanOfWhole } from '../markup/snippets.js';
import { readMarkup, type Template } from '../markup/template.js';
import type { HtmlFiles } from './html-files.js';
import { isText, knownEnd, spellingsOf, throughHelper, withHoles } from './pieces.js';
import type { Templates } from './templates.js';

/** Where a `template`, a `templateUrl` or an `ng-include` leads. */
export interface Link {
  readonly place: Span;
  /** Absent for markup that is given as it is, or a URL that is computed. */
  readonly url?: string;
  readonly templates: readonly Template[];
  /** The file that the URL names, or else where it is declared as a key in the cache. */
  readonly target?: { file: string } | { keys: Span[] };
  /** Why no template was found. It is a sentence. */
  readonly gap?: string;
  /** The URL is sure to lead nowhere. */
  readonly missing?: { suggestion?: string };
}

type Import = Extract<Value, { kind: 'import' }>;

/** A part of the URL is left to a server, the build or the code around the template. */
const FILLED_IN = new RegExp(String.raw`[{<*]|@@|${HOLE}`);
/** `$templateCache.get`, and what Browserify's brfs replaces with the file's text. */
const READING = /^(get|readFileSync)$/;
/** Libraries put these in the cache. */
const LIBRARY_URL = /^(uib\/|template\/)|(node_modules|bower_components)\//;

const gapAt = (place: Span, gap = 'The template is computed at run time.'): Link => ({
  place,
  templates: [],
  gap,
});

/** Leads from values to markup. */
export class Links {
  /** What code puts in the cache. */
  readonly cached: Link[] = [];
  private readonly urls: Urls;
  private readonly cache = new Map<string, { key: Span; templates: Template[] }[]>();
  private hasComputedCache = false;

  constructor(
    private readonly scripts: ScriptModel,
    private readonly templates: Templates,
    private readonly files: HtmlFiles,
  ) {
    const { host, roots, folders, all } = files;
    const pages = (): string[] =>
      [...templates.all].flatMap(({ isPage, place }) => (isPage ? place.file : []));
    this.urls = new Urls({ host, roots, folders, all, pages }, similar);
    for (const { isLibrary, views } of scripts.running) {
      for (const { url, markup, place } of views.cached) {
        const name = scripts.evaluator.text(url);
        if (name === undefined) this.hasComputedCache ||= !isLibrary;
        else if (isLibrary || !this.isBuiltFromFile(name, markup, place)) {
          const links = isLibrary ? [] : this.ofTemplate(markup, place);
          const key = isText(url) ? url.place : place;
          this.cached.push(...links);
          addTo(this.cache, name, { key, templates: links.flatMap((link) => link.templates) });
        }
      }
    }
  }

  ofTemplate(value: Value, place: Span): Link[] {
    return this.results(value).flatMap((result) => {
      if (result.kind === 'import') return this.ofImport(result, place);
      if (result.kind === 'call' && READING.test(result.name ?? '') && result.args[0])
        return this.ofUrl(result.args[0], place, false);
      const pieces = withHoles(this.scripts.evaluator.pieces(result));
      if (!pieces) return gapAt(place);
      const isEmpty = pieces.every(({ text }) => text === '');
      return isEmpty ? [] : { place, templates: [this.templates.ofStrings(pieces)] };
    });
  }

  /** With `isSure` false, the value may well be no URL, and so is never a fault. */
  ofUrl(value: Value, place: Span, isSure = true): Link[] {
    const { evaluator } = this.scripts;
    const helped = throughHelper(value, evaluator);
    if (helped) return [this.ofText(helped.text, helped.place, false)];
    const results = this.results(value);
    // In `attrs.url || "default.html"`, the default may never be used.
    const isFallback = results.some(({ kind }) => !/^(text|joined|import)$/.test(kind));
    return results.flatMap((result) => {
      if (result.kind === 'import') return this.ofImport(result, place);
      // A helper such as `asset.url("a.html")` is taken to add no more than a prefix.
      const given = result.kind === 'call' ? result.args.at(-1) : undefined;
      if (given) return this.ofUrl(given, place, false);
      const spellings = spellingsOf(result, evaluator);
      const isOnly = spellings.length === 1 && isSure && !isFallback;
      return spellings.flatMap((pieces) => this.ofPieces(pieces, place, isOnly));
    });
  }

  /** The file is what people edit, and so is checked in place of the copy. */
  private isBuiltFromFile(url: string, markup: Value, place: Span): boolean {
    const copy = this.scripts.evaluator.text(markup);
    const located = copy === undefined ? undefined : this.urls.locate(url, place.file);
    return located?.kind === 'file' && isCopyOf(copy!, readMarkup(this.files.host, located.file));
  }

  private ofPieces(pieces: Value[], place: Span, isSure: boolean): Link[] {
    if (pieces.every(isText)) {
      const url = pieces.map(({ text }) => text).join('');
      return url === '' ? [] : [this.ofText(url, pieces.at(-1)!.place, isSure)];
    }
    const url = knownEnd(pieces);
    return [url === undefined ? gapAt(place) : this.ofText(url, place, false)];
  }

  /** A compiled copy beside the sources fits each URL too, but the user has not named it. */
  private locate(url: string, from: string): Located {
    const located = this.urls.locate(url, from);
    if (located.kind !== 'unsure') return located;
    const named = located.choices?.filter((file) => this.files.isGiven(file)) ?? [];
    return named.length === 1 ? { kind: 'file', file: named[0] } : located;
  }

  private ofText(url: string, place: Span, isSure: boolean): Link {
    if (FILLED_IN.test(url)) return gapAt(place);
    const entries =
      this.cache.get(url) ??
      this.templates.scripts
        .get(url)
        ?.map(({ id, template }) => ({ key: spanOfWhole(id), templates: [template] }));
    if (entries) {
      const templates = entries.flatMap((entry) => entry.templates);
      return { place, url, templates, target: { keys: entries.map(({ key }) => key) } };
    }
    const located = this.locate(url, place.file);
    if (located.kind !== 'missing') return this.ofLocated(located, url, place, isSure);
    if (!isSure) return gapAt(place);
    const { bundleTemplates = {} } = this.scripts.workspace.builds.for(place.file).settings;
    if (isExternal(url, bundleTemplates))
      return { ...gapAt(place, `"${url}" is left to the server.`), url };
    const mayBeCached =
      LIBRARY_URL.test(url) || this.hasComputedCache || this.files.mayHaveScript(url);
    if (!mayBeCached && !this.scripts.isAllowed(url))
      return this.ofLocated(located, url, place, true);
    return {
      ...gapAt(place, `"${url}" is no file, and may be put in the cache at run time.`),
      url,
    };
  }

  ofImport({ source, from }: Import, place: Span): Link {
    const request = source.split('!').findLast((part) => /\.html?(\?|$)/i.test(part));
    if (!request)
      return gapAt(place, `The template comes from "${source}", which is no HTML file.`);
    return this.ofLocated(this.urls.locate(request, from), request, place, request[0] === '.');
  }

  private ofLocated(located: Located, url: string, place: Span, isSure: boolean): Link {
    if (located.kind === 'unsure') return { ...gapAt(place, located.reason), url };
    if (located.kind === 'missing')
      return {
        ...gapAt(place, `No file matches "${url}".`),
        url,
        missing: isSure ? located : undefined,
      };
    const { file } = located;
    const templates = this.files.isIgnored(file) ? [] : [this.templates.ofFile(file)];
    return { place, url, templates, target: { file } };
  }

  /** A function stands for what it returns. */
  private results(value: Value): Value[] {
    const { evaluator, members } = this.scripts;
    return members
      .injectables(value)
      .flatMap((one) =>
        one.kind === 'callable'
          ? evaluator.all({ kind: 'either', items: one.callable.returns })
          : one,
      );
  }
}

/** Whether a build has made one from the other. A minifier changes the space and the quotes. */
function isCopyOf(copy: string, original: string): boolean {
  const start = (markup: string): string =>
    markup.replace(/<!--[^]*?(-->|$)|[\s"']/g, '').slice(0, 40);
  return start(copy) === '' || start(copy) === start(original);
}
