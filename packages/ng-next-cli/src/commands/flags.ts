import { existsSync } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type CheckOption, nearest } from 'ng-next-core';

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** The flag for an option that the config takes too, held to the same check. */
export function flagFor({ flag, description, check }: CheckOption): Option {
  const { type, enum: choices } = (check.schema ?? {}) as { type?: string; enum?: string[] };
  if (type === 'array') return new Option(flag!, `${description} (repeatable)`).argParser(collect);
  const option = new Option(flag!, description);
  if (!option.required) return option;
  if (choices) return option.choices(choices);
  return option.argParser((word) => {
    const value = type === 'integer' && /^-?\d+$/.test(word) ? Number(word) : word;
    try {
      check(value, option.long!);
      return value;
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message.replace(/^.*\nFix: /, ''));
    }
  });
}

export function withSources(command: Command): Command {
  return command
    .argument('[paths...]', 'files, folders or globs (default: the current folder)')
    .option('--ignore <glob>', 'leave these files out (repeatable)', collect)
    .option('--module <name>', 'the "module" build option, in place of any config\'s');
}

/** For a command that edits the user's files. */
export function withRewriteFlags(command: Command): Command {
  return withSources(command)
    .option('--write', 'change the files, in place of showing a diff')
    .option('-y, --yes', 'do not ask, even if no build would compile the files')
    .addOption(
      new Option('--format <format>', 'how to print the changes')
        .choices(['text', 'json'])
        .default('text'),
    );
}

/**
 * Adds a flag whose value is optional, with the first choice for its default. Any other word
 * after it is a path, as in `--graph src`, and goes to `paths`.
 */
export function addChoiceFlag(
  command: Command,
  option: Option,
  choices: string[],
  paths: string[],
): void {
  const parse = (word: string): string => {
    if (choices.includes(word)) return word;
    const meant = !existsSync(word) && nearest(word, choices, 2);
    if (meant) throw new InvalidArgumentError(`It is no path either. Did you mean "${meant}"?`);
    paths.push(word);
    return choices[0];
  };
  command.addOption(option.preset(choices[0]).argParser(parse));
}
