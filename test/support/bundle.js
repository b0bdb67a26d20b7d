import path from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';

/** The webpack recipe of docs/toolchains.md. Babel's options come from the project's .babelrc. */
export function webpackConfig(folder, more = {}, loaderOptions = {}) {
  return {
    mode: 'development',
    devtool: false,
    context: folder,
    entry: './main',
    output: { path: path.join(folder, 'dist') },
    resolve: { extensions: ['.ts', '.tsx', '.js'] },
    module: {
      rules: [
        {
          test: /\.[jt]sx?$/,
          include: folder,
          loader: 'babel-loader',
          options: { cwd: folder, ...loaderOptions },
        },
      ],
    },
    ...more,
  };
}

export async function bundle(...args) {
  const stats = await promisify(webpack)(webpackConfig(...args));
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
}
