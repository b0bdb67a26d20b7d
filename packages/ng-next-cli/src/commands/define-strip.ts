import type { Command } from 'commander';
import type { RewriteOptions } from '../rewrite/plan.js';
import { withRewriteFlags } from './flags.js';

export function addStrip(program: Command): void {
  withRewriteFlags(program.command('strip'))
    .description('delete annotations and markers that the compiler would write anyway')
    .action(async (paths: string[], options: RewriteOptions) => {
      const { runStrip } = await import('../strip/command.js');
      process.exitCode = await runStrip(paths, options);
    });
}
