import path from 'node:path';
import type * as ts from 'typescript';
import type { Host } from '../../../host/host.js';
import { UsageError } from '../../../host/usage-error.js';
import { type TypeConfig, TypeConfigs } from '../../../templates/types/configs.js';
import { firstMissing } from '../proof.js';

interface Draft {
  text: string;
  version: number;
}

/** Asks the project's own TypeScript about texts that are not yet on the disk. */
export class TypeCheck {
  private readonly configs: TypeConfigs;
  private readonly services = new Map<TypeConfig, ts.LanguageService>();
  private readonly texts = new Map<string, Draft>();
  private versions = 0;

  constructor(host: Host) {
    this.configs = new TypeConfigs(host);
  }

  /** Gives the first error that a text has and `original` has not. Undefined if `tsc` does not see the file. */
  against(file: string, original: string): ((code: string) => string | undefined) | undefined {
    const config = /\.[cm]?tsx?$/.test(file) ? this.configFor(file) : undefined;
    if (!config) return undefined;
    let before: ts.Diagnostic[] | undefined;
    return (code) => {
      before ??= this.errorsIn(file, original, config);
      const error = firstMissing(this.errorsIn(file, code, config), before, ({ code: id }) =>
        String(id),
      );
      this.texts.delete(file);
      return (
        error && config.ts.flattenDiagnosticMessageText(error.messageText, '\n').split('\n')[0]
      );
    };
  }

  private configFor(file: string): TypeConfig | undefined {
    try {
      return this.configs.for(file);
    } catch (error) {
      if (error instanceof UsageError) return undefined;
      throw error;
    }
  }

  private errorsIn(file: string, text: string, config: TypeConfig): ts.Diagnostic[] {
    this.texts.set(file, { text, version: ++this.versions });
    if (!this.services.has(config)) this.services.set(config, this.serviceFor(config));
    return this.services.get(config)!.getSemanticDiagnostics(file);
  }

  private serviceFor({ ts, options, sources, file }: TypeConfig): ts.LanguageService {
    const edited = (name: string): Draft | undefined => this.texts.get(path.resolve(name));
    return ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getCompilationSettings: () => options,
      getCurrentDirectory: () => path.dirname(file),
      getDefaultLibFileName: (given) => ts.getDefaultLibFilePath(given),
      getScriptFileNames: () => [...new Set([...sources, ...this.texts.keys()])],
      getScriptVersion: (name) => String(edited(name)?.version ?? 0),
      getScriptSnapshot: (name) => {
        const text = edited(name)?.text ?? ts.sys.readFile(name);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
    });
  }
}
