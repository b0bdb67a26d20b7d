import type { Workspace } from '../../workspace/workspace.js';
import { ownFiles } from './html-files.js';

const STYLESHEETS = '**/*.{css,less,scss}';
const BARE_WORD = /(?<![\w.#$@:&%-])[a-z][a-z\d-]*/g;
const DASHED_WORD = /(?<![\w-])[a-z][a-z\d]*(?:-[a-z\d]+)+/g;

/**
 * Elements and attributes that need no directive, since a stylesheet selects them or a library
 * looks for them, as with `<md-card-title>`. The files are read only once a name is in question.
 */
export class Mentions {
  private names?: Set<string>;

  constructor(
    private readonly workspace: Workspace,
    private readonly folders: string[],
    private readonly libraryFiles: string[],
  ) {}

  has(name: string): boolean {
    return (this.names ??= this.read()).has(name);
  }

  private read(): Set<string> {
    const { host, packages } = this.workspace;
    const names = new Set<string>();
    const add = (text: string, pattern: RegExp): void => {
      for (const word of text.match(pattern) ?? []) names.add(word);
    };
    for (const file of this.libraryFiles) add(host.readOrEmpty(file).toLowerCase(), DASHED_WORD);
    const libraries = new Set(this.libraryFiles.flatMap((file) => packages.of(file)?.folder ?? []));
    const sheets = [
      ...this.folders.flatMap((folder) => ownFiles(host, STYLESHEETS, folder)),
      ...[...libraries]
        .filter((folder) => !this.folders.includes(folder))
        .flatMap((cwd) => host.glob(['{,*/,*/*/}*.css'], { cwd, ignore: ['node_modules/**'] })),
    ];
    for (const sheet of new Set(sheets)) add(selectorsIn(host.readOrEmpty(sheet)), BARE_WORD);
    return names;
  }
}

/** The text before each opening brace. */
function selectorsIn(sheet: string): string {
  const blocks = sheet.replace(/\/\*[^]*?(\*\/|$)/g, '').split('{');
  return blocks
    .slice(0, -1)
    .map((block) => block.slice(Math.max(block.lastIndexOf(';'), block.lastIndexOf('}')) + 1))
    .join(' ');
}
