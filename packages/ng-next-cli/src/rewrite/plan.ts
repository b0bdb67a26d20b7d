import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import type { Finding } from 'ng-next-project';

/** The flags of `withRewriteFlags`. */
export interface RewriteOptions {
  ignore?: string[];
  module?: string;
  write?: boolean;
  yes?: boolean;
  format: 'text' | 'json';
}

export interface Rewrite {
  file: string;
  /** From `readEditable`. */
  original: string;
  code: string;
}

/** Files that change together or not at all. No file is in two changes. */
export interface Change {
  rewrites: Rewrite[];
  /** How many annotations, units or the like it is about. */
  amount: number;
}

export interface Plan {
  changes: Change[];
  /** What could not be read. These make the command fail. */
  failures: Finding[];
  /** The command's own fields of the JSON. */
  details?: object;
}

/** Gives "Would remove 2 annotations from 1 file", and "Removed …". */
export interface Wording {
  verb: string;
  past: string;
  noun: string;
  preposition: string;
  /** Follows "no build was found that would". */
  buildWould: string;
  /** Why the changed files need a build. */
  buildReason: string;
}

/** The text with any byte order mark. Throws if it would not survive being written back. */
export function readEditable(file: string): string {
  const bytes = fs.readFileSync(file);
  if (!isUtf8(bytes) || bytes.includes(0))
    throw new Error('it is not valid UTF-8, so it was left alone.');
  return bytes.toString();
}
