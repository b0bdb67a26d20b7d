import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { isBuiltFolder } from '../support/built-folders.js';
import { isInside, pathFrom } from '../support/paths.js';
import { isFile } from '../templates/request.js';
import { isPage, TEMPLATE_FILES, type TemplateFiles, Urls } from '../templates/urls.js';
import { scriptIdsIn } from './includes.js';
import { readOrEmpty } from './read-html.js';

const INSTALLED = /node_modules|bower_components/;
const PUT = /\.put\(\s*(['"`])(.+?)\1/g;

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

/** The files that match, outside installed packages and built folders, and the folders entered. */
export function search(patterns: string[], cwd: string): { files: string[]; entered: string[] } {
  const entered: string[] = [];
  const isNamed = (folder: string): boolean =>
    isInside(folder, cwd) || patterns.some((one) => isInside(folder, path.resolve(cwd, one)));
  const readdirSync = (given: string): fs.Dirent[] => {
    const folder = path.resolve(given);
    const isSkipped =
      !isNamed(folder) && (INSTALLED.test(path.basename(folder)) || isBuiltFolder(folder, namesIn));
    if (isSkipped) return [];
    entered.push(folder);
    return fs.readdirSync(folder, { withFileTypes: true });
  };
  const adapter = { readdirSync: readdirSync as unknown as typeof fs.readdirSync };
  const found = globSync(patterns, { cwd, caseSensitiveMatch: false, fs: adapter });
  return { files: found.map((file) => path.resolve(cwd, file)).sort(), entered };
}

/** The templates below some folders. It searches once, and only if it has to. */
export class ProjectFiles implements TemplateFiles {
  readonly urls = new Urls(this);
  readonly host: TemplateFiles['host'];
  private templates?: string[];
  private wholePages?: string[];
  private providers?: Map<string, string>;

  constructor(
    root: string,
    readonly roots: string[],
    readonly folders: string[],
    private readonly outDir?: string,
  ) {
    this.host = { isFile, displayPath: (file) => pathFrom(root, file) };
  }

  get all(): string[] {
    return (this.templates ??= this.find(TEMPLATE_FILES));
  }

  pages(): string[] {
    return (this.wholePages ??= this.all.filter((file) => isPage(readOrEmpty(file))));
  }

  /** An output folder may hold the sources too, so its files count if there are no others. */
  withoutCopies(files: readonly string[]): readonly string[] {
    const { outDir } = this;
    const sources = files.filter((file) => outDir === undefined || !isInside(outDir, file));
    return sources.length > 0 ? sources : files;
  }

  /** The file that puts the URL in the cache, by a `text/ng-template` or by a call. */
  providerOf(url: string): string | undefined {
    this.providers ??= new Map([
      ...this.all.flatMap((file) =>
        scriptIdsIn(readOrEmpty(file)).map((id) => [id, file] as const),
      ),
      ...this.find('**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}').flatMap((file) =>
        [...readOrEmpty(file).matchAll(PUT)].map((match) => [match[2], file] as const),
      ),
    ]);
    return this.providers.get(url);
  }

  private find(pattern: string): string[] {
    return [...new Set(this.folders.flatMap((folder) => search([pattern], folder).files))];
  }
}
