import { type Command, Option } from 'commander';
import { CHECK_OPTIONS } from 'ng-next-core';
import type { CheckOptions } from './check.js';
import { addChoiceFlag, flagFor, withSources } from './flags.js';

export function addCheck(program: Command, version: string): void {
  const command = withSources(program.command('check')).description(
    'find faults of injection and of templates without running the app',
  );
  const morePaths: string[] = [];
  const templates = new Option('--templates [level]', CHECK_OPTIONS.templates.description);
  addChoiceFlag(command, templates, ['names', 'types'], morePaths);
  for (const row of Object.values(CHECK_OPTIONS)) if (row.flag) command.addOption(flagFor(row));
  command
    .option('--update-baseline', 'write the present findings to the baseline')
    .option('--no-baseline', 'leave out the baseline that the config names')
    .option('--no-templates', 'leave out the templates, whatever the config says')
    .option('--watch', 'keep running, and report again after each change');
  const graph = new Option('--graph [format]', 'print the dependency graph as mermaid or dot');
  addChoiceFlag(command, graph, ['mermaid', 'dot'], morePaths);
  command.action(async (paths: string[], options: CheckOptions) => {
    const { runCheck } = await import('./check.js');
    process.exitCode = await runCheck({ ...options, paths: [...paths, ...morePaths] }, version);
  });
}
