// The modules that a bundler loads for templates, and how webpack is asked for one.
import path from 'node:path';
import { pathFrom } from '../support/paths.js';
import type { TemplateLink } from './plan-templates.js';
import type { Bundling, TemplateRequest } from './request.js';

/** Each HTML file is a module, so that a bundle holds it once and a lazy chunk brings its own. */
export type Part =
  | ({ part: 'script' } & TemplateRequest)
  | { part: 'html'; file: string }
  | { part: 'included'; file?: undefined; bundling: Bundling }
  | { part: 'fill'; file?: undefined };

function withPaths(part: Part, convert: (given: string) => string): Part {
  if (!('bundling' in part)) return part;
  const { root, roots } = part.bundling;
  return {
    ...part,
    bundling: { ...part.bundling, root: convert(root), roots: roots.map(convert) },
  };
}

/** The paths in the query are relative, so that the ids of modules are the same on every machine. */
export function webpackRequestFor(part: Part): string {
  const loader = require.resolve('ng-next-core/webpack-loader');
  const resource = part.file ?? loader;
  const portable = withPaths(part, (given) => pathFrom(path.dirname(resource), given));
  const query = Buffer.from(JSON.stringify({ ...portable, file: undefined })).toString('base64url');
  const escape = (file: string): string => file.replace(/[?#]/g, '\0$&');
  // Rspack would otherwise give the module the type that the app's rules have for the file.
  const typed = `${resource}.webpack[javascript/auto]`;
  return `${typed}!=!!!${escape(loader)}?${query}!${escape(resource)}`;
}

export function partOfWebpackRequest(query: string, resource: string): Part {
  const portable = JSON.parse(Buffer.from(query.slice(1), 'base64url').toString()) as Part;
  const part = withPaths(portable, (given) => path.resolve(resource, '..', given));
  return part.part === 'script' || part.part === 'html' ? { ...part, file: resource } : part;
}

/** For webpack and Rspack, whether our plugin or babel-loader compiles the script. */
export const WEBPACK_LINK: TemplateLink = {
  requires: 'all',
  moduleFor: (request) => ({ source: webpackRequestFor({ part: 'script', ...request }) }),
};

/** For Jest and the like. Their caches know of scripts only, so the HTML is read as the test runs. */
export const NODE_LINK: TemplateLink = {
  requires: 'all',
  moduleFor: (request) => ({
    source: require.resolve('ng-next-core/node-loader'),
    // An ES module cannot see the other names of CommonJS for certain.
    name: 'default',
    argument: JSON.stringify(request),
  }),
};
