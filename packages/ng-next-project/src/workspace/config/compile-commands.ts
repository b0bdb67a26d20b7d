import path from 'node:path';
import { parseArgs } from 'node:util';
import type { ConfigFiles } from './config-file.js';
import type { Build } from './own-builds.js';

const COMMAND = /\bng-next compile\b((?:"[^"]*"|'[^']*'|[^&|;])*)/g;
const WORD = /(?:"[^"]*"|'[^']*'|\S)+/g;
const FLAGS = {
  'out-dir': { type: 'string' },
  module: { type: 'string' },
  config: { type: 'string' },
  exclude: { type: 'string', multiple: true },
  ignore: { type: 'string', multiple: true },
} as const;

/** `ng-next compile src --out-dir build --module app` among the package's scripts. */
export function compileCommands(folder: string, scripts: string[], files: ConfigFiles): Build[] {
  return scripts
    .flatMap((script) => [...script.matchAll(COMMAND)])
    .map(([, rest]) => buildOf(rest, folder, files));
}

function buildOf(command: string, folder: string, files: ConfigFiles): Build {
  const args = (command.match(WORD) ?? []).map((word) => word.replace(/["']/g, ''));
  const { values, positionals } = parseArgs({ args, options: FLAGS, strict: false });
  const pathOf = (given: unknown): string | undefined =>
    typeof given === 'string' ? path.resolve(folder, given) : undefined;
  const configFile = pathOf(values.config);
  const config = configFile === undefined ? undefined : files.read(configFile);
  // A pattern may name a folder.
  const skipped = [...(values.exclude ?? []), ...(values.ignore ?? [])]
    .map((pattern) => String(pattern).replace(/^\.\/|\/$/g, ''))
    .flatMap((pattern) => [pattern, `${pattern}/**`]);
  return {
    tool: 'ng-next compile',
    file: config?.file ?? path.join(folder, 'package.json'),
    options: { module: values.module, exclude: skipped },
    optionsFile: config?.file,
    inputs: positionals.map((given) => path.resolve(folder, given.replace(/[^/]*\*.*/, ''))),
    outDir: pathOf(values['out-dir']),
  };
}
