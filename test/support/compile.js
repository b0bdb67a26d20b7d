import path from 'node:path';
import * as babel from '@babel/core';
import plugin from 'babel-plugin-ng-class';
import preset from 'babel-preset-ng-next';
import { minify_sync as minify } from 'terser';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const BUILDS = ['modern', 'es5'];

const TARGETS = { modern: 'chrome 120', es5: 'ie 11' };

/** Babel with no config files. `printed` holds what went to console.warn. */
export function transform(code, options) {
  const printed = [];
  const warn = console.warn;
  console.warn = (text) => printed.push(text);
  try {
    const base = { configFile: false, babelrc: false, browserslistConfigFile: false, cwd: ROOT };
    return { ...babel.transformSync(code, { ...base, filename: 'input.ts', ...options }), printed };
  } finally {
    console.warn = warn;
  }
}

export function withPreset(code, options = {}, more = {}) {
  return transform(code, { ...more, presets: [...(more.presets ?? []), [preset, options]] });
}

/** The plugin alone, with TypeScript and decorators parsed but not compiled. */
export function withPlugin(code, options = {}, more = {}) {
  const parserOpts = { plugins: ['typescript', 'decorators-legacy'] };
  return transform(code, { parserOpts, ...more, plugins: [[plugin, options]] });
}

/** A file as a CommonJS function `(require, module, exports)`, ready for the page. */
export function build(code, filename, options, kind, more = {}) {
  const env = ['@babel/preset-env', { modules: 'commonjs' }];
  const compiled = withPreset(code, options, {
    filename,
    targets: TARGETS[kind],
    presets: [env],
    ...more,
  });
  const wrapped = `define(function (require, module, exports) {\n${compiled.code}\n});`;
  return kind === 'es5' ? minify(wrapped, { ecma: 5 }).code : wrapped;
}

/** Name to tokens for each annotation that the plugin writes. */
export function tokensOf(code, options, more) {
  const { annotations } = withPlugin(code, options, more).metadata.ngClass;
  return Object.fromEntries(annotations.map(({ name, tokens }) => [name ?? 'anonymous', tokens]));
}
