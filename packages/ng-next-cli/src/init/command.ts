import fs from 'node:fs';
import path from 'node:path';
import { createTwoFilesPatch } from 'diff';
import writeFileAtomic from 'write-file-atomic';
import { UsageError } from 'ng-next-project/host';
import { setUpExisting } from './existing.js';
import type { FileChange } from './model.js';
import { Project } from './project.js';
import { setUpStarter } from './starter.js';

export interface InitOptions {
  write?: boolean;
  module?: string;
  bundler?: string;
}

function describeChange({ file, before, after }: FileChange): string {
  if (before === undefined) return `new file ${file}`;
  return createTwoFilesPatch(`a/${file}`, `b/${file}`, before, after).replace(/^=+\n|\n$/g, '');
}

function writeAll(folder: string, changes: FileChange[]): void {
  try {
    // Replacing a file by renaming would ignore that it is read-only.
    for (const { file, before } of changes)
      if (before !== undefined) fs.accessSync(path.join(folder, file), fs.constants.W_OK);
    for (const { file, after } of changes) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      writeFileAtomic.sync(path.join(folder, file), after);
    }
  } catch (error) {
    throw new UsageError(`${(error as Error).message}. Make it writable, and run init again.`);
  }
}

function adoptionSteps(project: Project): string[] {
  return [
    `${project.ownCommand('check')}, to find injection faults`,
    `${project.ownCommand('strip')}, to see the annotations that you no longer need; --write deletes them`,
  ];
}

export function runInit({ write, module, bundler }: InitOptions): void {
  if (module !== undefined && !/^[^\s"'`\\<>]+$/.test(module))
    throw new UsageError('--module takes a name without spaces or quotes, such as "app".');
  const project = new Project(process.cwd());
  const { isEmpty } = project;
  const setups = isEmpty
    ? [setUpStarter(project, bundler, module)]
    : setUpExisting(project, module);
  const changes = setups.flatMap((setup) => setup.changes);
  if (write) writeAll(project.folder, changes);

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
