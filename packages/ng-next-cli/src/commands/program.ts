import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { addCheck } from './define-check.js';
import { addCompile } from './define-compile.js';
import { addConvert } from './define-convert.js';
import { addInit } from './define-init.js';
import { addLsp } from './define-lsp.js';
import { addStrip } from './define-strip.js';

/** Each command loads its code when it runs, so that none waits for another's dependencies. */
export function createProgram(): Command {
  const manifest = readFileSync(path.join(__dirname, '../../package.json'), 'utf8');
  const { version } = JSON.parse(manifest) as { version: string };
  const program = new Command('ng-next')
    .version(version)
    .exitOverride()
    .showHelpAfterError('See ng-next --help.');
  addInit(program);
  addCheck(program, version);
  addStrip(program);
  addConvert(program);
  addCompile(program);
  addLsp(program, version);
  return program;
}
