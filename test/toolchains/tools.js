import fs from 'node:fs';
import path from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { rspack } from '@rspack/core';
import { expect } from 'chai';
import esbuild from 'esbuild';
import * as rolldown from 'rolldown';
import * as rollup from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';

// Each tool has `build(folder, plugins)`, which gives its warnings or throws, and
// `watch(folder, plugins)`, which gives the function that stops it. Both write dist/main.js.

/** AngularJS comes by a script tag, as minifying it would take most of each test's time. */
const GLOBALS = { angular: 'angular' };
const messagesOf = (problems) => problems.map(({ message, text }) => message ?? text);

export const failureOf = (build) =>
  build.then(
    () => expect.fail('The build passed.'),
    ({ message }) => stripVTControlCharacters(message),
  );

function esbuildOptions(folder, plugins) {
  return {
    absWorkingDir: folder,
    entryPoints: ['main.ts'],
    outdir: 'dist',
    bundle: true,
    minify: true,
    sourcemap: true,
    logLevel: 'silent',
    alias: { angular: path.join(import.meta.dirname, '../support/global-angular.cjs') },
    plugins,
  };
}

const esbuildTool = {
  entry: 'esbuild',
  build: async (...args) => messagesOf((await esbuild.build(esbuildOptions(...args))).warnings),
  async watch(...args) {
    const context = await esbuild.context(esbuildOptions(...args));
    await context.watch();
    return () => context.dispose();
  },
};

function webpackTool(entry, run, rule, more = {}) {
  const config = (folder, plugins) => ({
    mode: 'production',
    devtool: 'source-map',
    context: folder,
    entry: './main.ts',
    output: { path: path.join(folder, 'dist') },
    externals: GLOBALS,
    resolve: { extensions: ['.ts', '.js'] },
    module: { rules: [{ test: /\.ts$/, ...rule(folder) }] },
    plugins,
    ...more,
  });
  return {
    entry,
    async build(...args) {
      const stats = await promisify(run)(config(...args));
      const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
      if (errors.length > 0) throw new Error(messagesOf(errors).join('\n'));
      return messagesOf(warnings);
    },
    async watch(...args) {
      const watcher = run(config(...args)).watch({ poll: 50, ignored: /node_modules/ }, () => {});
      return promisify(watcher.close.bind(watcher));
    },
  };
}

// ts-loader keeps one program for each name.
const tsLoader = (transpileOnly) => (folder) => ({
  loader: 'ts-loader',
  options: { transpileOnly, instance: folder },
});

const swcLoader = () => ({
  loader: 'builtin:swc-loader',
  options: { jsc: { parser: { syntax: 'typescript', decorators: true }, target: 'es2020' } },
});

/** What rollup-plugin-esbuild and @rollup/plugin-node-resolve do. It is listed before ours. */
const stripTypes = {
  name: 'strip-types',
  resolveId(source, importer) {
    if (source === 'ng-next') return import.meta.resolve(source).replace('file://', '');
    const file = importer && path.resolve(importer, '..', `${source}.ts`);
    return file && fs.existsSync(file) ? file : null;
  },
  transform(code, sourcefile) {
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
    return esbuild.transform(code, { loader: 'ts', sourcemap: true, sourcefile, tsconfigRaw });
  },
  renderChunk: (code) => esbuild.transform(code, { minify: true, sourcemap: true }),
};

function rollupTool(entry, { run, watch }, before, output = {}) {
  const config = (folder, plugins, warnings = []) => ({
    input: path.join(folder, 'main.ts'),
    external: Object.keys(GLOBALS),
    plugins: [...before, ...plugins],
    onwarn: (warning) => warnings.push(warning),
    output: {
      dir: path.join(folder, 'dist'),
      format: 'iife',
      sourcemap: true,
      globals: GLOBALS,
      ...output,
    },
  });
  return {
    entry,
    async build(folder, plugins) {
      const warnings = [];
      const { output: written, ...input } = config(folder, plugins, warnings);
      const bundle = await run(input);
      await bundle.write(written);
      await bundle.close();
      return messagesOf(warnings);
    },
    async watch(...args) {
      const watcher = watch(config(...args));
      return () => watcher.close();
    },
  };
}

function viteBuild(root, plugins, { warnings = [], watch = null }) {
  const output = { entryFileNames: 'main.js', format: 'iife', globals: GLOBALS };
  const onwarn = (warning) => warnings.push(warning);
  const rolldownOptions = {
    input: path.join(root, 'main.ts'),
    external: Object.keys(GLOBALS),
    output,
    onwarn,
  };
  const build = { sourcemap: true, watch, rolldownOptions };
  return vite.build({ root, configFile: false, logLevel: 'silent', plugins, build });
}

const viteTool = {
  entry: 'vite',
  async build(folder, plugins) {
    const warnings = [];
    await viteBuild(folder, plugins, { warnings });
    return messagesOf(warnings);
  },
  async watch(folder, plugins) {
    const watcher = await viteBuild(folder, plugins, { watch: {} });
    return () => watcher.close();
  },
};

export const TOOLS = {
  Vite: viteTool,
  Rollup: rollupTool('rollup', { run: rollup.rollup, watch: rollup.watch }, [stripTypes]),
  Rolldown: rollupTool('rolldown', { run: rolldown.rolldown, watch: rolldown.watch }, [], {
    minify: true,
  }),
  esbuild: esbuildTool,
  'webpack with ts-loader': webpackTool('webpack', webpack, tsLoader(false)),
  'webpack with ts-loader and transpileOnly': webpackTool('webpack', webpack, tsLoader(true)),
  'Rspack with SWC': webpackTool('rspack', rspack, swcLoader),
};

const babelLoader = () => ({
  test: /\.[jt]s$/,
  exclude: /[\\/]ng-next[\\/]lib[\\/]/,
  loader: 'babel-loader',
  options: { configFile: false, presets: ['ng-next'] },
});

/** These take no plugin of ours, so the options come from ng-next.config.json. */
export const WITH_BABEL_LOADER = {
  'webpack with babel-loader': webpackTool(undefined, webpack, babelLoader),
  'Rspack with babel-loader': webpackTool(undefined, rspack, babelLoader),
};
