import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as babel from '@babel/core';
import plugin from 'babel-plugin-ng-class';
import preset from 'babel-preset-ng-next';
import esbuild from 'esbuild';
import { transform as transformText } from 'ng-next-transform';
import { minify_sync as minify } from 'terser';
import { savedBuild } from './saved-builds.js';

export const ROOT = path.resolve(import.meta.dirname, '../..');
/** For a modern browser, and for ES5 and minified. */
export const BABEL_BUILDS = ['modern', 'es5'];
/** `text` is the text writer and then esbuild, minified. */
export const BUILDS = [...BABEL_BUILDS, 'text'];

const TARGETS = { modern: 'chrome 120', es5: 'ie 11' };
/** Babel sets a preset up anew for each new object of options. */
export const PRESET_ENV = ['@babel/preset-env', { modules: 'commonjs' }];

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

/** The text writer, and then esbuild. It takes the preset's options. */
export function withText(code, filename, presetOptions = {}, compilerOptions = {}) {
  const { decorators = 'legacy', ...options } = presetOptions;
  delete options.typescript;
  const written = transformText(code, { ...options, filename, root: ROOT });
  return esbuild.transformSync(written.code, {
    // Only in TypeScript does esbuild take other libraries' legacy decorators.
    loader: filename.endsWith('x') ? 'tsx' : 'ts',
    format: 'cjs',
    target: 'es2022',
    supported: { 'dynamic-import': false },
    minify: true,
    tsconfigRaw: {
      compilerOptions: {
        alwaysStrict: true,
        experimentalDecorators: decorators === 'legacy',
        useDefineForClassFields: !/\.[cm]?tsx?$/.test(filename),
        ...compilerOptions,
      },
    },
  });
}

const defined = (code) => `define(function (require, module, exports) {\n${code}\n});`;

/**
 * A file as a CommonJS function `(require, module, exports)`, ready for the page. `more` has
 * options for Babel, and `compilerOptions` for the text writer's esbuild.
 */
export function build(code, filename, options, kind, more) {
  const make = () => buildAfresh(code, filename, options, kind, more);
  // JSON cannot hold Babel's plugins, nor options such as patterns.
  const isPlain =
    !more && isDeepStrictEqual(options ?? {}, JSON.parse(JSON.stringify(options ?? {})));
  return isPlain ? savedBuild([babel.version, code, filename, options, kind], make) : make();
}

function buildAfresh(code, filename, options, kind, { compilerOptions, ...more } = {}) {
  if (kind === 'text') return defined(withText(code, filename, options, compilerOptions).code);
  const base = { filename, targets: TARGETS[kind], presets: [PRESET_ENV] };
  const wrapped = defined(withPreset(code, options, { ...base, ...more }).code);
  return kind === 'es5' ? minified(wrapped) : wrapped;
}

export const minified = (code) =>
  savedBuild(['terser', code], () => minify(code, { ecma: 5 }).code);

/** Name to tokens for each annotation that the plugin writes. */
export function tokensOf(code, options, more) {
  const { annotations } = withPlugin(code, options, more).metadata.ngClass;
  return Object.fromEntries(annotations.map(({ name, tokens }) => [name ?? 'anonymous', tokens]));
}
