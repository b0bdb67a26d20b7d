import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import { isInside, OUTPUT_MARK, statOf, UsageError } from 'ng-next-project/host';

/** Told of each folder or link that a search could not follow, with the system's code for why. */
export type OnClosed = (file: string, code: string) => void;

/** Installed packages, Git's own files, and the output of an earlier run. */
export function isNeverRead(folder: string): boolean {
  const isMarked = statOf(path.join(folder, OUTPUT_MARK)) !== undefined;
  return isMarked || /^(node_modules|\.git)$/.test(path.basename(folder));
}

function search(cwd: string, glob: string, onClosed?: OnClosed): string[] {
  const entriesOf = (given: string): fs.Dirent[] => {
    const folder = path.resolve(given);
    if (!isInside(folder, cwd) && isNeverRead(folder)) return [];
    try {
      const entries = fs.readdirSync(folder, { withFileTypes: true });
      for (const entry of entries) {
        const file = path.join(folder, entry.name);
        if (entry.isSymbolicLink() && !statOf(file)) onClosed?.(file, 'ENOENT');
      }
      return entries.filter(({ name }) => name !== OUTPUT_MARK && name !== '.git');
    } catch (error) {
      if (statOf(folder)?.isDirectory()) onClosed?.(folder, (error as { code: string }).code);
      return [];
    }
  };
  const adapter = { readdirSync: entriesOf as unknown as typeof fs.readdirSync };
  const ignore = ['**/node_modules/**'];
  const options = { cwd, dot: true, expandDirectories: false, ignore, fs: adapter };
  return globSync(glob, options).map((file) => path.join(cwd, file));
}

/** One of the paths on the command line. */
export interface Input {
  /** The folder that holds all of its files. */
  folder: string;
  /** What has to be watched: that folder, or the one file. */
  location: string;
  list(onClosed?: OnClosed): string[];
}

function inputOf(given: string): Input {
  const stats = statOf(given);
  const location = path.resolve(given);
  if (stats?.isFile()) {
    const list = (): string[] => (statOf(location)?.isFile() ? [location] : []);
    return { folder: path.dirname(location), location, list };
  }
  const { base, glob } = stats ? { base: given, glob: '**' } : picomatch.scan(withSlashes(given));
  if (!glob) throw new UsageError(`There is no file or folder "${given}". Check the path.`);
  const folder = path.resolve(base);
  return { folder, location: folder, list: (onClosed) => search(folder, glob, onClosed) };
}

export function readInputs(paths: string[], mayBeEmpty: boolean): Input[] {
  return paths.map((given) => {
    const input = inputOf(given);
    if (!mayBeEmpty && input.list().length === 0)
      throw new UsageError(`"${given}" holds no files. Check the path.`);
    return input;
  });
}

const withSlashes = (text: string): string => text.replaceAll('\\', '/');

/** The output mirrors this folder, so that relative imports between the inputs still hold. */
export function commonFolder(inputs: Input[]): string {
  let { folder } = inputs[0];
  const holdsAll = (): boolean => inputs.every((input) => isInside(folder, input.folder));
  while (!holdsAll() && folder !== path.dirname(folder)) folder = path.dirname(folder);
  if (inputs.some((input) => path.isAbsolute(path.relative(folder, input.folder))))
    throw new UsageError('The paths lie on different drives. Compile them one by one.');
  return folder;
}
