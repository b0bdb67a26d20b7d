import path from 'node:path';
import * as t from '@babel/types';
import { Workspace } from 'ng-next-project/workspace';
import { Host } from 'ng-next-project/host';
import { addToLists, exportedObjects, objectsOf } from './config-objects.js';
import type { ConfigText } from './config-text.js';
import { editConfig } from './edit-config.js';
import { CannotEdit, indented, type Setup } from './model.js';
import type { Project } from './project.js';

export interface Bundler {
  /** Its package, and our entry point for it. */
  name: string;
  /** Absent if no one file is plainly its config. */
  file?: string;
  /** The text of every file that may configure it. */
  text: string;
}

const CONFIGURED = ['vite', 'rollup', 'rolldown', 'webpack', 'rspack'];
const TITLES: Record<string, string> = {
  vite: 'Vite',
  rollup: 'Rollup',
  rolldown: 'Rolldown',
  rspack: 'Rspack',
};

function findConfigured(project: Project, name: string): Bundler[] {
  const mainFile = new RegExp(`^${name}\\.config(\\.babel)?\\.[cm]?[jt]s$`);
  const files = project.names.filter((file) => file.startsWith(`${name}.`));
  const isRun = new RegExp(`(^|[\\s&;])${name}(-dev-server)?(\\s|$)`);
  if (files.length === 0 && !scriptsOf(project).some((script) => isRun.test(script))) return [];
  const host = new Host(project.folder);
  const text = files.map((file) => host.readOrEmpty(path.join(project.folder, file))).join('\n');
  return [{ name, file: files.find((file) => mainFile.test(file)), text }];
}

function scriptsOf(project: Project): string[] {
  return Object.values(project.manifest.scripts ?? {});
}

/** esbuild has no config file, but a script that calls it, or only its command. */
function findEsbuild(project: Project): Bundler[] {
  const { host, packages } = new Workspace(new Host(project.folder));
  const owner = packages.of(project.folder);
  const callers = (owner?.folder === project.folder ? packages.buildScriptsOf(owner) : [])
    .map((script) => ({
      name: 'esbuild',
      file: path.relative(project.folder, script),
      text: host.readOrEmpty(script),
    }))
    .filter(({ file }) => !CONFIGURED.some((other) => path.basename(file).startsWith(other)))
    .filter(({ text }) => /["']esbuild["']/.test(text));
  const isRun = scriptsOf(project).some((script) => /(^|[\s&;])esbuild\s/.test(script));
  return callers.length === 0 && isRun ? [{ name: 'esbuild', text: '' }] : callers;
}

export function bundlersOf(project: Project): Bundler[] {
  return [...CONFIGURED.flatMap((name) => findConfigured(project, name)), ...findEsbuild(project)];
}

function esbuildOptions(config: ConfigText): t.ObjectExpression[] {
  const callsOf = (...names: string[]): t.CallExpression[] =>
    config.nodes
      .filter((node) => t.isCallExpression(node))
      .filter(({ callee, arguments: given }) => {
        const called = t.isMemberExpression(callee) ? callee.property : callee;
        return t.isIdentifier(called) && names.includes(called.name) && given.length > 0;
      });
  if (callsOf('buildSync').length > 0)
    throw new CannotEdit('buildSync() takes no plugins, so it has to become build()');
  const calls = callsOf('build', 'context');
  if (calls.length === 0) throw new CannotEdit('it has no call of build() or context()');
  return calls.flatMap((call) => objectsOf(config, call.arguments[0]));
}

function linesToAdd({ name, text }: Bundler): string {
  const isCommonJs = /\brequire\(|module\.exports/.test(text) && !/^(import|export) /m.test(text);
  const load = isCommonJs
    ? `const ngNext = require('ng-next/${name}');`
    : `import ngNext from 'ng-next/${name}';`;
  return `Add these lines, with our plugin before the others:${indented(load, 'plugins: [ngNext()],')}`;
}

export function setUpBundler(project: Project, bundler: Bundler): Setup {
  const { name, file, text } = bundler;
  const tool = TITLES[name] ?? name;
  const lines = linesToAdd(bundler);
  if (!file) {
    const lack =
      name === 'esbuild'
        ? ', whose command takes no plugins. Call its build() from a script.'
        : `, but no ${name}.config.js.`;
    const summary = text.includes(`ng-next/${name}`)
      ? `Found ${tool}, which uses ng-next already.`
      : `Found ${tool}${lack}\n${lines}`;
    return { summary, changes: [], steps: [] };
  }
  return editConfig(project, {
    tool,
    file,
    ours: /^(ng-next(-transform)?\/|babel-preset-ng-next$)/,
    edit(config) {
      const objects = name === 'esbuild' ? esbuildOptions(config) : exportedObjects(config);
      const local = /\bngNext\b/.test(text) ? 'ngNextPlugin' : 'ngNext';
      addToLists(config, objects, 'plugins', `${local}()`, 'addFirst');
      config.addImport(local, `ng-next/${name}`);
      return [];
    },
    byHand: { lines, steps: [] },
  });
}
