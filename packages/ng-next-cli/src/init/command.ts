import path from 'node:path';
import { UsageError } from 'ng-next-project/host';
import { writeFiles } from '../disk/write.js';
import { unifiedDiff } from '../rewrite/diff.js';
import { setUpExisting } from './existing.js';
import type { FileChange } from './model.js';
import { setUpOwnConfig } from './own-config.js';
import { Project } from './project.js';
import { setUpStarter } from './starter.js';

export interface InitOptions {
  write?: boolean;
  module?: string;
  bundler?: string;
}

function describeChange({ file, before, after }: FileChange): string {
  if (before === undefined) return `new file ${file}`;
  return unifiedDiff(file, before, after).replace(/\n$/, '');
}

function writeAll(folder: string, changes: FileChange[]): Promise<void> {
  return writeFiles(
    changes.map(({ file, before, after }) => ({
      file: path.join(folder, file),
      content: after,
      original: before,
    })),
  );
}

function adoptionSteps(project: Project): string[] {
  return [
    `${project.ownCommand('check')}, to find injection faults`,
    `${project.ownCommand('strip')}, to see the annotations that you no longer need; --write deletes them`,
  ];
}

export async function runInit({ write, module, bundler }: InitOptions): Promise<void> {
  if (module !== undefined && !/^[^\s"'`\\<>]+$/.test(module))
    throw new UsageError('--module takes a name without spaces or quotes, such as "app".');
  const project = new Project(process.cwd());
  const { isEmpty } = project;
  const setups = isEmpty
    ? [setUpStarter(project, bundler, module), setUpOwnConfig(project, module ?? 'app')]
    : [...setUpExisting(project), setUpOwnConfig(project, module)];
  const changes = setups.flatMap((setup) => setup.changes);
  if (write) await writeAll(project.folder, changes);

  const paragraphs = setups.map(({ summary, changes: own }) =>
    [summary, ...own.map(describeChange)].join('\n'),
  );
  if (changes.length === 0) paragraphs.push('No file was changed.');
  else if (write)
    paragraphs.push(`Wrote ${changes.length === 1 ? changes[0].file : 'these files'}.`);
  else paragraphs.push('No file was changed. Pass --write to make this change.');
  const steps = [
    ...setups.flatMap((setup) => setup.steps),
    ...(isEmpty ? [] : adoptionSteps(project)),
  ];
  paragraphs.push(
    ['Next steps:', ...steps.map((step, index) => `  ${index + 1}. ${step}`)].join('\n'),
  );
  console.log(paragraphs.join('\n\n'));
}
