import { type Command, Option } from 'commander';
import type { InitOptions } from '../init/command.js';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('set up the project in this folder, or start a small app in an empty one')
    .option('--write', 'change the files, in place of showing the change')
    .option('--module <name>', 'the module that classes join')
    .addOption(
      new Option('--bundler <name>', 'what a new app builds with (default: vite)').choices([
        'vite',
        'webpack',
      ]),
    )
    .action(async (options: InitOptions) => {
      const { runInit } = await import('../init/command.js');
      await runInit(options);
    });
}
