import path from 'node:path';
import { addTo } from 'ng-next-core';
import { globSync } from 'tinyglobby';
import { isInside, isInstalled, statOf } from '../../host/files.js';
import { packageOf } from '../../workspace/packages.js';
import { UsageError } from '../../host/usage-error.js';
import { readMarkup } from './templates.js';

export interface TemplateOptions {
  paths: string[];
  ignore?: string[];
  /** The folders that URLs start from. */
  roots?: string[];
  progress?: { show(done: number, total: number): void };
}

/** HTML, and the languages that a build or a server turns into it. */
const TEMPLATES =
  '**/*.{html,htm,tpl,pug,jade,haml,slim,erb,ejs,cshtml,aspx,jsp,gsp,php,twig,hbs,njk,ftl}';
const SKIPPED_NAME = /node_modules|bower_components|dist|coverage|[\\/]\./;
export const SKIPPED = ['**/{node_modules,bower_components,dist,coverage}/**'];

const ID = /\bid\s*[=:]\s*["']([^"'\s]+)/gi;

export function isHtml(file: string): boolean {
  return /\.html?$/i.test(file);
}

export function glob(patterns: string[], cwd: string, ignore: string[]): string[] {
  const options = { cwd, ignore, absolute: true, caseSensitiveMatch: false };
  return globSync(patterns, options).map((file) => path.resolve(file));
}

/** A glob counts from the folder before its first wildcard. */
function folderOf(given: string): string {
  const fixed = path.resolve(statOf(given) ? given : given.replace(/[^/\\]*[*?{[].*/, ''));
  return statOf(fixed)?.isDirectory() ? fixed : path.dirname(fixed);
}

/** The template files of the packages that are checked. */
export class HtmlFiles {
  readonly roots: string[];
  /** The folders that were searched. */
  readonly folders: string[];
  readonly all: string[];
  private readonly given: string[];
  private readonly ignored: Set<string>;
  private readonly byStem = new Map<string, string[]>();
  private scriptIds?: Set<string>;

  constructor({ paths, ignore = [], roots = [] }: TemplateOptions) {
    this.roots = roots.map((root) => path.resolve(root));
    const missing = roots.find((root) => !statOf(root)?.isDirectory());
    if (missing !== undefined)
      throw new UsageError(`--template-root "${missing}" is not a folder. Check the path.`);
    const checked = paths.length > 0 ? paths : ['.'];
    this.given = checked.filter((given) => !statOf(given)?.isFile()).map(folderOf);
    const here = process.cwd();
    const projects = checked
      .map(folderOf)
      .map((folder) => packageOf(folder)?.folder ?? (isInside(here, folder) ? here : folder));
    // A folder that is skipped from above, such as `dist`, still counts when it is named.
    const named = [...this.given, ...this.roots].filter(
      (folder) =>
        SKIPPED_NAME.test(folder) || !projects.some((project) => isInside(project, folder)),
    );
    this.folders = [...new Set([...projects, ...named])];
    this.all = [...new Set(this.folders.flatMap((cwd) => glob([TEMPLATES], cwd, SKIPPED)))].sort();
    const patterns = ignore.map((pattern) => pattern.replaceAll('\\', '/'));
    this.ignored = new Set(patterns.length > 0 ? glob(patterns, here, ['**/node_modules/**']) : []);
    for (const file of this.all) addTo(this.byStem, stemOf(file), file);
  }

  isIgnored(file: string): boolean {
    return this.ignored.has(file) || isInstalled(file);
  }

  /** Whether it lies in one of the folders that the user named. */
  isGiven(file: string): boolean {
    return this.given.some((folder) => isInside(folder, file));
  }

  /** Whether a page that was not parsed, such as a server's, seems to have this `text/ng-template`. */
  mayHaveScript(id: string): boolean {
    this.scriptIds ??= new Set(
      this.all.flatMap((file) => {
        const markup = readMarkup(file).replace(/<!--[^]*?(-->|$)/g, '');
        return /ng-template/i.test(markup) ? [...markup.matchAll(ID)].map((match) => match[1]) : [];
      }),
    );
    return this.scriptIds.has(id);
  }

  /** Those whose names are the same up to the first dot. */
  likeNamed(url: string): string[] {
    return this.byStem.get(stemOf(url)) ?? [];
  }
}

function stemOf(file: string): string {
  return path.basename(file).split('.')[0];
}
