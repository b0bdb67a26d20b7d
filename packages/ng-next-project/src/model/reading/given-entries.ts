import path from 'node:path';
import { isInstalled, isSource } from '../../host/files.js';
import { findFiles } from '../../host/find.js';
import type { Host } from '../../host/host.js';
import { scriptsOf } from '../../workspace/surroundings.js';
import { UsageError } from '../../host/usage-error.js';

/** The files that `--entry` names. A page stands for the scripts that it loads. */
export function findEntries(host: Host, given: string[]): string[] {
  const files = given.flatMap((entry) => {
    const file = host.resolve(entry);
    if (host.isFolder(file))
      throw new UsageError(
        `--entry takes a file, such as "${path.posix.join(entry, 'main.ts')}", and not a folder.`,
      );
    return host.isFile(file) && /\.html?$/.test(entry) ? scriptsOfPage(host, entry) : entry;
  });
  return findFiles(host, files);
}

function scriptsOfPage(host: Host, page: string): string[] {
  const file = host.resolve(page);
  const scripts = scriptsOf({ file, text: host.readOrEmpty(file) })
    .flatMap(({ source }) => [path.join(file, '..', source), host.resolve(`./${source}`)])
    .filter((script) => isSource(script) && !isInstalled(script) && host.exists(script));
  if (scripts.length > 0) return scripts;
  throw new UsageError(
    `No script tag in "${page}" names a source file. Give --entry the file where the bundle starts.`,
  );
}
