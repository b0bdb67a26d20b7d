import path from 'node:path';
import type * as ts from 'typescript';
import type { Host } from '../../host/host.js';
import type { Compiler } from '../../host/typescript.js';
import type { TypeConfig } from './configs.js';

/** One tsconfig's view of the project. Types are worked out only when they are asked for. */
export interface TypedProgram {
  readonly ts: Compiler;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
}

/** An expression forgives `null`, so no type needs to tell of it. */
const TOLERANT: ts.CompilerOptions = { strictNullChecks: false, noEmit: true };

/** The packages of a monorepo import the same files, which are parsed once for all. */
export class Programs {
  private readonly parsed = new Map<string, ts.SourceFile | undefined>();

  constructor(
    private readonly files: Host,
    private readonly onFile: (count: number) => void,
  ) {}

  create({ ts, options: given, sources }: TypeConfig, more: Iterable<string>): TypedProgram {
    const options = { ...given, ...TOLERANT };
    const host = ts.createCompilerHost(options);
    // TypeScript finds its files by itself, and is told only of unsaved text.
    host.readFile = (file) => this.files.unsavedTextOf(path.resolve(file)) ?? ts.sys.readFile(file);
    const parse = host.getSourceFile.bind(host);
    host.getSourceFile = (file, language) => {
      const key = JSON.stringify([
        ts.version,
        file,
        language,
        options.jsx,
        options.moduleDetection,
      ]);
      if (!this.parsed.has(key)) {
        this.parsed.set(key, parse(file, language));
        this.onFile(this.parsed.size);
      }
      return this.parsed.get(key);
    };
    // As in `tsc`, which skips the comments that cannot hold a type.
    host.jsDocParsingMode = (ts.JSDocParsingMode as typeof ts.JSDocParsingMode | undefined)
      ?.ParseForTypeErrors;
    const program = ts.createProgram([...new Set([...sources, ...more])], options, host);
    return { ts, program, checker: program.getTypeChecker() };
  }
}
