import path from 'node:path';
import { isInstalled } from '../../host/files.js';
import { spanIn } from '../../support/span.js';
import { wordsOf } from '../../support/spelling.js';
import type { TextFile } from '../../workspace/surroundings.js';
import type { Linked } from '../linked.js';
import { cause, type ScriptCause } from './cause.js';

const REGISTRATION =
  /\b(?:module|service|factory|provider|value|constant)[\s(]+["']([^"'\s]+)["']/g;
const GENERATOR = /ng-?(constant|config|templates)|templatecache|html2js/i;
const STRING_OR_KEY = /["']([^"'\s]+)["']|(?<![\w$])([\w$]+)\s*:/g;
const BUNDLE =
  /^(?!\w*:?\/\/)(?!.*(vendor|lib|templates))(.*\/)?((build|dist)\/|[^/]*bundle[^/]*$)/;
const COMMENT = /<!--[^]*?(-->|$)|(?<=^|\s)(\/\/.*|\/\*[^]*?(\*\/|$))/g;

/** What pages, build scripts and code in other languages may add to the app. */
export class OutsideCode {
  private names?: Map<string, Map<TextFile, number>>;

  constructor(private readonly linked: Linked) {}

  /** The first place in each that may register the name. */
  registering(name: string): ScriptCause[] {
    this.names ??= this.index();
    return [...(this.names.get(name) ?? [])].map(([{ file, text }, start]) =>
      cause(
        'script',
        'the script',
        spanIn(file, text, start, text.indexOf(name, start) + name.length),
      ),
    );
  }

  /**
   * Tags that load a file which is not built yet: one named after the module, or a bundle beside
   * the page's own sources, which is so not made of them.
   */
  unbuilt(module: string): ScriptCause[] {
    const { loader, host, workspace } = this.linked;
    const word = wordsOf(module).at(-1) ?? '';
    const tags = loader.surroundings.scripts().filter(({ source }) => !isInstalled(`/${source}`));
    const pathsOf = (source: string, page: string): string[] =>
      [path.dirname(page), workspace.packages.rootOf(page)].map((one) => path.join(one, source));
    const loadsSources = (page: string): boolean =>
      tags
        .flatMap((tag) => (tag.page.file === page ? pathsOf(tag.source, page) : []))
        .some((one) => loader.files.get(one)?.modules.length);
    return tags.flatMap(({ source, page: { file, text } }) => {
      const isNamed = wordsOf(path.posix.basename(source)).includes(word);
      if (!isNamed && !(BUNDLE.test(source) && loadsSources(file))) return [];
      if (pathsOf(source, file).some((one) => host.isFile(one))) return [];
      const start = text.indexOf(source);
      return cause(
        'bundle',
        `the missing script "${source}"`,
        spanIn(file, text, start, start + source.length),
      );
    });
  }

  private index(): Map<string, Map<TextFile, number>> {
    const { pages, buildScripts } = this.linked.loader.surroundings;
    const names = new Map<string, Map<TextFile, number>>();
    const add = (file: TextFile, pattern: RegExp): void => {
      const code = file.text.replace(COMMENT, (comment) => ' '.repeat(comment.length));
      if (pattern === STRING_OR_KEY && !GENERATOR.test(code)) return;
      for (const { 1: quoted, 2: key, index } of code.matchAll(pattern)) {
        const places = names.get(quoted ?? key) ?? new Map<TextFile, number>();
        if (!places.has(file)) names.set(quoted ?? key, places.set(file, index));
      }
    };
    for (const page of pages) add(page, REGISTRATION);
    for (const script of buildScripts) add(script, STRING_OR_KEY);
    return names;
  }
}
