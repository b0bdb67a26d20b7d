import { type Command, InvalidArgumentError } from 'commander';
import type { ConvertFlags } from '../convert/command.js';
import { withRewriteFlags } from './flags.js';

function parseAlias(alias: string): string {
  if (/^[a-z_$][\w$]*$/i.test(alias) && !/^(this|true|false|null|undefined)$/.test(alias))
    return alias;
  throw new InvalidArgumentError('It has to be a name, such as vm or $ctrl.');
}

export function addConvert(program: Command): void {
  withRewriteFlags(program.command('convert'))
    .description('turn controllers, services, components, directives and filters into classes')
    .option('--keep-registrations', 'keep calls such as app.service(), in place of decorators')
    .option(
      '--controller-as <alias>',
      "move a controller's $scope names onto its class",
      parseAlias,
    )
    .action(async (paths: string[], flags: ConvertFlags) => {
      const { runConvert } = await import('../convert/command.js');
      process.exitCode = await runConvert(paths, flags);
    });
}
