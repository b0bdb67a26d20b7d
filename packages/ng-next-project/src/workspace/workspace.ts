import type { Host } from '../host/host.js';
import { forgetModule } from '../host/installed.js';
import { Builds } from './builds.js';
import { ConfigFiles, type ConfigProblem } from './config/config-file.js';
import { mayHoldOptions } from './config/may-hold-options.js';
import { Packages } from './packages.js';
import { Resolver } from './resolver.js';

export interface WorkspaceOptions {
  /** Takes the place of the `module` that a build names. */
  module?: string;
}

/**
 * How a project is set up: its packages, its builds, and where its imports lead. It holds while no
 * file comes or goes, and none changes that it `dependsOn`.
 */
export class Workspace {
  readonly configs: ConfigFiles;
  readonly packages: Packages;
  readonly builds: Builds;
  private resolving?: { sources: readonly string[]; resolver: Resolver };

  constructor(
    readonly host: Host,
    private readonly options: WorkspaceOptions = {},
  ) {
    this.configs = new ConfigFiles(host);
    this.packages = new Packages(this.configs);
    this.builds = new Builds(this.configs, this.packages, options.module);
  }

  /** What stood in the way of the configs that have been read so far. */
  get problems(): (ConfigProblem & { mayHoldOptions: boolean })[] {
    return this.configs.problems.map((problem) => ({
      ...problem,
      mayHoldOptions: mayHoldOptions(problem.file, this.configs, this.packages),
    }));
  }

  dependsOn(file: string): boolean {
    return this.configs.consulted.has(file);
  }

  /** One that reads the set-up anew. */
  renewed(): Workspace {
    for (const file of this.configs.consulted) forgetModule(file);
    return new Workspace(this.host, this.options);
  }

  /** Most imports name one of the `sources`, which saves asking the disk. */
  resolverFor(sources: readonly string[]): Resolver {
    const last = this.resolving?.sources;
    if (last?.length !== sources.length || last.some((file, index) => file !== sources[index]))
      this.resolving = { sources, resolver: new Resolver(new Set(sources), this.builds) };
    return this.resolving!.resolver;
  }
}
