import { calleeName, isFunction, type Site } from 'ng-next-core/syntax';
import { callOf, isReference, wordAt } from '../../summary/mentions.js';
import type { Clue, FileFacts, Ref } from '../../summary/model.js';
import { UNKNOWN } from '../../summary/plain-refs.js';
import { RefReader } from '../../summary/refs.js';
import { anyWord } from '../../support/wildcard.js';
import type { Loader } from './loader.js';
import { analyzeFile } from '../../summary/read-file.js';

export interface Hit {
  word: string;
  /** An identifier or a string. */
  site: Site;
  refs: RefReader;
  facts: FileFacts;
}

/** A name that is in more files than this is too common to be one function's. */
const MOST_CALLING_FILES = 300;
/** A longer file is a bundle, in which one name stands for many functions. */
const LONGEST_SOURCE = 500_000;

/** Looks at files a second time, for the few questions that their facts leave open. */
export class Search {
  private readonly calls = new Map<string, Ref[][] | undefined>();

  constructor(private readonly loader: Loader) {}

  /** The caller may take a word out of the set once it has its answer. */
  *find(words: ReadonlySet<string>, files: Iterable<FileFacts>): Generator<Hit> {
    if (words.size === 0) return;
    const pattern = new RegExp(`(?<![\\w$])(?:${anyWord([...words]).source})(?![\\w$])`, 'g');
    for (const facts of files) {
      let refs: RefReader | undefined;
      for (const { 0: word, index } of facts.failure
        ? []
        : this.textOf(facts.file).matchAll(pattern)) {
        if (!words.has(word)) continue;
        refs ??= this.reread(facts.file);
        const site = wordAt(refs.source.program, index);
        if (site) yield { word, site, refs, facts };
      }
    }
  }

  /** What the callers of a function pass for one parameter. It is unknown if some are out of sight. */
  argumentsOf({ callee, index, isMethod, file }: Extract<Clue, { is: 'argument' }>): Ref[] {
    const key = `${callee} ${file}`;
    if (!this.calls.has(key)) this.calls.set(key, this.findCalls(callee, file));
    const calls = this.calls.get(key);
    // A method that nothing calls by name may be some library's callback.
    if (!calls || (isMethod && calls.length === 0)) return [UNKNOWN];
    return calls.flatMap((args) => args[index] ?? []);
  }

  textOf(file: string): string {
    return this.loader.host.readOrEmpty(file);
  }

  private findCalls(callee: string, home: string): Ref[][] | undefined {
    if (this.loader.isThirdParty(home)) return undefined;
    const files = [...this.loader.files.values()].filter(
      ({ file, isTest }) =>
        !isTest && !this.loader.isThirdParty(file) && this.textOf(file).includes(callee),
    );
    if (files.some(({ file }) => this.textOf(file).length > LONGEST_SOURCE)) return undefined;
    if (files.length > MOST_CALLING_FILES || files.some(({ failure }) => failure)) return undefined;
    const calls: Ref[][] = [];
    for (const { site, refs } of this.find(new Set([callee]), files)) {
      const args = callOf(site)?.list('arguments');
      if (args?.some((argument) => argument.is('SpreadElement'))) return undefined;
      if (args) calls.push(args.map((argument) => refs.of(argument)));
      else if (escapes(site, callee)) return undefined;
    }
    return calls;
  }

  reread(file: string): RefReader {
    const analysis = analyzeFile(file, this.textOf(file), this.loader.compilationOf(file));
    return new RefReader(analysis.facts, file);
  }
}

/** The function is handed on, or given another name, so not all its calls can be found by this one. */
function escapes(name: Site, callee: string): boolean {
  const value = name.key === 'property' ? name.parent! : name;
  const holder = value.parent!;
  const isSame = (key: string): boolean => {
    const other = holder.get(key)!;
    const last = other.get('property') ?? other;
    return last.is('Identifier') && last.node.name === callee;
  };
  if (holder.is('ImportSpecifier')) return !isSame('local');
  if (holder.is('ExportSpecifier')) return !isSame('exported');
  if (holder.is('ObjectProperty')) return !isSame('key');
  if (holder.is('AssignmentExpression')) return !isSame('left');
  return !name.is('StringLiteral') && (value !== name || isReference(name));
}

/** The word is a key of an object literal. */
export function isKey({ key, parent }: Site): boolean {
  const isShorthand = key === 'value' && parent!.is('ObjectProperty') && parent!.node.shorthand;
  return (key === 'key' || isShorthand) && parent!.parent!.is('ObjectExpression');
}

/** The word is the name in a call such as `registerService("name", …)`. */
export function isNameInRegistration(site: Site): boolean {
  const call = site.key === 'arguments' && site.is('StringLiteral') ? site.parent! : undefined;
  const [first, second] = call?.list('arguments') ?? [];
  return (
    first?.node === site.node &&
    second !== undefined &&
    /service|factory|value|constant|provide|register/i.test(calleeName(call!) ?? '')
  );
}

/** The function around the site, or the whole file. */
export function scopeOf(site: Site): Site {
  return site.above((outer) => isFunction(outer) || !outer.parent)!;
}
