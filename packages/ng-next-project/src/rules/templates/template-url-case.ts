import { findingAt, type TemplateRule } from './rule.js';

/** `views/rainchart.html` for `rainChart.html`, which only some servers forgive. */
export const templateUrlCase: TemplateRule = (model, file) =>
  model.usesAs('url', file).flatMap((use) => {
    const { target } = use.link;
    if (!target || !('file' in target)) return [];
    const [path, query = ''] = use.name.split(/(?=[?#])(.*)/s);
    const segments = path.split('/');
    const actual = target.file.split(/[\\/]/);
    for (let back = 1; back <= segments.length; back++) {
      const name = actual.at(-back);
      if (name?.toLowerCase() !== segments.at(-back)!.toLowerCase()) break;
      // The first folder may be a server's prefix that is merely like a folder's name.
      if (back === 1 || back < segments.length || !path.startsWith('/'))
        segments[segments.length - back] = name;
    }
    const corrected = segments.join('/') + query;
    return corrected === use.name
      ? []
      : findingAt(use, 'template-url-case', { url: use.name, corrected }, corrected);
  });
