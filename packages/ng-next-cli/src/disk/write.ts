// The only file that changes the disk. A lint rule keeps it so.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from 'ng-next-project/host';
import { liesInPackage, namesPackageFolder } from './installed.js';
import { uninterrupted } from './interrupts.js';
import { realPathOf } from './real-path.js';

export interface Write {
  file: string;
  content: string | Buffer;
  /** The text that the content was made from. A file that now holds another is left alone. */
  original?: string;
  /** For a new file. One that exists keeps its own. */
  mode?: number;
  /** The file can be made again, so the write does not wait for the disk. */
  isOutput?: boolean;
}

export class WriteError extends UsageError {
  constructor(
    readonly file: string,
    readonly reason: string,
  ) {
    super(`${path.relative('', file).replaceAll(path.sep, '/')} was not written: ${reason}.`);
  }
}

const REASONS: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is used up',
  EFBIG: 'it would be larger than a file may be here',
  EROFS: 'the disk is read-only',
  EACCES: 'it or its folder is read-only',
  EPERM: 'it or its folder is read-only, or another program holds it',
};

function asWriteError(file: string, error: unknown): WriteError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new WriteError(file, code in REASONS ? `${REASONS[code]} (${code})` : message);
}

function refuseUnlessFree(write: Write, target: string, old: fs.Stats | undefined): void {
  const { file, original, isOutput } = write;
  if (isOutput ? namesPackageFolder(target) && !namesPackageFolder(file) : liesInPackage(target))
    throw new Error('it lies in an installed package');
  if (old && !old.isFile()) throw new Error('it is not a plain file');
  // A rename asks only the folder, and `access` lets an administrator write anything.
  if (old && !(old.mode & 0o222)) throw new Error('it is read-only');
  if (old) fs.accessSync(target, fs.constants.W_OK);
  if (original !== undefined && (!old || fs.readFileSync(target, 'utf8') !== original))
    throw new Error('it changed while the command ran');
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only an administrator can give a file away.
  }
}

function writeDraft(write: Write, target: string, draft: string): void {
  const old = fs.statSync(target, { throwIfNoEntry: false });
  refuseUnlessFree(write, target, old);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  const descriptor = fs.openSync(draft, 'wx', old ? 0o600 : write.mode);
  try {
    // Unlike `writeSync`, this goes on after a short write, and so meets the error behind it.
    fs.writeFileSync(descriptor, Buffer.from(write.content));
    if (old) keepOwner(descriptor, old);
    if (old) fs.fchmodSync(descriptor, old.mode);
    if (!write.isOutput) fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Leaves each file whole, as it was or as it should be. No file is replaced until all of them
 * are on the disk, so pass together those that must change together. A link stays a link.
 * Throws a `WriteError`.
 */
export async function writeFiles(writes: Write[]): Promise<void> {
  const steps = writes.map((write) => {
    const target = realPathOf(write.file);
    const name = `.ng-next-${randomBytes(6).toString('hex')}.tmp`;
    return { write, target, draft: path.join(path.dirname(target), name) };
  });
  await uninterrupted(() => {
    let step = steps[0];
    try {
      for (step of steps) writeDraft(step.write, step.target, step.draft);
      for (step of steps) fs.renameSync(step.draft, step.target);
    } catch (error) {
      for (const { draft } of steps) if (fs.existsSync(draft)) fs.rmSync(draft);
      throw asWriteError(step.write.file, error);
    }
  });
}

export function createFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw asWriteError(folder, error);
  }
}

/** Only for a file that a command of ours has made. Folders that it leaves empty go too. */
export function removeOutput(file: string, outDir: string): void {
  try {
    const isFile = fs.existsSync(file) && fs.statSync(file).isFile();
    if (!isFile || namesPackageFolder(realPathOf(file)) !== namesPackageFolder(file)) return;
    fs.rmSync(file);
    // A file may come to have the name of one of them.
    let folder = path.dirname(file);
    for (; folder.length > outDir.length && isEmptyFolder(folder); folder = path.dirname(folder))
      fs.rmdirSync(folder);
  } catch (error) {
    throw asWriteError(file, error);
  }
}

function isEmptyFolder(folder: string): boolean {
  return fs.lstatSync(folder).isDirectory() && fs.readdirSync(folder).length === 0;
}
