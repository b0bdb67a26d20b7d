import path from 'node:path';
import { EXTENSIONS, isSource } from '../../host/files.js';
import type { Host } from '../../host/host.js';
import type { ConfigFiles } from './config-file.js';

const SCRIPT_NAME =
  /^((vite|rollup|rolldown|esbuild|webpack|rspack|rsbuild|tsup|brunch)([.-].*)?|(gulp|grunt)file.*|build([.-].*)?)\.[cm]?[jt]s$/i;
const SCRIPT_FOLDER = /^\.?(build|conf|configs?|scripts|tools|tasks|gulp|grunt|webpack)$/;
/** A folder such as `scripts` or `config` may hold the app itself. */
const ONLY_SCRIPTS = /^(gulp|grunt|webpack|tasks)$/;
const FOR_TESTS = /test|spec|karma|storybook/i;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"']*)/g;
const ENDINGS = ['', ...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`)];
/** A script that imports the app itself must not lead through all of it. */
const MOST_FOLLOWED = 100;

export function isForTests(script: string): boolean {
  return FOR_TESTS.test(path.basename(script));
}

/** The scripts, and the files that they take parts of their config from. */
export function withImports(scripts: string[], files: ConfigFiles): Set<string> {
  const found = new Set(scripts);
  for (const script of found) {
    for (const [, specifier] of files.textOf(script).matchAll(RELATIVE_IMPORT)) {
      const imported = ENDINGS.map((ending) => path.resolve(script, '..', specifier + ending)).find(
        (file) => isSource(file) && files.host.isFile(file),
      );
      if (imported && found.size < scripts.length + MOST_FOLLOWED) found.add(imported);
    }
  }
  return found;
}

export function findBuildScripts(host: Host, folder: string, commands: string[]): string[] {
  const named = host.list(folder).flatMap((name) => {
    if (!SCRIPT_FOLDER.test(name)) return SCRIPT_NAME.test(name) ? [name] : [];
    return host
      .list(path.join(folder, name))
      .filter((inner) => ONLY_SCRIPTS.test(name) || SCRIPT_NAME.test(inner))
      .map((inner) => path.join(name, inner));
  });
  const run = commands.flatMap((command) =>
    [...command.matchAll(/(?:\b(?:node|tsx)|--config|\s-c)[ =]+["']?([\w./\\-]+)/g)].map((match) =>
      match[1].replaceAll('\\', '/'),
    ),
  );
  const files = [...named, ...run].map((name) => path.resolve(folder, name));
  return [...new Set(files)].filter((file) => isSource(file) && host.isFile(file));
}
