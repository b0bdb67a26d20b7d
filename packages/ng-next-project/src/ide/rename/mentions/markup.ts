import { lastName, type Site } from 'ng-next-core/syntax';
import type { ProjectSymbol } from '../../../model/symbols.js';
import type { Model } from '../../../project/model.js';
import { kebabCase } from '../../../support/names.js';
import { isHtmlAttribute, isHtmlElement } from '../../../templates/markup/html-names.js';
import type { Edits } from '../edits.js';
import type { ProjectFiles } from '../project-files.js';
import { type NameChange, patternFor, replaceAll } from '../spelling.js';
import { callAround } from './calls.js';

const END = String.raw`(?![\w-])`;
const TAG = String.raw`(?<=</?(?:data-)?)`;
/** In a start tag, outside its values. */
const ATTRIBUTE = String.raw`(?<=<[a-zA-Z][\w:-]*(?:[^<>"']|"[^"]*"|'[^']*'){0,200}\s(?:data-)?)`;
const TYPE_SELECTOR = String.raw`(?<=^|[\s,>+~({};])`;
const ATTRIBUTE_SELECTOR = String.raw`(?<=\[(?:data-)?)`;
/** In a stylesheet, a selector is followed by a block before any declaration ends. */
const BEFORE_BLOCK = String.raw`(?!\s*:\s)(?=[^;{}]*\{)`;
const SELECTS =
  /^(find|closest|is|not|has|children|parents?|siblings|querySelector(All)?|matches|getElementsByTagName|css|tagName|\$\$?|jQuery|element)$/;
const READS_ATTRIBUTE = /^(attr|removeAttr|(get|set|has|remove)Attribute)$/;

/** Markup that is not known as a template, as in a test, and the selectors of styles and code. */
export function addSelectors(
  { host, templates }: Model,
  { from, to }: NameChange,
  files: ProjectFiles,
  edits: Edits,
): void {
  const [old, name] = [from, to].map(kebabCase);
  const isElement = templates.directives.matching(from, 'E').length > 0 && !isHtmlElement(old);
  const isAttribute = templates.directives.matching(from, 'A').length > 0 && !isHtmlAttribute(old);
  const patterns = (element: string, attribute: string, after = ''): RegExp[] =>
    [...(isElement ? [element] : []), ...(isAttribute ? [attribute] : [])].map((before) =>
      patternFor(old, before, END + after),
    );

  for (const file of files.stylesheets(old)) {
    const sheet = host
      .readOrEmpty(file)
      .replace(/\/\*[^]*?\*\/|(?<=^|\s)\/\/.*/g, (comment) => ' '.repeat(comment.length));
    for (const pattern of patterns(TYPE_SELECTOR, ATTRIBUTE_SELECTOR, BEFORE_BLOCK))
      edits.add(...replaceAll(file, sheet, pattern, name));
  }
  for (const script of files.scripts(from)) {
    const asked = script.strings.filter(
      (one) =>
        callAround(one)?.name === 'controller' &&
        callAround(one)!.call.list('arguments').length === 1,
    );
    for (const string of asked)
      edits.add(...script.replaceIn(string, patternFor(from, '^', '$'), to));
  }
  for (const script of files.scripts(old)) {
    for (const string of script.strings.filter((one) => script.sourceOf(one).includes(old))) {
      const call = callAround(string);
      const isFirst = (names: RegExp): boolean => call?.index === 0 && names.test(call.name);
      const all = script.sourceOf(string).includes('<')
        ? patterns(TAG, ATTRIBUTE)
        : isFirst(SELECTS)
          ? patterns(TYPE_SELECTOR, ATTRIBUTE_SELECTOR)
          : isFirst(/^createElement$/)
            ? patterns('^', '(?!)')
            : isFirst(READS_ATTRIBUTE)
              ? patterns('(?!)', '^')
              : [];
      for (const pattern of all) edits.add(...script.replaceIn(string, pattern, name));
    }
  }
}

function isOnAttributes(member: Site | undefined): boolean {
  const holder = member?.get('object');
  return holder !== undefined && /attr(ibute)?s?$/i.test(lastName(holder) ?? '');
}

/** `attrs.userCard` and `attrs.$observe('userCard')`, in the code of the directive. */
export function addAttributeReads(
  { kind, declarations }: ProjectSymbol,
  { from, to }: NameChange,
  files: ProjectFiles,
  edits: Edits,
): void {
  // Any directive may look for another on its element, while a binding's name is its owner's alone.
  const isOwn = (file: string): boolean =>
    kind === 'directive' || declarations.some((one) => one.file === file);
  for (const script of files.scripts(from).filter(({ file }) => isOwn(file))) {
    const reads = script
      .named(from)
      .filter(({ key, parent }) => key === 'property' && isOnAttributes(parent));
    edits.addWords(script, reads, to);
    for (const string of script.strings) {
      const member =
        string.key === 'property' ? string.parent : callAround(string)?.call.get('callee');
      if (isOnAttributes(member))
        edits.add(...script.replaceIn(string, patternFor(from, '^', '$'), to));
    }
  }
}
