import path from 'node:path';
import {
  mergeOptions,
  OPTION_CHECKS,
  type PluginOptions,
  readOptions,
  type Settings,
} from 'ng-next-core';
import picomatch from 'picomatch';
import { UsageError } from '../host/usage-error.js';
import { BabelConfigs, type BabelSetup } from './config/babel.js';
import { compileCommands } from './config/compile-commands.js';
import type { ConfigFiles } from './config/config-file.js';
import { type Build, buildsOf, MENTIONS_OURS } from './config/own-builds.js';
import { ProjectConfigs } from './config/project-config.js';
import { TypeScriptConfigs } from './config/tsconfig.js';
import { isInside } from '../host/files.js';
import type { Package, Packages } from './packages.js';

/** How the project compiles one file. */
export interface Compilation {
  settings: Settings;
  root: string;
  /** False if a build is set up and nothing in it annotates the file. */
  annotates: boolean;
  /** ng-annotate or babel-plugin-angularjs-annotate does it, and ng-next has no part in the build. */
  hasOldAnnotator?: boolean;
  /** The build in which ng-next compiles the file. */
  build?: Build;
  /** The file is a library's, which the project's build leaves as it is. */
  isThirdParty?: boolean;
  /** An import stays even if only types use it. */
  keepsImports?: boolean;
  /** The types of a decorated class's parameters are values. */
  emitsMetadata?: boolean;
  parse?: BabelSetup['parse'];
}

/** What a package and the workspace around it have set up beside Babel's config. */
interface Tooling {
  builds: Build[];
  dependsOnUs: boolean;
  hasOtherAnnotator: boolean;
}

const OTHER_ANNOTATOR = /ng-?annotate|angularjs-annotate/i;
const ONLY_MARKED = /angularjs-annotate[^\]]*explicitOnly["']?\s*:\s*true/;

/** Finds out which build compiles each file, and with which options. */
export class Builds {
  readonly typescript: TypeScriptConfigs;
  readonly projectConfigs: ProjectConfigs;
  private readonly babel: BabelConfigs;
  private readonly compilations = new Map<string, Compilation>();
  private readonly toolings = new Map<Package | undefined, Tooling>();
  private readonly settings = new Map<Build | Tooling, Map<string, Settings>>();

  constructor(
    readonly files: ConfigFiles,
    readonly packages: Packages,
    private readonly module: string | undefined,
  ) {
    this.typescript = new TypeScriptConfigs(files);
    this.projectConfigs = new ProjectConfigs(files);
    this.babel = new BabelConfigs(files, (folder) => packages.of(folder));
  }

  /** Why a config file could not be used. */
  get problems(): string[] {
    return this.files.problems.map(
      ({ file, reason }) => `${this.files.host.displayPath(file)}: ${reason}`,
    );
  }

  for(file: string): Compilation {
    if (!this.compilations.has(file)) this.compilations.set(file, this.find(file));
    return this.compilations.get(file)!;
  }

  private find(file: string): Compilation {
    const folder = path.dirname(file);
    const tooling = this.toolingIn(folder);
    const babel = this.babel.for(file, tooling.dependsOnUs);
    const build = babel.build ?? tooling.builds.find((entry) => covers(entry, file, this.packages));
    const config = this.projectConfigs.for(file);
    const named = build?.optionsFile ? this.projectConfigs.named(build.optionsFile) : undefined;
    const configured = mergeOptions(config?.optionsFor(file) ?? {}, named?.optionsFor(file) ?? {});
    const { keepsImports, emitsMetadata } = this.typescript.in(folder);
    const mayBeUnseen =
      tooling.builds.length === 0 &&
      (babel.text === '' || tooling.dependsOnUs || MENTIONS_OURS.test(babel.text));
    const hasOther = tooling.hasOtherAnnotator || OTHER_ANNOTATOR.test(babel.text);
    const mayBeOurs =
      tooling.builds.length > 0 || tooling.dependsOnUs || MENTIONS_OURS.test(babel.text);
    return {
      settings: this.settingsOf(build, tooling, configured),
      root:
        named?.root ?? named?.folder ?? config?.root ?? babel.root ?? this.packages.rootOf(file),
      annotates: build !== undefined || mayBeUnseen || (hasOther && !ONLY_MARKED.test(babel.text)),
      hasOldAnnotator: hasOther && !build && !mayBeOurs,
      build,
      // Babel reads no tsconfig.json.
      keepsImports: babel.keepsImports || (keepsImports && !babel.build),
      emitsMetadata,
      parse: babel.parse,
    };
  }

  /** `ng-next compile` wrote the file, so it is a copy of one of the sources. */
  isOutput(file: string): boolean {
    return this.toolingIn(path.dirname(file)).builds.some(
      ({ outDir }) => outDir && isInside(outDir, file),
    );
  }

  private settingsOf(
    build: Build | undefined,
    tooling: Tooling,
    configured: PluginOptions,
  ): Settings {
    const known = this.settings.get(build ?? tooling) ?? new Map<string, Settings>();
    this.settings.set(build ?? tooling, known);
    const key = JSON.stringify(configured);
    if (known.has(key)) return known.get(key)!;
    // The options may be in a config that is out of sight.
    const mayRegister =
      (this.module ?? configured.module) !== undefined ||
      (tooling.dependsOnUs && tooling.builds.length === 0);
    const inline: PluginOptions = build
      ? Object.fromEntries(Object.entries(build.options).filter(([key]) => key in OPTION_CHECKS))
      : { conventions: configured.conventions ?? (mayRegister ? 'register' : 'annotate') };
    try {
      known.set(key, readOptions(mergeOptions(configured, inline, { module: this.module })));
    } catch (error) {
      throw new UsageError(
        `${build ? `${this.files.host.displayPath(build.file)}: ` : ''}${(error as Error).message}`,
      );
    }
    return known.get(key)!;
  }

  private toolingIn(folder: string): Tooling {
    let tooling = this.toolings.get(this.packages.of(folder));
    if (!tooling) {
      const owners = this.packages.above(folder);
      const dependencies = owners.flatMap((owner) => owner.dependencies).join();
      const scripts = owners.flatMap((owner) => this.packages.buildScriptsOf(owner));
      tooling = {
        builds: owners.flatMap((owner) => [
          ...compileCommands(owner.folder, owner.scripts, this.files),
          ...buildsOf(this.packages.buildScriptsOf(owner), this.files),
        ]),
        dependsOnUs: MENTIONS_OURS.test(dependencies),
        hasOtherAnnotator: OTHER_ANNOTATOR.test(
          dependencies + scripts.map((file) => this.files.textOf(file)).join(),
        ),
      };
      this.toolings.set(this.packages.of(folder), tooling);
    }
    return tooling;
  }
}

/** A pattern may name a folder. */
function globsOf(pattern: string): string[] {
  const glob = pattern.replace(/^\.\/|\/$/g, '');
  return [glob, `${glob}/**`];
}

function covers(
  { file: config, inputs, options: { include, exclude } }: Build,
  file: string,
  packages: Packages,
): boolean {
  if (inputs && !inputs.some((input) => isInside(input, file))) return false;
  const root = packages.of(path.dirname(config))?.folder ?? path.dirname(config);
  const forms = [file, path.relative(root, file)].map((form) => form.replaceAll(path.sep, '/'));
  const matches = (pattern: unknown): boolean =>
    forms.some((form) =>
      pattern instanceof RegExp
        ? pattern.test(form)
        : picomatch.isMatch(form, globsOf(String(pattern)), { dot: true }),
    );
  return (!include || [include].flat().some(matches)) && ![exclude ?? []].flat().some(matches);
}
