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

/** A module that we do not know may provide anything. */
export function mayProvide(module: string, token: string): boolean {
  const library = libraryOf(module);
  if (!library) return true;
  const service = token.replace(/(?<=.)Provider$/, '');
  const [, name, suffix] = /^(.+)(Directive|Filter)$/.exec(service) ?? [];
  if (name) return isAmong(name, suffix === 'Filter' ? library.filters : library.directives);
  return isAmong(token, library.services) || isAmong(service, library.services);
}
