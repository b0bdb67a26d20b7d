import { isPage } from 'ng-next-core';
import { type DefaultTreeAdapterTypes as Tree, html } from 'parse5';
import { normalize } from '../../support/names.js';
import { BeyondLimit, MOST_NESTING, parseDocument, parseFragment, tooDeep } from './html-parser.js';
import { MarkupSnippet, type Snippet } from './snippets.js';

export const MOST_CHARACTERS = 2_000_000;

const VALUE_OPENING = /\s*=\s*['"]?/y;

export interface Name {
  /** In lower case, as the browser hands it to AngularJS. */
  readonly lower: string;
  readonly written: string;
  readonly normalized: string;
  /** In the text of the template. */
  readonly offset: number;
}

export interface Attribute {
  readonly name: Name;
  readonly value: Snippet;
}

export interface Element {
  readonly name: Name;
  /** SVG or MathML. */
  readonly isForeign: boolean;
  /** Its tag ends in `/>`, which closes no element of HTML. */
  readonly isSelfClosed: boolean;
  /** Where the name stands in its end tag, if it has one. */
  readonly closingOffset?: number;
  readonly attributes: readonly Attribute[];
  readonly children: readonly MarkupNode[];
}

export type MarkupNode = Element | Snippet;

export function attributeOf(element: Element | undefined, name: string): Attribute | undefined {
  return element?.attributes.find((attribute) => attribute.name.normalized === name);
}

/** As an element or as an attribute. */
export function hasDirective(element: Element | undefined, name: string): boolean {
  return element?.name.normalized === name || attributeOf(element, name) !== undefined;
}

export { isPage };

/** Reads markup as a browser does. Throws `BeyondLimit`, and nothing else. */
export function parseMarkup(source: Snippet): MarkupNode[] {
  const { text } = source;
  if (text.length > MOST_CHARACTERS)
    throw new BeyondLimit(`is longer than ${MOST_CHARACTERS} characters`);
  return convert(isPage(text) ? parseDocument(text) : parseFragment(text), source, 0);
}

function convert(parent: Tree.ParentNode, source: Snippet, depth: number): MarkupNode[] {
  if (depth > MOST_NESTING + 1) throw tooDeep();
  const nodes: MarkupNode[] = [];
  for (const node of parent.childNodes) {
    const location = node.sourceCodeLocation;
    if ('tagName' in node) {
      const children = convert(node, source, depth + 1);
      // The parser adds elements such as <tbody> by itself.
      if (location) nodes.push(toElement(node, children, source));
      else for (const child of children) nodes.push(child);
    } else if ('value' in node && location && node.value.trim())
      nodes.push(new MarkupSnippet(node.value, source, afterOpening(node) ?? location.startOffset));
  }
  return nodes;
}

/** Where it drops the first line break of an element, parse5 may misplace the text. */
function afterOpening(text: Tree.TextNode): number | undefined {
  const parent = text.parentNode as Tree.Element;
  const isFirst = parent.childNodes[0] === text && /^(pre|textarea|listing)$/.test(parent.tagName);
  return isFirst ? parent.sourceCodeLocation?.startTag?.endOffset : undefined;
}

function nameAt(name: string, offset: number, { text }: Snippet): Name {
  const lower = name.toLowerCase();
  const written = text.slice(offset, offset + name.length);
  return { lower, written, normalized: normalize(lower), offset };
}

function toElement(node: Tree.Element, children: MarkupNode[], source: Snippet): Element {
  const { startOffset, startTag, endTag, attrs: locations } = node.sourceCodeLocation!;
  const attributes: Attribute[] = [];
  for (const { name: local, prefix, value } of node.attrs) {
    const full = prefix ? `${prefix}:${local}` : local;
    const offset = locations?.[full.toLowerCase()]?.startOffset;
    if (offset === undefined) continue;
    VALUE_OPENING.lastIndex = offset + full.length;
    const start = VALUE_OPENING.test(source.text) ? VALUE_OPENING.lastIndex : offset;
    attributes.push({
      name: nameAt(full, offset, source),
      value: new MarkupSnippet(value, source, start),
    });
  }
  return {
    name: nameAt(node.tagName, startOffset + 1, source),
    isForeign: node.namespaceURI !== html.NS.HTML,
    isSelfClosed: source.text.startsWith('/>', (startTag?.endOffset ?? 0) - 2),
    closingOffset: endTag && endTag.startOffset + 2,
    attributes,
    children,
  };
}
