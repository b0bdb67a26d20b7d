import type { Bundling, TemplateRequest } from '../templates/request.js';
import { entryOf, FILL_SOURCE, quote } from './fill.js';
import { TemplateFinder } from './finder.js';
import { readOrEmpty } from './read-html.js';

export interface TemplateScript {
  code: string;
  /** Each with its code frame. */
  errors: string[];
  /** The HTML files that it holds. */
  templates: string[];
  /** What it depends on. Some of the files are missing. */
  watched: Record<'files' | 'folders', string[]>;
}

/** One plain script that fills the cache for all the requests, and with the `include` of `settings`. */
export function scriptOf(
  requests: TemplateRequest[],
  settings: Bundling[],
  finder = new TemplateFinder(),
): TemplateScript {
  const distinct = [...new Map(settings.map((one) => [JSON.stringify(one), one])).values()];
  const collected = [
    ...requests.map((request) => ({
      root: request.bundling.root,
      found: finder.ofScript(request),
    })),
    ...distinct.map((bundling) => ({ root: bundling.root, found: finder.included(bundling) })),
  ];
  const templates = [...new Set(collected.flatMap(({ found }) => [...found.templates.keys()]))];
  const indexes = new Map(templates.map((file, index) => [file, index]));
  const entries = collected.flatMap(({ root, found }) =>
    [...found.templates.values()].map((one) =>
      entryOf(one, root, `html[${indexes.get(one.file)}]`),
    ),
  );
  const texts = templates.map((file) => quote(readOrEmpty(file)));
  return {
    code: `(function (fill, html) {\nfill([\n${[...new Set(entries)].join(',\n')}\n]);\n})(${FILL_SOURCE}, [\n${texts.join(',\n')}\n]);\n`,
    errors: [...new Set(collected.flatMap(({ found }) => [...found.errors]))],
    templates,
    watched: {
      files: collected.flatMap(({ found }) => [...found.watched.files, ...found.watched.missing]),
      folders: collected.flatMap(({ found }) => [...found.watched.folders]),
    },
  };
}
