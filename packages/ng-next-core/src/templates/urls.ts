import path from 'node:path';
import { addTo } from '../support/multimap.js';
import { nearest } from '../support/nearest.js';
import { isInside } from '../support/paths.js';

/** HTML, and the languages that a build or a server turns into it. */
export const TEMPLATE_FILES =
  '**/*.{html,htm,tpl,pug,jade,haml,slim,erb,ejs,cshtml,aspx,jsp,gsp,php,twig,hbs,njk,ftl}';

/** The files that a URL may mean, and the way to the disk. All paths are absolute. */
export interface TemplateFiles {
  readonly host: { isFile(file: string): boolean; displayPath(file: string): string };
  /** The folders that URLs start from. */
  readonly roots: readonly string[];
  /** The folders that were searched. */
  readonly folders: readonly string[];
  /** Their `TEMPLATE_FILES`. Read only once a URL is not found by its path. */
  readonly all: readonly string[];
  /** Those of them that are whole pages. */
  pages(): string[];
}

export type Located =
  /** `others` would fit the URL as well. */
  | { kind: 'file'; file: string; others?: readonly string[] }
  | { kind: 'missing'; suggestion?: string }
  /** `reason` is a sentence. */
  | { kind: 'unsure'; reason: string; choices?: readonly string[] };

type FindSimilar = (word: string, choices: string[]) => string | undefined;

interface Index {
  /** Each run of folder names that leads to a template, such as `b`, `a/b` and `a`. */
  folders: Set<string>;
  /** By each end of their paths. */
  byEnd: Map<string, string[]>;
  /** The names, up to the first dot, of the files that are no HTML. */
  generated: Set<string>;
}

export const isHtml = (file: string): boolean => /\.html?$/i.test(file);
export const isPage = (markup: string): boolean => /<(!doctype|html|body)[\s>]/i.test(markup);
export const isRemote = (url: string): boolean => /^([a-z]+:)?\/\//i.test(url);
export const withoutQuery = (url: string): string => url.replace(/[?#].*/s, '');

const stemOf = (file: string): string => path.basename(file).split('.')[0];
const unsure = (reason: string): Located => ({ kind: 'unsure', reason });
const closeTo: FindSimilar = (word, choices) => nearest(word, choices, Math.ceil(word.length / 3));

function segmentsOf(file: string): string[] {
  return file.split(/[\\/]/).filter((segment) => !/^\.{0,2}$/.test(segment));
}

/** `a/b/c`, `b/c` and `c`. */
function endsOf(file: string): string[] {
  return segmentsOf(file).map((_, start, segments) => segments.slice(start).join('/'));
}

/** How many folders two paths have in common. */
function sharedStart(first: string, second: string): number {
  const others = segmentsOf(second);
  return segmentsOf(first).findIndex((segment, index) => segment !== others[index]);
}

function indexOf(all: readonly string[]): Index {
  const byEnd = new Map<string, string[]>();
  for (const file of all) for (const end of endsOf(file)) addTo(byEnd, end.toLowerCase(), file);
  const parents = [...new Set(all.map((file) => path.dirname(file)))];
  return {
    byEnd,
    folders: new Set(parents.flatMap((folder) => [...endsOf(folder), ...segmentsOf(folder)])),
    generated: new Set(all.filter((file) => !isHtml(file)).map(stemOf)),
  };
}

/** Finds the file that a URL or an import means, for the checker and the build alike. */
export class Urls {
  private known?: Index;

  constructor(
    private readonly files: TemplateFiles,
    private readonly findSimilar: FindSimilar = closeTo,
  ) {}

  /** `from` is the file that has the URL. */
  locate(given: string, from: string): Located {
    if (isRemote(given)) return unsure(`"${given}" is on another server.`);
    const url = withoutQuery(given);
    return this.byPath(url, from) ?? this.byEnd(given, url, from);
  }

  private get index(): Index {
    return (this.known ??= indexOf(this.files.all));
  }

  private byPath(url: string, from: string): Located | undefined {
    const { host, roots } = this.files;
    const beside = path.join(path.dirname(from), url);
    if (url.startsWith('.') && host.isFile(beside)) return { kind: 'file', file: beside };
    // Each app of a monorepo may have a root of its own.
    const [file, ...rest] = [...new Set(roots.map((root) => path.join(root, url)))]
      .filter((one) => host.isFile(one))
      .sort((first, second) => sharedStart(second, from) - sharedStart(first, from));
    const others = rest.filter((one) => sharedStart(one, from) === sharedStart(file, from));
    return file === undefined ? undefined : { kind: 'file', file, others };
  }

  private byEnd(given: string, url: string, from: string): Located {
    const { host } = this.files;
    const wanted = segmentsOf(url);
    const end = endsOf(url).find((one) => this.index.byEnd.has(one.toLowerCase())) ?? '';
    // Some servers ignore case.
    const alike = this.index.byEnd.get(end.toLowerCase()) ?? [];
    const exact = alike.filter((one) => one.endsWith(path.normalize(end)));
    const best = exact.length > 0 ? exact : alike;
    const isMatch = best.length > 0 && this.isPrefix(wanted, segmentsOf(end).length);
    if (isMatch && best.length === 1) return { kind: 'file', file: best[0] };
    const beside = path.join(path.dirname(from), url);
    if (host.isFile(beside) && (best.length <= 1 || wanted.length === 1))
      return { kind: 'file', file: beside, others: best.filter((one) => one !== beside) };
    if (isMatch) {
      const onPage = this.besidePage(from, url);
      if (onPage && best.includes(onPage)) return { kind: 'file', file: onPage };
      const shown = best.slice(0, 3).map((one) => host.displayPath(one));
      const reason = `"${given}" may mean ${shown.join(' or ')}. Settle it with --template-root.`;
      return { kind: 'unsure', reason, choices: best };
    }
    // It may lie in a folder that is not searched, such as `coverage`.
    const above = !url.startsWith('.') && this.above(from, url);
    if (above) return { kind: 'file', file: above };
    if (!isHtml(url) || this.index.generated.has(stemOf(url)))
      return unsure(`"${given}" is no HTML file, so a server or the build has to make it.`);
    return { kind: 'missing', suggestion: this.suggest(url, best[0]) };
  }

  /** A browser resolves the URL against the page, which is the nearest one above the script. */
  private besidePage(from: string, url: string): string | undefined {
    const [folder] = this.files
      .pages()
      .map((page) => path.dirname(page))
      .filter((one) => isInside(one, from))
      .sort((first, second) => second.length - first.length);
    return folder && path.join(folder, url);
  }

  private above(from: string, url: string): string | undefined {
    const folder = path.dirname(from);
    if (!this.files.folders.some((project) => isInside(project, folder)) || folder === from)
      return undefined;
    const file = path.join(folder, url);
    return this.files.host.isFile(file) ? file : this.above(folder, url);
  }

  /** What a file does not match of a URL has to be a server's prefix, and no folder of ours. */
  private isPrefix(url: string[], matched: number): boolean {
    const rest = url.slice(0, url.length - matched);
    if (matched === 1) return !rest.some((name) => this.index.folders.has(name));
    return rest.length === 0 || !this.index.folders.has(url.slice(0, -1).join('/'));
  }

  private suggest(url: string, sameName: string | undefined): string | undefined {
    const { host, all } = this.files;
    if (sameName) return `the file ${host.displayPath(sameName)}`;
    const name = path.basename(url);
    const stems = all.map((file) => path.parse(file).name);
    const stem = this.findSimilar(path.parse(name).name, stems);
    return stem && `"${url.slice(0, -name.length)}${path.basename(all[stems.indexOf(stem)])}"`;
  }
}
