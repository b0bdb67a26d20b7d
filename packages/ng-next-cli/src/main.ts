import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Command, CommanderError, Option } from 'commander';
import { type CheckOptions, runCheck } from './check/command.js';
import { UsageError } from './usage-error.js';
import type { StripOptions } from './strip/command.js';

const MISUSE = 2;

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function withSources(command: Command): Command {
  return command
    .argument('[paths...]', 'files, folders or globs (default: the current folder)')
    .option('--ignore <glob>', 'leave these files out (repeatable)', collect)
    .option('--module <name>', 'the "module" build option, if no Babel config file has it');
}

function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(path.join(__dirname, '../package.json'), 'utf8')) as {
    version: string;
  };
  const program = new Command('ng-next')
    .version(version)
    .exitOverride()
    .showHelpAfterError('See ng-next --help.');
  withSources(program.command('check'))
    .description('find dependency-injection faults without running the app')
    .option(
      '--lib <path>',
      'a library file, folder or glob to learn modules from (repeatable)',
      collect,
    )
    .option(
      '--allow <names>',
      'tokens or modules to take as given; commas part them, * matches any text (repeatable)',
      collect,
    )
    .addOption(
      new Option('--format <format>', 'how to print the findings')
        .choices(['text', 'json'])
        .default('text'),
    )
    .addOption(
      new Option('--graph [format]', 'print the dependency graph as mermaid or dot').preset(
        'mermaid',
      ),
    )
    .action((paths: string[], options: CheckOptions) => {
      // In `--graph src`, the option has swallowed a path.
      const { graph } = options;
      const isPath = graph !== undefined && !['mermaid', 'dot'].includes(graph);
      process.exitCode = isPath
        ? runCheck([...paths, graph], { ...options, graph: 'mermaid' })
        : runCheck(paths, options);
    });
  withSources(program.command('strip'))
    .description('delete annotations and markers that the compiler would write anyway')
    .option('--write', 'change the files, in place of showing a diff')
    .action(async (paths: string[], options: StripOptions) => {
      const { runStrip } = await import('./strip/command.js');
      process.exitCode = runStrip(paths, options);
    });
  return program;
}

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
