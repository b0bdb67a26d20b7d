import path from 'node:path';
import type * as Babel from '@babel/core';
import { loadBabel } from '../../host/installed.js';
import { UsageError } from '../../host/usage-error.js';
import { type ConfigFile, type ConfigFiles, problemOf } from './config-file.js';
import { type Build, buildsIn, MENTIONS_OURS } from './own-builds.js';

/** What the Babel configs above a file make of it. */
export interface BabelSetup {
  /** The text of those configs; empty if there is none. */
  text: string;
  build?: Build;
  root?: string;
  /** `onlyRemoveTypeImports` is on. */
  keepsImports: boolean;
  /** Parses with the project's own syntax plugins. */
  parse?(code: string, filename: string): Babel.types.File | null;
}

interface LoadedOptions {
  root: string;
  plugins: { key: string; options: Record<string, unknown> }[];
}

/** The configs that could apply in a folder, the nearest first. */
interface Chain {
  files: string[];
  text: string;
  /** Only a config that picks files by pattern can treat two files of a folder differently. */
  picksFiles: boolean;
  setups: Map<string | undefined, BabelSetup>;
}

const CONFIG_FILE = /^(\.babelrc(\.([cm]?[jt]s|json))?|babel\.config\.([cm]?[jt]s|json))$/;
/** A config may take its presets from another file, or from a preset of the project's own. */
const INDIRECT = /\b(require|import|extends)\b|['"]\.\.?\//;

export class BabelConfigs {
  private readonly chains = new Map<string, Chain>();

  constructor(
    private readonly files: ConfigFiles,
    private readonly packageOf: (folder: string) => { folder: string; babel?: string } | undefined,
  ) {}

  /** `mayBeOurs` says that the project depends on ng-next, which any preset may then bring in. */
  for(file: string, mayBeOurs: boolean): BabelSetup {
    const folder = path.dirname(file);
    const chain = this.chainIn(folder);
    const isWorthLoading =
      chain.text !== '' &&
      (mayBeOurs || MENTIONS_OURS.test(chain.text) || INDIRECT.test(chain.text));
    const key = isWorthLoading && chain.picksFiles ? file : this.packageOf(folder)?.folder;
    if (!chain.setups.has(key)) chain.setups.set(key, this.load(file, chain, isWorthLoading));
    return chain.setups.get(key)!;
  }

  private chainIn(folder: string): Chain {
    let chain = this.chains.get(folder);
    if (chain) return chain;
    const parent = path.dirname(folder);
    const above = parent === folder ? undefined : this.chainIn(parent);
    const owner = this.packageOf(folder);
    const names = this.files.host.list(folder);
    // It may hold Babel's config, and names the libraries, so a damaged one is worth a message.
    if (owner?.folder !== folder && names.includes('package.json'))
      this.files.read(path.join(folder, 'package.json'));
    const inManifest = owner?.folder === folder && owner.babel;
    const own = names
      .filter((name) => CONFIG_FILE.test(name))
      .map((name) => path.join(folder, name));
    if (above && own.length === 0 && !inManifest) chain = above;
    else {
      const texts = own.map((file) => `${this.files.read(file)?.text ?? ''} `);
      const text = [...texts, inManifest || '', above?.text ?? ''].join('');
      chain = {
        files: [
          ...own,
          ...(inManifest ? [path.join(folder, 'package.json')] : []),
          ...(above?.files ?? []),
        ],
        text,
        picksFiles: /\b(overrides|only|ignore|include|exclude)\b/.test(text),
        setups: new Map(),
      };
    }
    this.chains.set(folder, chain);
    return chain;
  }

  /** Loading every preset takes as long as parsing a thousand files, so it is often left out. */
  private load(filename: string, { files, text }: Chain, isWorthLoading: boolean): BabelSetup {
    const cwd = this.packageOf(path.dirname(filename))?.folder ?? this.files.host.root;
    const base = { cwd, rootMode: 'upward-optional', babelrcRoots: true } as const;
    const setup: BabelSetup = {
      text,
      keepsImports: /onlyRemoveTypeImports["']?\s*:\s*true/.test(text),
      parse: text
        ? (code, file) => loadBabel().parseSync(code, { ...base, filename: file })
        : undefined,
    };
    if (!isWorthLoading) return setup;
    try {
      const loadFor = (envName?: string): BabelSetup => {
        const loaded = loadBabel().loadOptionsSync({
          ...base,
          filename,
          envName,
        }) as LoadedOptions | null;
        const options = loaded?.plugins.find(({ key }) => key === 'ng-class')?.options;
        const build = options && { tool: 'Babel', file: files[0], options };
        return { ...setup, root: loaded?.root, build };
      };
      // A config may turn ng-next on only for the build that ships.
      const present = loadFor();
      return present.build || !text.includes('production') ? present : loadFor('production');
    } catch (error) {
      const { message } = error as Error;
      if (message.includes('[ng-next:'))
        throw new UsageError(message.slice(message.indexOf('[ng-next:')));
      const configs = files.flatMap(
        (file): ConfigFile[] | ConfigFile => this.files.read(file) ?? [],
      );
      const [build, rival] = configs.flatMap((config) => buildsIn(config, this.files));
      // Babel may be missing, or fail on another preset, while our options are in plain sight.
      // Only Babel can tell which files an override is for.
      if (!build || rival || /\boverrides\b/.test(text)) {
        const file = files.find((entry) => message.includes(entry)) ?? files[0];
        const reason = message.replace(/^(\[BABEL\] )?([A-Z]:)?[^:]*[\\/][^:]*: /, '');
        this.files.report(problemOf(file, new Error(reason)));
      }
      return { ...setup, build: build && { ...build, tool: 'Babel' } };
    }
  }
}
