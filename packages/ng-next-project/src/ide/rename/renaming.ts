import { isSource } from '../../host/files.js';
import { isMemberLike, sameAs, symbolsOf } from '../../model/names.js';
import type { NameUse, ProjectSymbol } from '../../model/symbols.js';
import type { Model } from '../../project/model.js';
import { spanOf } from '../../summary/member-uses/read-member-uses.js';
import type { Span, TextEdit } from '../../support/span.js';
import { findDoubt, findLockedFile } from './doubts.js';
import { Edits } from './edits.js';
import { occurrencesAcrossFiles } from './exports.js';
import { addMentions } from './mentions/index.js';
import { type Owner, ownerOf } from './owner.js';
import { ProjectFiles } from './project-files.js';
import { RenameRefusal } from './refusal.js';
import type { Script, Word } from './script.js';
import { type NameChange, respellText, respellWord } from './spelling.js';
import { wouldClash, isVariable, occurrencesOf, parameterOf } from './variables.js';

/** A symbol that is renamed, with all that leads to it. */
export interface Renamed extends NameChange {
  symbol: ProjectSymbol;
  uses: NameUse[];
  /** For a member or a binding. */
  owner?: Owner;
}

const IDENTIFIER = /^[a-z_$][\w$]*$/i;

/** Works out the edits for one symbol, and for the others that share a piece of text with it. */
export class Renaming {
  readonly renamed: Renamed[] = [];
  readonly edits: TextEdit[];
  private readonly gathered = new Edits();
  private readonly files: ProjectFiles;

  constructor(
    private readonly model: Model,
    private readonly subject: ProjectSymbol,
    name: string,
  ) {
    this.files = new ProjectFiles(model);
    this.include(subject, name);
    if (subject.kind === 'state') this.includeChildStates(subject.name, name);
    // The list grows meanwhile.
    for (const one of this.renamed) this.edit(one);
    for (const one of this.renamed) addMentions(model, one, this.files, this.gathered);
    this.edits = this.gathered.all();
    for (const one of this.renamed) {
      const doubt = findDoubt(model, one, this.files, this.edits);
      if (doubt) this.refuse(doubt);
    }
    const locked = findLockedFile(model, this.edits, this.files);
    if (locked) this.refuse(locked);
  }

  refuse(reason: string): never {
    throw new RenameRefusal(this.subject.name, reason);
  }

  private include(symbol: ProjectSymbol, to: string): void {
    const isKnown = this.renamed.some(
      (one) => one.symbol.id === symbol.id && one.kind === symbol.kind,
    );
    if (isKnown) return;
    const { kind, name: from } = symbol;
    if (symbol.isLibrary) this.refuse(`a library has a ${kind} that is named by the same text.`);
    const taken = this.model.registered().find((other) => other.kind === kind && other.name === to);
    if (taken) this.refuse(`there is a ${kind} "${to}" already.`);
    const owner = isMemberLike(symbol) ? ownerOf(this.model, symbol) : undefined;
    this.renamed.push({ symbol, kind, from, to, owner, uses: this.model.referencesTo([symbol]) });
  }

  private includeChildStates(from: string, to: string): void {
    const parentOf = (name: string): string => name.split('.').slice(0, -1).join('.');
    if (parentOf(from) !== parentOf(to)) this.refuse(`"${to}" would have another parent state.`);
    for (const symbol of this.model.registered()) {
      if (symbol.kind === 'state' && symbol.name.startsWith(`${from}.`))
        this.include(symbol, to + symbol.name.slice(from.length));
    }
  }

  private edit(one: Renamed): void {
    for (const span of one.symbol.declarations) {
      if (!this.editAt(span, one, 'declaration'))
        this.refuse(`the name is put together at ${this.model.host.displayPlace(span)}.`);
    }
    for (const { span, spelling } of one.uses) this.editAt(span, one, spelling);
    // A template that two controllers share ties their members together.
    for (const symbol of one.uses.flatMap(symbolsOf))
      if (symbol.name === one.from) this.include(symbol, one.to);
  }

  /** Returns false if the text there does not spell the name. */
  private editAt(
    span: Span,
    change: NameChange,
    how: NameUse['spelling'] | 'declaration',
  ): boolean {
    const script = isSource(span.file) ? this.files.script(span.file) : undefined;
    // The span may be that of a whole decorator, which has the name among its arguments.
    const argument = script
      ?.stringsIn(span)
      .find((one) => respellText(script.sourceOf(one), change, false));
    const words = argument ? [] : (script?.wordsIn(span) ?? []);
    if (script && words.length > 0) return this.editWord(script, words, change, how);
    const { start: from, end } = argument ? spanOf(argument, span.file) : span;
    const written = this.model.host.readOrEmpty(span.file).slice(from, end);
    const found = respellText(written, change, how === 'dashed');
    if (!found) return false;
    const start = from + found.at;
    this.gathered.add({ file: span.file, start, end: start + found.length, text: found.text });
    this.includeSharing(span.file, start, change);
    if (script && how === 'exact') this.editListedParameter(script, span, change);
    return true;
  }

  /** `words` are one name in code, or the two halves of a shorthand. */
  private editWord(
    script: Script,
    words: Word[],
    change: NameChange,
    how: NameUse['spelling'] | 'declaration',
  ): boolean {
    const word = words.find((one) => !isVariable(one)) ?? words[0];
    const isOwnText = how === 'declaration' || how === 'parameter' || !isVariable(word);
    const name = isOwnText ? respellWord(word.node.name, change) : undefined;
    if (name === undefined) return false;
    const place = this.model.host.displayPath(script.file);
    if (!IDENTIFIER.test(name))
      this.refuse(`${place} has the name in code, where "${name}" cannot stand.`);
    if (!isVariable(word)) this.gathered.addWords(script, [word], name);
    else {
      for (const [home, all] of occurrencesAcrossFiles(this.model, this.files, script, word)) {
        const variable = all.find(isVariable);
        if (variable && wouldClash(home, variable, name))
          this.refuse(
            `${this.model.host.displayPath(home.file)} has a variable "${name}" already.`,
          );
        this.gathered.addWords(home, all, name);
      }
    }
    this.includeSharing(script.file, script.startOf(word), {
      ...change,
      from: word.node.name,
      to: name,
    });
    return true;
  }

  /** One text may declare a binding and a member, or inject a service and declare a field. */
  private includeSharing(file: string, offset: number, { from, to }: NameChange): void {
    const { names } = this.model;
    const here = [
      ...(names.declaredAt(file, offset)?.symbols ?? []),
      ...(names.useAt(file, offset)?.symbols ?? []),
    ];
    const isRenamed = sameAs(this.renamed.map(({ symbol }) => symbol));
    for (const symbol of here) {
      const isWanted =
        symbol.name === from && (isMemberLike(symbol) || symbol.kind === 'directive');
      if (isWanted && (!isRenamed(symbol) || isMemberLike(symbol))) this.include(symbol, to);
    }
  }

  /** In `['cart', function (cart) {}]` the parameter is free, but people keep the two alike. */
  private editListedParameter(script: Script, span: Span, change: NameChange): void {
    const { evaluator, files } = this.model.scripts;
    for (const injectable of files.get(script.file)?.injectables ?? []) {
      const index =
        injectable.tokens?.findIndex(
          ({ place }) => place.start <= span.start && span.end <= place.end,
        ) ?? -1;
      const { parameters } = evaluator.injectable(injectable.annotates) ?? injectable;
      const place = parameters[index]?.place;
      const home = place && this.files.script(place.file);
      const word = home?.wordsIn(place).find((one) => parameterOf(one) && one.key !== 'parameter');
      const token = evaluator.text(injectable.tokens?.[index]?.name);
      const name = word && word.node.name === token ? respellWord(token, change) : undefined;
      if (name && IDENTIFIER.test(name) && !wouldClash(home!, word!, name))
        this.gathered.addWords(home!, occurrencesOf(home!, word!), name);
    }
  }
}
