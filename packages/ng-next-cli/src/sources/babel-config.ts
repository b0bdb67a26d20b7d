import fs from 'node:fs';
import path from 'node:path';
import type * as Babel from '@babel/core';
import { type PluginOptions, readOptions, type Settings } from 'babel-plugin-ng-class/analysis';
import { UsageError } from '../usage-error.js';
import { packageOf } from './packages.js';

/** How the project compiles one file. */
export interface Compilation {
  settings: Settings;
  root: string;
  /** False if Babel is set up and nothing in the project annotates. */
  annotates: boolean;
  /** The Babel config lists our plugin or preset. */
  usesPlugin: boolean;
  /** Parses with the project's own syntax plugins. */
  parse?(code: string): Babel.types.File | null;
}

interface LoadedOptions {
  root: string;
  plugins: { key: string; options: PluginOptions }[];
}

const CONFIG_FILE = /^(\.babelrc(\.\w+)?|babel\.config\.\w+)$/;
const ANNOTATOR = /ng-?annotate|angularjs-annotate|ng-class|ng-next/;

function loadBabel(): typeof Babel {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and often not needed
  return require('@babel/core') as typeof Babel;
}

export class BabelConfigs {
  /** Why a config file could not be used. */
  readonly problems = new Set<string>();
  private readonly configTexts = new Map<string, string>();
  private readonly compilations = new Map<string, Compilation>();

  constructor(private readonly module: string | undefined) {}

  for(file: string): Compilation {
    const folder = path.dirname(file);
    const text = this.configsAbove(folder);
    // Only a config that picks files by pattern can treat two files of a folder differently.
    const picksFiles = /\b(overrides|only|ignore|test|include|exclude)\b/.test(text) && ANNOTATOR.test(text.replace(/angularjs-annotate/g, ''));
    const key = picksFiles ? file : `${packageOf(folder)?.folder} ${text}`;
    if (!this.compilations.has(key)) this.compilations.set(key, this.load(file, text !== ''));
    return this.compilations.get(key)!;
  }

  /** The text of all Babel config files that could apply in the folder. */
  private configsAbove(folder: string): string {
    let text = this.configTexts.get(folder);
    if (text === undefined) {
      const parent = path.dirname(folder);
      const names = readFolder(folder).filter((name) => CONFIG_FILE.test(name));
      const own = names.map((name) => folder + fs.readFileSync(path.join(folder, name), 'utf8'));
      const manifest = packageOf(folder)?.folder === folder ? packageOf(folder)!.manifest : '';
      own.push(/"babel"\s*:\s*\{[^]*/.exec(manifest)?.[0] ?? '');
      text = (parent === folder ? '' : this.configsAbove(parent)) + own.join('');
      this.configTexts.set(folder, text);
    }
    return text;
  }

  private load(filename: string, hasConfig: boolean): Compilation {
    const project = packageOf(path.dirname(filename));
    const cwd = project?.folder ?? process.cwd();
    const base = { cwd, rootMode: 'upward-optional', babelrcRoots: true } as const;
    const loaded = hasConfig ? this.loadOptions({ ...base, filename }) : undefined;
    const own = loaded?.plugins.find(({ key }) => key === 'ng-class')?.options;
    const dependencies = project?.dependencies ?? [];
    // The options may be in a bundler's config, out of sight.
    const mayRegister = dependencies.some((name) => /ng-next$/.test(name));
    const options: PluginOptions = own ?? { conventions: mayRegister || this.module ? 'register' : 'annotate' };
    const text = this.configsAbove(path.dirname(filename));
    return {
      settings: readOptions({ ...options, module: this.module ?? options.module }),
      root: loaded?.root ?? cwd,
      annotates: !loaded || own !== undefined || ANNOTATOR.test(text + dependencies.join()),
      usesPlugin: own !== undefined,
      parse: loaded && ((code) => loadBabel().parseSync(code, { ...base, filename })),
    };
  }

  private loadOptions(options: Babel.TransformOptions): LoadedOptions | undefined {
    try {
      const babel = loadBabel() as unknown as { loadOptionsSync(options: object): LoadedOptions | null };
      return babel.loadOptionsSync(options) ?? undefined;
    } catch (error) {
      const { message } = error as Error;
      if (message.includes('[ng-next:')) throw new UsageError(message.slice(message.indexOf('[ng-next:')));
      this.problems.add(message.split('\n')[0].replace(`${options.filename}: `, ''));
      return undefined;
    }
  }
}

function readFolder(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    // A folder above the project may be closed to us.
    return [];
  }
}
