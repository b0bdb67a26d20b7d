import path from 'node:path';
import type * as ts from 'typescript';
import type { Host } from '../../host/host.js';
import { UsageError } from '../../host/usage-error.js';
import { type Compiler, loadCompiler } from '../../host/typescript.js';

export interface TypeConfig {
  readonly file: string;
  readonly ts: Compiler;
  readonly options: ts.CompilerOptions;
  readonly sources: ReadonlySet<string>;
  readonly references: readonly string[];
  /** Why a file that it extends was not read. */
  readonly problem?: string;
}

const CONFIG_NAME = /^[tj]sconfig(\..+)?\.json$/;
/** TypeScript's codes for a file that cannot be found or read. */
const MISSING_FILE = new Set([5012, 5083, 6053]);

/** Finds the tsconfig.json that governs a file, as an editor would. */
export class TypeConfigs {
  private readonly byFile = new Map<string, TypeConfig>();
  private readonly byFolder = new Map<string, readonly TypeConfig[]>();

  constructor(private readonly host: Host) {}

  /** A file that no config includes, such as one that is only imported, takes the nearest. */
  for(file: string): TypeConfig | undefined {
    const near = this.nearest(path.dirname(file));
    return near.find(({ sources }) => sources.has(file)) ?? near[0];
  }

  /** The configs of the nearest folder that has any, and those that they refer to. */
  nearest(folder: string): readonly TypeConfig[] {
    let configs = this.byFolder.get(folder);
    if (!configs) {
      const files = new Set(configsIn(this.host, folder));
      for (const file of files) for (const other of this.read(file).references) files.add(other);
      const parent = path.dirname(folder);
      configs =
        files.size > 0 || parent === folder
          ? [...files].map((file) => this.read(file))
          : this.nearest(parent);
      this.byFolder.set(folder, configs);
    }
    return configs;
  }

  private read(file: string): TypeConfig {
    if (!this.byFile.has(file)) this.byFile.set(file, readConfig(this.host, file));
    return this.byFile.get(file)!;
  }
}

/** `tsconfig.json` comes first, and `jsconfig.json` last. */
function configsIn(host: Host, folder: string): string[] {
  const rank = (name: string): number => (name.startsWith('j') ? Infinity : name.length);
  return host
    .list(folder)
    .filter((name) => CONFIG_NAME.test(name))
    .sort((a, b) => rank(a) - rank(b))
    .map((name) => path.join(folder, name));
}

function readConfig(host: Host, file: string): TypeConfig {
  const folder = path.dirname(file);
  const ts = loadCompiler(folder);
  const textOf = ({ messageText }: ts.Diagnostic): string =>
    ts.flattenDiagnosticMessageText(messageText, ' ');
  const name = file.replaceAll(path.sep, '/');
  const read = ts.readConfigFile(name, (given) => host.readText(path.resolve(given)));
  if (read.error) {
    throw new UsageError(
      `${host.displayPath(file)} cannot be read: ${textOf(read.error)}\nFix: Mend it, or pass --templates names.`,
    );
  }
  const parsed = ts.parseJsonConfigFileContent(read.config, ts.sys, folder, undefined, name);
  const missing = parsed.errors.find(({ code }) => MISSING_FILE.has(code));
  return {
    file,
    ts,
    options: parsed.options,
    sources: new Set(parsed.fileNames.map((source) => path.resolve(source))),
    references: (parsed.projectReferences ?? [])
      .map((reference) => path.resolve(ts.resolveProjectReferencePath(reference)))
      .filter((referenced) => host.isFile(referenced)),
    problem: missing && textOf(missing),
  };
}
