import type { Host } from '../../host/host.js';
import type { ScriptModel } from '../../model/scripts.js';
import { ownFiles } from './html-files.js';

const STYLESHEETS = '**/*.{css,less,scss}';
/** That of an attribute keeps its opening bracket. */
const BARE_WORD = /\[[a-z][a-z\d-]*|(?<![\w.#$@:&%"'=-])[a-z][a-z\d-]*/g;

/** The names of elements and attributes in the text before each opening brace. */
function selectedByStyles(file: string, host: Host): Set<string> {
  const sheet = host.readOrEmpty(file).replace(/\/\*[^]*?(\*\/|$)|(?<=^|\s)\/\/.*/g, '');
  const selectors = sheet
    .split('{')
    .slice(0, -1)
    .map((block) => block.slice(Math.max(block.lastIndexOf(';'), block.lastIndexOf('}')) + 1));
  return new Set(selectors.join(' ').match(BARE_WORD));
}

/**
 * Elements and attributes that need no directive, since a stylesheet selects them or code looks
 * them up, as with `<md-card-title>`. Stylesheets are read only once a name is in question.
 */
export class SelectedNames {
  private sheets?: string[];

  constructor(
    private readonly scripts: ScriptModel,
    private readonly folders: readonly string[],
  ) {}

  hasAttribute(name: string): boolean {
    const { running } = this.scripts;
    return (
      this.has(`[${name}`) ||
      running.some(({ isLibrary, views }) => isLibrary && views.selected.has(name))
    );
  }

  has(name: string): boolean {
    const { running, workspace } = this.scripts;
    return (
      running.some(({ views }) => views.selected.has(name)) ||
      (this.sheets ??= this.findSheets()).some((sheet) =>
        workspace.host.derive(sheet, selectedByStyles).has(name),
      )
    );
  }

  private findSheets(): string[] {
    const { host, packages } = this.scripts.workspace;
    const libraries = this.scripts.running.flatMap(({ file, isLibrary }) =>
      isLibrary ? (packages.of(file)?.folder ?? []) : [],
    );
    return [
      ...this.folders.flatMap((folder) => ownFiles(host, STYLESHEETS, folder)),
      ...[...new Set(libraries)]
        .filter((folder) => !this.folders.includes(folder))
        .flatMap((cwd) => host.glob(['{,*/,*/*/}*.css'], { cwd, ignore: ['node_modules/**'] })),
    ];
  }
}
