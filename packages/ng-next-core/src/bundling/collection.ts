import path from 'node:path';
import { type Code, describe, type Details, explain } from '../diagnostics/diagnostic.js';
import { framed } from '../diagnostics/framed.js';
import { isInside, pathFrom } from '../support/paths.js';
import { type Bundling, isExternal, isFile, isStatic, type Mention } from '../templates/request.js';
import { withoutQuery } from '../templates/urls.js';
import { includesIn } from './includes.js';
import { type ProjectFiles, search } from './project-files.js';
import { readHtml, readOrEmpty } from './read-html.js';

export interface Template {
  file: string;
  /** What the code asks for. */
  urls: Set<string>;
  /** What other code may ask for, and gets unless another file has that URL. */
  aliases: Set<string>;
}

/** What a result depends on. */
export interface Watched {
  files: Set<string>;
  missing: Set<string>;
  folders: Set<string>;
}

/** Where a mention is written, which for markup in a script is that markup. */
type Origin = Pick<Mention, 'line' | 'column'> & { file: string };

/** UI Bootstrap puts these in the cache. */
const LIBRARY_URL = /^uib\//;

/** The templates that one script, or `include`, leads to. */
export class Collection {
  readonly templates = new Map<string, Template>();
  readonly errors = new Set<string>();
  readonly watched: Watched = { files: new Set(), missing: new Set(), folders: new Set() };
  private readonly followed = new Set<string>();

  /** `claims` has the file of each relative URL that had to keep its text, in the whole build. */
  constructor(
    private readonly bundling: Bundling,
    private readonly project: ProjectFiles,
    private readonly claims: Map<string, string>,
  ) {}

  addMention(mention: Mention, file: string): void {
    const { kind, text, isSure } = mention;
    const origin = { ...mention, file };
    if (kind === 'url') this.addUrl(mention, origin);
    else if (kind === 'markup')
      for (const one of includesIn(text))
        this.addUrl({ ...one, isSure: isSure && one.isSure }, origin);
    else if (isFile(path.join(file, '..', text))) this.follow(path.join(file, '..', text), origin);
  }

  addIncluded(): void {
    const { root, roots, include = [] } = this.bundling;
    const negated = include.filter((pattern) => pattern.startsWith('!'));
    for (const pattern of include.filter((one) => !negated.includes(one))) {
      const { files, entered } = search([pattern, ...negated], root);
      const templates = this.project.withoutCopies(files.filter(isStatic));
      if (templates.length === 0) this.refuseOption('include', pattern);
      // The root would bring the build's own output into the watch.
      const tops = new Set(templates.map((file) => pathFrom(root, file).split('/')[0]));
      for (const folder of entered)
        if (tops.has(pathFrom(root, folder).split('/')[0])) this.watched.folders.add(folder);
      for (const file of templates) {
        const urls = [...roots, root]
          .filter((one) => isInside(one, file))
          .map((one) => pathFrom(one, file));
        if (urls.some((url) => isExternal(url, this.bundling))) continue;
        const { aliases } = this.add(file, { file, line: 1, column: 1 });
        for (const url of urls) aliases.add(url).add(`/${url}`).add(`./${url}`);
      }
    }
  }

  refuseOption(option: string, value: string): void {
    const { root } = this.bundling;
    this.errors.add(describe(explain('template-option', { option, value, root })));
  }

  private addUrl({ text: url, key, isSure }: Mention, origin: Origin): void {
    if (isExternal(url, this.bundling)) return;
    const located = this.project.urls.locate(url, origin.file);
    this.watchPlacesOf(url, origin.file);
    if (located.kind === 'missing') {
      const hint = located.suggestion ? ` Did you mean ${located.suggestion}?` : '';
      if (isSure && !this.isProvided(url)) this.refuse('template-missing', origin, { url, hint });
      return;
    }
    const fitting =
      located.kind === 'file' ? [located.file, ...(located.others ?? [])] : located.choices;
    if (!fitting) return;
    const found = this.project.withoutCopies(fitting);
    const isShared = key === undefined && url.startsWith('.');
    const claimed = (isShared && this.claims.get(url)) || found[0];
    const choices = [...new Set([claimed, ...found])];
    if (choices.length > 1) {
      for (const file of choices) this.watched.files.add(file);
      const shown = choices.map((file) => this.project.host.displayPath(file)).sort();
      if (!this.isProvided(url))
        this.refuse('template-ambiguous', origin, { url, choices: shown.join(' or ') });
      return;
    }
    if (isShared) this.claims.set(url, claimed);
    const { urls, aliases } = this.add(claimed, origin);
    urls.add(key ?? url);
    if (key) aliases.add(url);
  }

  /** A file that turns up in one of these would change the result. */
  private watchPlacesOf(url: string, from: string): void {
    for (const folder of [path.dirname(from), ...this.project.roots]) {
      const file = path.join(folder, withoutQuery(url));
      if (!isFile(file)) this.watched.missing.add(file);
    }
  }

  private isProvided(url: string): boolean {
    const provider = this.project.providerOf(url);
    if (provider) this.watched.files.add(provider);
    return provider !== undefined || LIBRARY_URL.test(url);
  }

  private add(file: string, origin: Origin): Template {
    if (!this.templates.has(file))
      this.templates.set(file, { file, urls: new Set(), aliases: new Set() });
    this.follow(file, origin);
    return this.templates.get(file)!;
  }

  private follow(file: string, origin: Origin): void {
    if (this.followed.has(file)) return;
    this.followed.add(file);
    this.watched.files.add(file);
    let markup: string;
    try {
      markup = readHtml(file);
    } catch (error) {
      const details = {
        file: this.project.host.displayPath(file),
        reason: (error as Error).message,
      };
      return this.refuse('template-unreadable', origin, details);
    }
    for (const mention of includesIn(markup)) this.addUrl(mention, { ...mention, file });
  }

  private refuse(code: Code, { file, line, column }: Origin, details: Details): void {
    this.errors.add(framed({ ...explain(code, details), line, column }, readOrEmpty(file), file));
  }
}
