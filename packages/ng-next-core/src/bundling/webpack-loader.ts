// Makes the modules that `webpackRequestFor` asks for, in webpack and Rspack.
import { plainError } from '../diagnostics/diagnostic.js';
import { partOfWebpackRequest, webpackRequestFor } from '../templates/parts.js';
import { TemplateFinder } from './finder.js';
import { moduleOf } from './modules.js';

interface LoaderContext {
  query: string;
  resourcePath: string;
  _compilation?: { outputOptions?: { path?: string } };
  addDependency(file: string): void;
  addContextDependency(folder: string): void;
  /** Since webpack 5. */
  addMissingDependency?(file: string): void;
}

const finders = new WeakMap<object, TemplateFinder>();

function templateLoader(this: LoaderContext): string {
  const build = this._compilation ?? this;
  if (!finders.has(build))
    finders.set(build, new TemplateFinder(this._compilation?.outputOptions?.path));
  const part = partOfWebpackRequest(this.query, this.resourcePath);
  const { code, errors, watched } = moduleOf(part, finders.get(build)!, webpackRequestFor);
  for (const file of watched.files) this.addDependency(file);
  for (const file of watched.missing) this.addMissingDependency?.(file);
  for (const folder of watched.folders) this.addContextDependency(folder);
  if (errors.length > 0) throw Object.assign(plainError(errors.join('\n\n')), { hideStack: true });
  return code;
}

export = templateLoader;
