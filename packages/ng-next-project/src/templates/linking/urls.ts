import path from 'node:path';
import { addTo } from 'ng-next-core';
import { isInside } from '../../host/files.js';
import { similar } from '../../support/names.js';
import { type HtmlFiles, isHtml } from './html-files.js';

export type Located =
  | { kind: 'file'; file: string }
  | { kind: 'missing'; suggestion?: string }
  /** `reason` is a sentence. */
  | { kind: 'unsure'; reason: string };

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

/** Finds the file that a URL or an import means. */
export class Urls {
  /** Each run of folder names that leads to a template, such as `b`, `a/b` and `a`. */
  private readonly folders = new Set<string>();
  /** By each end of their paths. */
  private readonly byEnd = new Map<string, string[]>();

  constructor(private readonly files: HtmlFiles) {
    for (const file of files.all)
      for (const end of endsOf(file)) addTo(this.byEnd, end.toLowerCase(), file);
    for (const folder of new Set(files.all.map((file) => path.dirname(file)))) {
      for (const run of [...endsOf(folder), ...segmentsOf(folder)]) this.folders.add(run);
    }
  }

  /** `from` is the file that has the URL. */
  locate(given: string, from: string): Located {
    if (/^([a-z]+:)?\/\//i.test(given)) return unsure(`"${given}" is on another server.`);
    const url = given.replace(/[?#].*/s, '');
    const beside = path.join(path.dirname(from), url);
    // Each app of a monorepo may have a root of its own.
    const rooted = this.files.roots
      .map((root) => path.join(root, url))
      .sort((first, second) => sharedStart(second, from) - sharedStart(first, from));
    const file = (url.startsWith('.') ? [beside, ...rooted] : rooted).find((one) =>
      this.files.host.isFile(one),
    );
    if (file) return { kind: 'file', file };

    const wanted = segmentsOf(url);
    const end = endsOf(url).find((one) => this.byEnd.has(one.toLowerCase())) ?? '';
    // Some servers ignore case.
    const alike = this.byEnd.get(end.toLowerCase()) ?? [];
    const exact = alike.filter((one) => one.endsWith(path.normalize(end)));
    const best = exact.length > 0 ? exact : alike;
    const isMatch = best.length > 0 && this.isPrefix(wanted, segmentsOf(end).length);
    if (isMatch && best.length === 1) return { kind: 'file', file: best[0] };
    if (this.files.host.isFile(beside) && (best.length <= 1 || wanted.length === 1))
      return { kind: 'file', file: beside };
    if (isMatch) {
      const choices = best
        .slice(0, 3)
        .map((one) => this.files.host.displayPath(one))
        .join(' or ');
      return unsure(`"${given}" may mean ${choices}. Settle it with --template-root.`);
    }
    // It may lie in a folder that is not searched, such as `coverage`.
    const above = !url.startsWith('.') && this.above(from, url);
    if (above) return { kind: 'file', file: above };
    if (!isHtml(url) || this.files.likeNamed(url).some((candidate) => !isHtml(candidate)))
      return unsure(`"${given}" is no HTML file, so a server or the build has to make it.`);
    return { kind: 'missing', suggestion: this.suggest(url, best[0]) };
  }

  private above(from: string, url: string): string | undefined {
    const folder = path.dirname(from);
    if (!this.files.folders.some((project) => isInside(project, folder)) || folder === from)
      return undefined;
    return this.files.host.isFile(path.join(folder, url))
      ? path.join(folder, url)
      : this.above(folder, url);
  }

  /** What a file does not match of a URL has to be a server's prefix, and no folder of ours. */
  private isPrefix(url: string[], matched: number): boolean {
    const rest = url.slice(0, url.length - matched);
    if (matched === 1) return !rest.some((name) => this.folders.has(name));
    return rest.length === 0 || !this.folders.has(url.slice(0, -1).join('/'));
  }

  private suggest(url: string, sameName: string | undefined): string | undefined {
    if (sameName) return `the file ${this.files.host.displayPath(sameName)}`;
    const name = path.basename(url);
    const stems = this.files.all.map((file) => path.parse(file).name);
    const stem = similar(path.parse(name).name, stems);
    return (
      stem && `"${url.slice(0, -name.length)}${path.basename(this.files.all[stems.indexOf(stem)])}"`
    );
  }
}

function unsure(reason: string): Located {
  return { kind: 'unsure', reason };
}
