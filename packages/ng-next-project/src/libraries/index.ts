import { wildcard } from '../support/wildcard.js';
import * as all from './all.js';
import type { Library } from './library.js';
import { templateTools } from './template-tools.js';

/** The generated modules come last, since `ui.bootstrap.tpls` is named like one. */
export const LIBRARIES: readonly Library[] = [...Object.values(all), templateTools];

const matchers = new WeakMap<string[], (name: string) => boolean>();

function isAmong(name: string, patterns: string[] | undefined): boolean {
  if (!patterns) return true;
  if (!matchers.has(patterns)) matchers.set(patterns, wildcard(patterns));
  return matchers.get(patterns)!(name);
}

export function libraryOf(module: string): Library | undefined {
  return LIBRARIES.find(({ modules }) => isAmong(module, modules));
}

/** A short prefix is a word of its own, so `st*` is no match for `statusBar`. */
export function mayDefine({ directives }: Library, name: string): boolean {
  const fits = (pattern: string): boolean =>
    pattern.endsWith('*')
      ? name.startsWith(pattern.slice(0, -1)) &&
        (pattern.length > 4 || !/[a-z]/.test(name.charAt(pattern.length - 1)))
      : name === pattern;
  return directives?.some(fits) ?? true;
}

/** A module that we do not know may provide anything. */
export function mayProvide(module: string, token: string): boolean {
  const library = libraryOf(module);
  if (!library) return true;
  const service = token.replace(/(?<=.)Provider$/, '');
  const [, name, suffix] = /^(.+)(Directive|Filter)$/.exec(service) ?? [];
  if (name) return suffix === 'Filter' ? isAmong(name, library.filters) : mayDefine(library, name);
  return isAmong(token, library.services) || isAmong(service, library.services);
}
