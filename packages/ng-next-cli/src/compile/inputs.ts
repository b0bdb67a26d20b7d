import path from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import { isInside, statOf, UsageError } from 'ng-next-project/host';

const NEVER_READ = ['**/node_modules/**', '**/.git/**'];

/** One of the paths on the command line. */
export interface Input {
  /** The folder that holds all of its files. */
  folder: string;
  /** What has to be watched: that folder, or the one file. */
  location: string;
  list(): string[];
}

function inputOf(given: string): Input {
  const stats = statOf(given);
  const location = path.resolve(given);
  if (stats?.isFile()) {
    const list = (): string[] => (statOf(location) ? [location] : []);
    return { folder: path.dirname(location), location, list };
  }
  const { base, glob } = stats ? { base: given, glob: '**' } : picomatch.scan(withSlashes(given));
  if (!glob) throw new UsageError(`There is no file or folder "${given}". Check the path.`);
  const folder = path.resolve(base);
  const options = { cwd: folder, dot: true, expandDirectories: false, ignore: NEVER_READ };
  const list = (): string[] => globSync(glob, options).map((file) => path.join(folder, file));
  return { folder, location: folder, list };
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
