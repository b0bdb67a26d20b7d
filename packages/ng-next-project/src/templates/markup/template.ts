import type { Host } from '../../host/host.js';
import { type Span, startOf } from '../../support/span.js';
import { BeyondLimit } from './html-parser.js';
import { attributeOf, isPage, type MarkupNode, MOST_CHARACTERS, parseMarkup } from './parse.js';
import { plainSnippet, type Snippet } from './snippets.js';

/** Parsed markup. It depends on its own text alone, and so is kept until that changes. */
export interface Template {
  /** Where it starts. */
  readonly place: Span;
  /** More than one if it is put together from the constants of several. */
  readonly files: ReadonlySet<string>;
  readonly source: Snippet;
  readonly nodes: readonly MarkupNode[];
  /** The normalised names of its elements and attributes. */
  readonly names: ReadonlySet<string>;
  /** Each `<script type="text/ng-template">` in it. */
  readonly scripts: readonly { id: Snippet; template: Template }[];
  /** It is a whole document. */
  readonly isPage: boolean;
  readonly isScript: boolean;
  /** Why it cannot be checked. It completes "The template …". */
  readonly refusal?: string;
  readonly isBeyondLimits?: boolean;
}

/** No more of a file than shows that it is too long. One that cannot be read comes out as a NUL. */
export function readMarkup(host: Host, file: string): string {
  try {
    const isHuge = host.sizeOf(file) > MOST_CHARACTERS * 4;
    return isHuge ? ' '.repeat(MOST_CHARACTERS + 1) : host.readText(file);
  } catch {
    return '\0';
  }
}

export function parseFile(file: string, host: Host): Template {
  return parseTemplate(plainSnippet(readMarkup(host, file), startOf(file)));
}

export function parseTemplate(source: Snippet, isScript = false): Template {
  const parsed = parse(source);
  const names = new Set<string>();
  const scripts: Template['scripts'][number][] = [];
  const visit = (node: MarkupNode): void => {
    if (!('name' in node)) return;
    names.add(node.name.normalized);
    for (const { name } of node.attributes) names.add(name.normalized);
    const type = node.name.lower === 'script' && attributeOf(node, 'type')?.value.text;
    if (!type || type.toLowerCase() !== 'text/ng-template') return node.children.forEach(visit);
    const id = attributeOf(node, 'id')?.value;
    const content = node.children[0] as Snippet | undefined;
    if (id) scripts.push({ id, template: parseTemplate(content ?? emptyAt(id), true) });
  };
  parsed.nodes.forEach(visit);
  const place = source.spanAt(0);
  return {
    ...parsed,
    place,
    files: new Set([place.file]),
    source,
    names,
    scripts,
    isScript,
    isPage: isPage(source.text),
  };
}

function emptyAt(snippet: Snippet): Snippet {
  return plainSnippet('', snippet.spanAt(0));
}

function parse(source: Snippet): Pick<Template, 'nodes' | 'refusal' | 'isBeyondLimits'> {
  if (source.text.includes('\0')) return { nodes: [], refusal: 'cannot be read as text' };
  try {
    return { nodes: parseMarkup(source) };
  } catch (error) {
    if (!(error instanceof BeyondLimit)) throw error;
    return { nodes: [], refusal: error.message, isBeyondLimits: true };
  }
}
