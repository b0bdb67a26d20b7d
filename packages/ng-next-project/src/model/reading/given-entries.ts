import path from 'node:path';
import { findFiles, isInstalled, isSource, readOrEmpty, statOf } from '../../host/files.js';
import { scriptsOf } from '../../workspace/surroundings.js';
import { UsageError } from '../../host/usage-error.js';

/** The files that `--entry` names. A page stands for the scripts that it loads. */
export function findEntries(given: string[]): string[] {
  const files = given.flatMap((entry) => {
    const stats = statOf(entry);
    if (stats?.isDirectory())
      throw new UsageError(
        `--entry takes a file, such as "${path.posix.join(entry, 'main.ts')}", and not a folder.`,
      );
    return stats && /\.html?$/.test(entry) ? scriptsOfPage(entry) : entry;
  });
  return findFiles(files, []);
}

function scriptsOfPage(file: string): string[] {
  const scripts = scriptsOf({ file, text: readOrEmpty(file) })
    .flatMap(({ source }) => [
      path.resolve(path.join(file, '..', source)),
      path.resolve(`./${source}`),
    ])
    .filter((script) => isSource(script) && !isInstalled(script) && statOf(script));
  if (scripts.length > 0) return scripts;
  throw new UsageError(
    `No script tag in "${file}" names a source file. Give --entry the file where the bundle starts.`,
  );
}
