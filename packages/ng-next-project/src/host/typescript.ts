import { createRequire } from 'node:module';
import path from 'node:path';
import type * as ts from 'typescript';
import { UsageError } from './usage-error.js';

export type Compiler = typeof ts;

const SUPPORTED = /^[456]\./;
const FIX = 'Fix: Install typescript 4, 5 or 6 in the project, or pass --templates names.';

/** The TypeScript that a folder of the project sees, or else the one installed beside us. */
export function loadCompiler(folder: string): Compiler {
  for (const from of [path.join(folder, 'package.json'), __filename]) {
    const load = createRequire(from);
    const version = versionSeenBy(load);
    if (version === undefined) continue;
    if (SUPPORTED.test(version)) return load('typescript') as Compiler;
    throw new UsageError(`--templates types cannot use TypeScript ${version}.\n${FIX}`);
  }
  throw new UsageError(`--templates types needs TypeScript, which is not installed.\n${FIX}`);
}

function versionSeenBy(load: NodeJS.Require): string | undefined {
  try {
    return (load('typescript/package.json') as { version: string }).version;
  } catch {
    return undefined;
  }
}
