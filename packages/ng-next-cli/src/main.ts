import { CommanderError } from 'commander';
import { createProgram } from './commands/program.js';
import { UsageError } from 'ng-next-project/host';

const MISUSE = 2;

export async function main(argv: string[]): Promise<void> {
  // As in `ng-next check | head`.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    if (error instanceof UsageError) console.error(`error: ${error.message}`);
    else if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : MISUSE;
  }
}
