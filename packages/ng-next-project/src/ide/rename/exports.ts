import * as t from '@babel/types';
import type { Site } from 'ng-next-core/syntax';
import type { Model } from '../../project/model.js';
import type { ProjectFiles } from './project-files.js';
import type { Script, Word } from './script.js';
import { isVariable, occurrencesOf } from './variables.js';

function sourceOf(declaration: Site | undefined): string | undefined {
  return (declaration?.node as t.ImportDeclaration | undefined)?.source?.value;
}

/** The word is exported under its own name, by its declaration or in a list. */
function exportedBy(word: Word): Word[] | undefined {
  const holder = word.parent!;
  if (word.key === 'id') return holder.parent!.is('ExportNamedDeclaration') ? [] : undefined;
  const exported = holder.is('ExportSpecifier') ? holder.get('exported')! : undefined;
  return exported?.is('Identifier') && exported.node.name === word.node.name
    ? [exported]
    : undefined;
}

/** Follows a class or a function that gives a token its name into the files that import it. */
class Follower {
  readonly found = new Map<Script, Word[]>();
  /** The files that export it under that name. */
  private readonly exporters = new Set<string>();

  constructor(
    private readonly model: Model,
    private readonly files: ProjectFiles,
    private readonly name: string,
  ) {}

  addVariable(script: Script, word: Word): void {
    const words = occurrencesOf(script, word);
    this.add(script, words);
    for (const exported of words.map(exportedBy)) {
      this.add(script, exported ?? []);
      if (exported) this.addExporter(script.file);
    }
  }

  /** A plain script's declarations are global, and a namespace's are its members. */
  addShared(home: Script, word: Word): void {
    const namespace = word.above((site) => site.is('TSModuleDeclaration'));
    for (const script of this.files.scripts(this.name)) {
      const isFree = (one: Word): boolean =>
        isVariable(one) && !script.scopes.lookUp(this.name, one);
      const isMember = (one: Word): boolean =>
        namespace !== undefined && /^(property|right)$/.test(one.key);
      this.add(
        script,
        script.named(this.name).filter((one) => isMember(one) || (script !== home && isFree(one))),
      );
    }
  }

  private add(script: Script, words: Word[]): void {
    this.found.set(script, [...(this.found.get(script) ?? []), ...words]);
  }

  private addExporter(file: string): void {
    if (this.exporters.has(file)) return;
    this.exporters.add(file);
    const { resolver, files } = this.model.scripts;
    const leadsHere = (source: string | undefined, importer: string): boolean =>
      source !== undefined && resolver.inProject(source, importer) === file;
    for (const summary of files.values())
      if (summary.reexports.some((source) => leadsHere(source, summary.file)))
        this.addExporter(summary.file);
    for (const script of this.files.scripts(this.name)) {
      for (const word of script.named(this.name))
        if (leadsHere(this.sourceNamedBy(script, word), script.file)) this.addImport(script, word);
    }
  }

  /** The module whose export the word names: in an import, a re-export, or after a namespace. */
  private sourceNamedBy(script: Script, word: Word): string | undefined {
    const holder = word.parent!;
    if (word.key === 'imported' || (word.key === 'local' && holder.is('ExportSpecifier')))
      return sourceOf(holder.parent);
    const object = holder.get(word.key === 'right' ? 'left' : 'object');
    const binding =
      object && object.node !== word.node ? script.scopes.bindingOf(object) : undefined;
    return t.isImportNamespaceSpecifier(binding?.site.node)
      ? sourceOf(binding!.site.parent)
      : undefined;
  }

  private addImport(script: Script, word: Word): void {
    this.add(script, [word]);
    const local = word.key === 'imported' ? word.parent!.get('local')! : undefined;
    if (local?.is('Identifier') && local.node.name === this.name) this.addVariable(script, local);
    const exported = word.key === 'local' ? exportedBy(word) : undefined;
    this.add(script, exported ?? []);
    if (exported) this.addExporter(script.file);
  }
}

/** Every word, in any script, that stands for the same variable, class or function as this one. */
export function occurrencesAcrossFiles(
  model: Model,
  files: ProjectFiles,
  script: Script,
  word: Word,
): Map<Script, Word[]> {
  const follower = new Follower(model, files, word.node.name);
  follower.addVariable(script, word);
  const statement = word.key === 'id' ? word.parent!.parent! : undefined;
  const isGlobal = statement?.is('Program') && !script.isModule;
  if (isGlobal || statement?.parent?.is('TSModuleBlock')) follower.addShared(script, word);
  return follower.found;
}
