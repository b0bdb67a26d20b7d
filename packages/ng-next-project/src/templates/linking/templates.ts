import { addTo } from 'ng-next-core';
import type { Host } from '../../host/host.js';
import type { Text } from '../../summary/value.js';
import { isPage } from '../markup/parse.js';
import { joinedSnippet, type Snippet } from '../markup/snippets.js';
import { parseFile, parseTemplate, readMarkup, type Template } from '../markup/template.js';
import { type HtmlFiles, isHtml } from './html-files.js';

const ANGULARJS_MARKUP = /[\s<](data-)?(ng|ui)[-:][a-z-]+(\s*=\s*["']|[\s>])|text\/ng-template/i;
const ANGULAR_MARKUP =
  /\s(\*ng[A-Z]|\[\(?ng[A-Z]|\(click\)=)|<ng-(container|content|template)[\s>]/;
const PAGE_PARTS = /ng-(app|controller|template)/i;
/** Django, Jinja, Twig, Handlebars and Go use the same braces. `{%name%}` is a mere placeholder. */
const SERVER_TAG = /\{%-?(\s+\w|\w+\s+[^%\s])|\{\{[#/>]|\{\{-? *(end|\.[A-Z]\w*) *-?\}\}/;
/** Another library's template, which AngularJS passes over. */
const FOREIGN_SCRIPT = /<script\s[^<>]*type=["']?text\/(x-|html|template)[^]*?(<\/script|$)/gi;

function hasServerTags(markup: string): boolean {
  return SERVER_TAG.test(markup) && SERVER_TAG.test(markup.replace(FOREIGN_SCRIPT, ''));
}

function sniff(file: string, host: Host): Record<'isOurs' | 'isOfPage' | 'isServers', boolean> {
  const markup = readMarkup(host, file);
  const isAngular = ANGULAR_MARKUP.test(markup);
  return {
    isOurs: !isAngular && ANGULARJS_MARKUP.test(markup),
    isOfPage: !isAngular && PAGE_PARTS.test(markup),
    isServers: hasServerTags(markup),
  };
}

const newInlineCache = (): Map<string, Template> => new Map();

/** The templates of a project that have been met so far. */
export class Templates {
  /** By the `id` of `<script type="text/ng-template">`. */
  readonly scripts = new Map<string, { id: Snippet; template: Template }[]>();
  /** The files outside the checked paths, which are read only for what they declare. */
  readonly outside = new Set<string>();
  /** A loop over them goes on to those that are added meanwhile. */
  readonly all = new Set<Template>();
  private readonly refused = new Map<Template, Template>();
  private readonly host: Host;

  /** Starts with the HTML files that look like AngularJS's. */
  constructor(
    files: HtmlFiles,
    private readonly usesBraces: boolean,
  ) {
    this.host = files.host;
    for (const file of files.all) {
      if (!isHtml(file)) continue;
      const { isOurs, isOfPage } = this.host.derive(file, sniff);
      const isGiven = files.isGiven(file);
      if (!(isGiven ? isOurs : isOfPage) || files.isIgnored(file)) continue;
      this.ofFile(file);
      if (!isGiven) this.outside.add(file);
    }
  }

  ofFile(file: string): Template {
    return this.add(this.host.derive(file, parseFile), this.host.derive(file, sniff).isServers);
  }

  isOfServer(file: string): boolean {
    return this.host.derive(file, sniff).isServers;
  }

  /** It is neither a page nor a file of `text/ng-template` scripts, and has no other language. */
  isFragment(file: string): boolean {
    const markup = readMarkup(this.host, file);
    const isOther = this.isOfServer(file) || ANGULAR_MARKUP.test(markup);
    return !isOther && !isPage(markup) && !/ng-app|<(script|head|meta)\b|<%|<\?/i.test(markup);
  }

  ofStrings(pieces: readonly Text[]): Template {
    const known = this.host.derive(pieces[0].place.file, newInlineCache);
    const key = JSON.stringify(pieces.map(({ place, text, raw }) => [place, raw ?? text]));
    const files = new Set(pieces.map(({ place }) => place.file));
    if (!known.has(key)) known.set(key, { ...parseTemplate(joinedSnippet(pieces)), files });
    const template = known.get(key)!;
    return this.add(template, hasServerTags(template.source.text));
  }

  private add(parsed: Template, isServers: boolean): Template {
    const template = isServers && this.usesBraces ? this.refuse(parsed) : parsed;
    if (this.all.has(template)) return template;
    this.all.add(template);
    for (const { id, template: inner } of template.scripts)
      addTo(this.scripts, id.text, { id, template: this.add(inner, false) });
    return template;
  }

  private refuse(template: Template): Template {
    const refusal = 'has the tags of another template language';
    if (!this.refused.has(template))
      this.refused.set(template, {
        ...template,
        nodes: [],
        scripts: [],
        names: new Set(),
        refusal,
      });
    return this.refused.get(template)!;
  }
}
