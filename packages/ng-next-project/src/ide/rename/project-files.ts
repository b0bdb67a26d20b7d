import { TEMPLATE_FILES } from 'ng-next-core';
import { modulesCreatedIn } from '../../host/copies.js';
import { isInstalled, isSource } from '../../host/files.js';
import { distinctFiles, ignoredBy } from '../../host/find.js';
import type { Model } from '../../project/model.js';
import { ownFiles } from '../../templates/linking/html-files.js';
import { Script } from './script.js';

const SCRIPTS = '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';
const STYLESHEETS = '**/*.{css,less,scss}';
const FOR_ANGULAR = /\b(angular|ng-next|ngInject)\b|\$(scope|inject)/;
/** A longer file is a bundle. */
const LONGEST_SOURCE = 300_000;
const TEST_CALL = /^\s*[fx]?(describe|it|test|beforeEach)\s*\(/m;

/** Every file that a rename may touch: tests and stylesheets too, which the model leaves out. */
export class ProjectFiles {
  readonly isIgnored: (file: string) => boolean;
  private readonly parsed = new Map<string, Script | undefined>();

  constructor(private readonly model: Model) {
    this.isIgnored = ignoredBy(model.host, model.options.ignore);
  }

  script(file: string): Script | undefined {
    if (!this.parsed.has(file)) this.parsed.set(file, Script.read(this.model.workspace, file));
    return this.parsed.get(file);
  }

  /** Those whose text holds one of the words, as do the following. */
  sources(...words: string[]): string[] {
    const known = [...this.model.scripts.files.values()].flatMap(({ file, isLibrary }) =>
      isLibrary ? [] : file,
    );
    const found = this.matching(SCRIPTS).filter(
      (file) => isSource(file) && !file.endsWith('.min.js'),
    );
    const own = new Set(known);
    return this.holding([...new Set([...own, ...found])], words).filter(
      (file) => own.has(file) || this.mayBePart(file),
    );
  }

  scripts(...words: string[]): Script[] {
    return this.sources(...words).flatMap(
      (file) => (this.isEditable(file) && this.script(file)) || [],
    );
  }

  templates(...words: string[]): string[] {
    return this.holding(this.matching(TEMPLATE_FILES), words);
  }

  stylesheets(...words: string[]): string[] {
    return this.holding(this.matching(STYLESHEETS), words).filter(
      (file) => !file.endsWith('.min.css'),
    );
  }

  isTest({ text }: Script): boolean {
    return TEST_CALL.test(text);
  }

  isEditable(file: string): boolean {
    const { host, scripts } = this.model;
    const isLibrary = isInstalled(host.realPath(file)) || scripts.loader.isThirdParty(file);
    return !isLibrary && !this.isIgnored(file);
  }

  /** For a script that is not checked. A build of the app follows from its sources. */
  private mayBePart(file: string): boolean {
    const { host, scripts } = this.model;
    const text = host.readOrEmpty(file);
    const isCreatedInSources = (name: string): boolean =>
      scripts.modules.creations.get(name)?.some(({ place }) => place.file !== file) === true;
    if (TEST_CALL.test(text)) return true;
    return (
      text.length < LONGEST_SOURCE &&
      FOR_ANGULAR.test(text) &&
      !host.derive(file, modulesCreatedIn).some(isCreatedInSources)
    );
  }

  private matching(pattern: string): string[] {
    const { host, workspace } = this.model;
    const files = ownFiles(host, pattern, host.root);
    return distinctFiles(host, files).filter((file) => !workspace.builds.isOutput(file));
  }

  private holding(files: string[], words: string[]): string[] {
    return files.filter((file) =>
      words.some((word) => this.model.host.readOrEmpty(file).includes(word)),
    );
  }
}
