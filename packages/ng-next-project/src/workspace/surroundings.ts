import path from 'node:path';
import { globSync } from 'tinyglobby';
import { buildScriptsOf } from './config/build-scripts.js';
import { outermost, readOrEmpty, statOf, TESTS } from '../host/files.js';
import type { Package } from './packages.js';

export interface TextFile {
  file: string;
  text: string;
}

interface ScriptTag {
  /** Its `src`, as it is written. */
  source: string;
  page: TextFile;
  isModule: boolean;
}

const PAGES = 'html,htm,ejs,hbs,pug,jade,cshtml,aspx,master,jsp,gsp,ftl,vm,php,twig,erb,haml,slim';
const OTHER_LANGUAGES = 'coffee,es6,ls,vue';
const SKIPPED = ['**/{node_modules,bower_components,dist,coverage,test,tests}/**', ...TESTS];
const LARGEST_PAGE = 1_000_000;
const SCRIPT_TAG = /(?:<script\b[^>]*?|\bscript\([^)]*?)\bsrc\s*=\s*["']?([^"'\s>?#]+)/gi;
const START = /(?:\bng-app\s*=|angular\.bootstrap\([^,]+,\s*\[)\s*["']([\w.:/-]+)["'](?!\s*,)/g;

export function scriptsOf(page: TextFile): ScriptTag[] {
  return [...page.text.replace(/<!--[^]*?-->/g, '').matchAll(SCRIPT_TAG)].map((match) => ({
    source: match[1],
    page,
    isModule: /type\s*=\s*["']?module/.test(match[0]),
  }));
}

/** What surrounds a project's sources: its pages, its build scripts, and code in other languages. */
export class Surroundings {
  private found?: TextFile[];
  private builds?: TextFile[];

  constructor(
    private readonly folders: string[],
    private readonly owners: Package[],
  ) {}

  /** Pages and code that may set up AngularJS. They are read when first asked for. */
  get pages(): TextFile[] {
    return (this.found ??= outermost(this.folders)
      .flatMap((folder) =>
        globSync(`**/*.{${PAGES},${OTHER_LANGUAGES}}`, {
          cwd: folder,
          absolute: true,
          ignore: SKIPPED,
        }),
      )
      .filter((file) => (statOf(file)?.size ?? 0) < LARGEST_PAGE)
      .map((file) => ({ file: path.resolve(file), text: readOrEmpty(file) }))
      .filter(
        ({ file, text }) =>
          /script|ng-app/i.test(text) || OTHER_LANGUAGES.includes(path.extname(file).slice(1)),
      ));
  }

  get buildScripts(): TextFile[] {
    return (this.builds ??= this.owners
      .flatMap(buildScriptsOf)
      .map((file) => ({ file, text: readOrEmpty(file) })));
  }

  scripts(): ScriptTag[] {
    return this.pages.flatMap(scriptsOf);
  }

  /** The files that script tags name, from their page or from the root of its package. */
  taggedFiles(): string[] {
    return this.scripts().flatMap(({ source, page }) =>
      [path.dirname(page.file), ...this.folders]
        .map((folder) => path.join(folder, source))
        .filter((file) => statOf(file)?.isFile()),
    );
  }

  /** The modules that pages start with `ng-app`, or with a call that lists just one. */
  startedModules(): string[] {
    return this.pages.flatMap(({ text }) => [...text.matchAll(START)].map((match) => match[1]));
  }
}
