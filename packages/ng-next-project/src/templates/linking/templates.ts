import type { Host } from '../../host/host.js';
import type { Place } from '../../support/finding.js';
import { BeyondLimit } from '../markup/html-parser.js';
import { MOST_CHARACTERS, type MarkupNode, parseMarkup } from '../markup/parse.js';
import { plainSnippet } from '../markup/snippets.js';
import type { Snippet } from '../model.js';

export interface Template {
  readonly place: Place;
  readonly source: Snippet;
  readonly nodes: readonly MarkupNode[];
  /** Why it cannot be checked. It completes "The template …". */
  readonly refusal?: string;
  readonly isScript?: boolean;
  readonly isBeyondLimits?: boolean;
}

/** Django, Jinja, Twig, Handlebars and Go use the same braces. `{%name%}` is a mere placeholder. */
const SERVER_TAG = /\{%-?(\s+\w|\w+\s+[^%\s])|\{\{[#/>]|\{\{-? *(end|\.[A-Z]\w*) *-?\}\}/;

/** Another library's template, which AngularJS passes over. */
const FOREIGN_SCRIPT = /<script\s[^<>]*type=["']?text\/(x-|html|template)[^]*?(<\/script|$)/gi;

/** Parses each template once. */
export class Templates {
  /** By the `id` of `<script type="text/ng-template">`. */
  readonly scripts = new Map<string, Template[]>();
  private readonly byPlace = new Map<string, Template>();

  constructor(
    private readonly host: Host,
    private readonly usesBraces: boolean,
  ) {}

  /** It goes on to those that are added meanwhile. */
  all(): Iterable<Template> {
    return this.byPlace.values();
  }

  ofFile(file: string, markup?: string): Template {
    const place = { file, line: 1, column: 1 };
    return (
      this.byPlace.get(file) ??
      this.add(file, { place, source: plainSnippet(markup ?? readMarkup(this.host, file), place) })
    );
  }

  ofSnippet(source: Snippet, isScript = false): Template {
    const place = source.placeAt(0);
    const key = `${place.file}:${place.line}:${place.column}:${source.text}`;
    return this.byPlace.get(key) ?? this.add(key, { place, source, isScript });
  }

  private add(key: string, origin: Omit<Template, 'nodes'>): Template {
    const { source } = origin;
    const template = { ...origin, ...this.parse(source) };
    this.byPlace.set(key, template);
    if (/text\/ng-template/i.test(source.text)) this.addScripts(template.nodes);
    return template;
  }

  private parse(source: Snippet): Pick<Template, 'nodes' | 'refusal' | 'isBeyondLimits'> {
    if (source.text.includes('\0')) return { nodes: [], refusal: 'cannot be read as text' };
    if (this.usesBraces && SERVER_TAG.test(source.text.replace(FOREIGN_SCRIPT, '')))
      return { nodes: [], refusal: 'has the tags of another template language' };
    try {
      return { nodes: parseMarkup(source) };
    } catch (error) {
      if (!(error instanceof BeyondLimit)) throw error;
      return { nodes: [], refusal: error.message, isBeyondLimits: true };
    }
  }

  private addScripts(nodes: readonly MarkupNode[]): void {
    for (const node of nodes) {
      if (!('name' in node)) continue;
      const valueOf = (wanted: string): string | undefined =>
        node.attributes.find(({ name }) => name.lower === wanted)?.value.text;
      const id = valueOf('id');
      if (node.name.lower !== 'script' || valueOf('type')?.toLowerCase() !== 'text/ng-template')
        this.addScripts(node.children);
      else if (id !== undefined) {
        const known = this.scripts.get(id) ?? [];
        const content = node.children.map((child) => this.ofSnippet(child as Snippet, true));
        this.scripts.set(id, [...known, ...content]);
      }
    }
  }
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
