import { type Check, described, expect, isRecord, shape, textList, withSchema } from './check.js';

export interface TemplateOptions {
  /** More folders that URLs start from, besides `root`. */
  roots?: string[];
  /** Globs for the files whose URLs are computed. */
  include?: string[];
  /** URLs to leave to the server. `*` stands for any text, and a folder for all that is in it. */
  external?: string[];
}

const checkObject = shape({
  roots: described(
    'The folders that URLs start from.',
    textList('a list of folders, such as ["src"].'),
  ),
  include: described(
    'Globs for the templates whose URLs are computed.',
    textList('a list of globs, such as ["src/**/*.html"].'),
  ),
  external: described(
    'The URLs to leave to the server.',
    textList('a list of URLs, such as ["/admin/*"].'),
  ),
});

const checkFlag = expect(
  'true, false, or an object with "roots", "include" or "external".',
  (value) => typeof value === 'boolean',
);

export const checkTemplateOptions: Check = withSchema(
  { anyOf: [{ type: 'boolean' }, checkObject.schema] },
  (value, path) => (isRecord(value) ? checkObject : checkFlag)(value, path),
);
