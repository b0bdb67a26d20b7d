import path from 'node:path';
import { isHtml, TEMPLATE_FILES } from 'ng-next-core';
import { INSTALLED, isInside, isInstalled } from '../../host/files.js';
import { distinctFiles, ignoredBy, withoutBuildsOf, withoutCopies } from '../../host/find.js';
import type { Host } from '../../host/host.js';
import type { Workspace } from '../../workspace/workspace.js';
import { UsageError } from '../../host/usage-error.js';
import { readMarkup } from '../markup/template.js';

export interface TemplateOptions {
  paths: string[];
  ignore?: string[];
  /** The folders that URLs start from. */
  roots?: string[];
}

const SKIPPED_NAME = /node_modules|bower_components|dist|coverage|[\\/]\./;

const ID = /\bid\s*[=:]\s*["']([^"'\s]+)/gi;

export { isHtml };

/** The project's own files that match, in whatever case. */
export function ownFiles(host: Host, pattern: string, cwd: string): readonly string[] {
  const found = host.glob([pattern], {
    cwd,
    ignore: [INSTALLED],
    skipsBuilt: true,
    caseSensitiveMatch: false,
  });
  return withoutCopies(host, cwd, found);
}

/** A glob counts from the folder before its first wildcard. */
function folderOf(host: Host, given: string): string {
  const fixed = host.resolve(
    host.exists(host.resolve(given)) ? given : given.replace(/[^/\\]*[*?{[].*/, ''),
  );
  return host.isFolder(fixed) ? fixed : path.dirname(fixed);
}

/** The template files of the packages that are checked. */
export class HtmlFiles {
  readonly host: Host;
  readonly roots: string[];
  /** The folders that were searched. */
  readonly folders: string[];
  readonly all: string[];
  private readonly given: string[];
  private readonly ignores: (file: string) => boolean;
  private scriptIds?: Set<string>;

  constructor(
    { host, packages }: Workspace,
    { paths, ignore, roots = [] }: TemplateOptions,
    sources: readonly string[],
  ) {
    this.host = host;
    this.roots = roots.map((root) => host.resolve(root));
    const missing = roots.find((root) => !host.isFolder(host.resolve(root)));
    if (missing !== undefined)
      throw new UsageError(`--template-root "${missing}" is not a folder. Check the path.`);
    const checked = paths.length > 0 ? paths : ['.'];
    this.given = checked
      .filter((given) => !host.isFile(host.resolve(given)))
      .map((given) => folderOf(host, given));
    const here = host.root;
    const projects = checked
      .map((given) => folderOf(host, given))
      .map((folder) => packages.of(folder)?.folder ?? (isInside(here, folder) ? here : folder));
    // A folder that is skipped from above, such as `dist`, still counts when it is named.
    const named = [...this.given, ...this.roots].filter(
      (folder) =>
        SKIPPED_NAME.test(folder) || !projects.some((project) => isInside(project, folder)),
    );
    this.folders = [...new Set([...projects, ...named])];
    const isNamed = (file: string): boolean =>
      [...this.given, ...this.roots].some((folder) => isInside(folder, file));
    const filesIn = (cwd: string): string[] => {
      const found = ownFiles(host, TEMPLATE_FILES, cwd);
      return [
        ...found.filter(isNamed),
        ...withoutBuildsOf(
          host,
          cwd,
          sources,
          found.filter((file) => !isNamed(file)),
        ),
      ];
    };
    this.all = distinctFiles(host, this.folders.flatMap(filesIn));
    this.ignores = ignoredBy(host, ignore);
  }

  isIgnored(file: string): boolean {
    return this.ignores(file) || isInstalled(file);
  }

  /** Whether it lies in one of the folders that the user named. */
  isGiven(file: string): boolean {
    return this.given.some((folder) => isInside(folder, file));
  }

  /** Whether a page that was not parsed, such as a server's, seems to have this `text/ng-template`. */
  mayHaveScript(id: string): boolean {
    this.scriptIds ??= new Set(
      this.all.flatMap((file) => {
        const markup = readMarkup(this.host, file).replace(/<!--[^]*?(-->|$)/g, '');
        return /ng-template/i.test(markup) ? [...markup.matchAll(ID)].map((match) => match[1]) : [];
      }),
    );
    return this.scriptIds.has(id);
  }
}
