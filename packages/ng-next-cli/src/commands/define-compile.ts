import type { Command } from 'commander';
import type { CompileOptions } from '../compile/options.js';
import { collect } from './flags.js';

export function addCompile(program: Command): void {
  program
    .command('compile')
    .description('compile scripts for your own tsc or gulp build, and copy the other files')
    .argument('<paths...>', 'files, folders or globs')
    .requiredOption('--out-dir <dir>', 'the folder to write to')
    .option('--watch', 'keep running, and follow every change')
    .option('--plain', 'write annotations as a person would, for code that you go on editing')
    .option('--source-maps', 'write a .map file beside each script')
    .option('--module <name>', 'the "module" build option')
    .option('--config <file>', 'a JSON file of build options')
    .option('--bundle-templates', 'also write ng-next-templates.js, which fills $templateCache')
    .option('--templates-only', 'write that script, and nothing else')
    .option('--exclude <glob>', 'copy these scripts without compiling them (repeatable)', collect)
    .option('--ignore <glob>', 'leave these files out (repeatable)', collect)
    .action(async (paths: string[], options: CompileOptions) => {
      const { runCompile } = await import('../compile/command.js');
      process.exitCode = await runCompile(paths, options);
    });
}
