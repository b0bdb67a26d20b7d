import path from 'node:path';
import { INSTALLED, outermost, TESTS } from '../host/files.js';
import type { Package } from './packages.js';
import type { Workspace } from './workspace.js';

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
const SKIPPED = [INSTALLED, '**/{test,tests}/**', ...TESTS];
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
    private readonly workspace: Workspace,
    private readonly folders: string[],
    private readonly owners: Package[],
  ) {}

  /** Pages and code that may set up AngularJS. They are read when first asked for. */
  get pages(): TextFile[] {
    const { host } = this.workspace;
    return (this.found ??= outermost(this.folders)
      .flatMap((folder) =>
        host.glob([`**/*.{${PAGES},${OTHER_LANGUAGES}}`], {
          cwd: folder,
          skipsBuilt: true,
          ignore: SKIPPED,
        }),
      )
      .filter((file) => host.sizeOf(file) < LARGEST_PAGE)
      .map((file) => ({ file, text: host.readOrEmpty(file) }))
      .filter(
        ({ file, text }) =>
          /script|ng-app/i.test(text) || OTHER_LANGUAGES.includes(path.extname(file).slice(1)),
      ));
  }

  get buildScripts(): TextFile[] {
    const { host, packages } = this.workspace;
    return (this.builds ??= this.owners
      .flatMap((owner) => packages.buildScriptsOf(owner))
      .map((file) => ({ file, text: host.readOrEmpty(file) })));
  }

  scripts(): ScriptTag[] {
    return this.pages.flatMap(scriptsOf);
  }

  /** The files that script tags name, from their page or from the root of its package. */
  taggedFiles(): string[] {
    return this.scripts().flatMap(({ source, page }) =>
      [path.dirname(page.file), ...this.folders]
        .map((folder) => path.join(folder, source))
        .filter((file) => this.workspace.host.isFile(file)),
    );
  }

  /** The modules that pages start with `ng-app`, or with a call that lists just one. */
  startedModules(): string[] {
    return this.pages.flatMap(({ text }) => [...text.matchAll(START)].map((match) => match[1]));
  }
}
