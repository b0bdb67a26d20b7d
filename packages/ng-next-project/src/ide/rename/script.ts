import * as t from '@babel/types';
import { Scopes, Site } from 'ng-next-core/syntax';
import { parseSource } from '../../summary/analyze-source.js';
import type { Span, TextEdit } from '../../support/span.js';
import type { Workspace } from '../../workspace/workspace.js';
import { replaceAll } from './spelling.js';

export type Word = Site<t.Identifier | t.JSXIdentifier>;

/** A parsed script, with its names and strings at hand. A summary keeps too little to edit by. */
export class Script {
  readonly scopes = new Scopes();
  readonly words: Word[] = [];
  /** String literals, and the fixed parts of template literals. */
  readonly strings: Site[] = [];

  private constructor(
    readonly file: string,
    readonly text: string,
    readonly program: Site<t.Program>,
  ) {
    const waiting: Site[] = [program];
    for (let site = waiting.pop(); site; site = waiting.pop()) {
      if (site.is('Identifier', 'JSXIdentifier')) this.words.push(site);
      else if (site.is('StringLiteral', 'TemplateElement')) this.strings.push(site);
      for (const child of (site as Site).children()) waiting.push(child);
    }
  }

  /** There is none for a file that does not parse. */
  static read({ host, builds }: Workspace, file: string): Script | undefined {
    try {
      const text = host.readScript(file);
      const { program } = parseSource(text, file, builds.for(file));
      return new Script(file, text, new Site(program, undefined, 'program'));
    } catch {
      return undefined;
    }
  }

  get isModule(): boolean {
    return this.program.node.body.some((statement) => /^(Import|Export)/.test(statement.type));
  }

  named(name: string): Word[] {
    return this.words.filter(({ node }) => node.name === name);
  }

  /** The first name in the span, which is two words in a shorthand such as `{ cart }`. */
  wordsIn({ start, end }: Span): Word[] {
    const isInString = this.strings.some(({ node }) => node.start! <= start && end <= node.end!);
    const near = isInString
      ? []
      : this.words.filter(({ node }) => node.start! < end && start < node.end!);
    const inside = near.filter((word) => this.startOf(word) >= start);
    const first = Math.min(...inside.map((word) => this.startOf(word)));
    return inside.filter((word) => this.startOf(word) === first);
  }

  stringsIn({ start, end }: Span): Site[] {
    return this.strings
      .filter(({ node }) => start <= node.start! && node.end! <= end)
      .sort((a, b) => a.node.start! - b.node.start!);
  }

  /** As it is written, without its quotes. */
  sourceOf(string: Site): string {
    const quote = t.isStringLiteral(string.node) ? 1 : 0;
    return this.text.slice(string.node.start! + quote, string.node.end! - quote);
  }

  /** A parameter's node takes in its decorators and its type. */
  startOf({ node }: Word): number {
    const decorators = (node as t.Identifier).decorators ?? [];
    return this.text.indexOf(node.name, Math.max(node.start!, decorators.at(-1)?.end ?? 0));
  }

  replace(word: Word, text: string): TextEdit {
    const start = this.startOf(word);
    return { file: this.file, start, end: start + word.node.name.length, text };
  }

  /** Replaces each match of a global pattern in the source text of a string, without its quotes. */
  replaceIn(string: Site, pattern: RegExp, text: string): TextEdit[] {
    const start = string.node.start! + (t.isStringLiteral(string.node) ? 1 : 0);
    return replaceAll(this.file, this.sourceOf(string), pattern, text, start);
  }
}
