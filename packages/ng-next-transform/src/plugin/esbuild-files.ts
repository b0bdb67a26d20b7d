import path from 'node:path';
import type { Steps } from './steps.js';

export interface BuildOptions {
  absWorkingDir?: string;
  bundle?: boolean;
  loader?: Record<string, string>;
  metafile?: boolean;
  outdir?: string;
  outfile?: string;
  plugins?: { name: string }[];
  sourcemap?: unknown;
}

export interface Result {
  metafile?: { inputs: Record<string, unknown> };
}

/** The files of one esbuild build, which the instances of our plugin in it share. */
export class BuildFiles {
  private static readonly byBuild = new WeakMap<BuildOptions, BuildFiles>();
  /** They wait for the end, as an answer that held them would keep the file from later plugins. */
  readonly warnings = new Set<string>();
  private readonly instances: Steps[] = [];
  private readonly seen = new Set<string>();

  private constructor(private readonly options: BuildOptions) {
    // Its list of inputs is all that shows what other plugins have loaded.
    if (options.plugins?.some(({ name }) => name !== 'ng-next')) options.metafile = true;
  }

  static join(options: BuildOptions, steps: Steps): BuildFiles {
    const files = BuildFiles.byBuild.get(options) ?? new BuildFiles(options);
    BuildFiles.byBuild.set(options, files);
    files.instances.push(steps);
    return files;
  }

  get wantsMaps(): boolean {
    return Boolean(this.options.sourcemap);
  }

  takeWarnings(): string[] {
    const taken = [...this.warnings];
    this.warnings.clear();
    return taken;
  }

  /** A build may load a script as text or copy it. */
  isCode(id: string): boolean {
    const loader = this.options.loader?.[path.extname(id.split('?')[0])] ?? 'default';
    return /^([jt]sx?|default)$/.test(loader);
  }

  /** A file that one instance leaves out may be meant for the next. */
  isLeftOut(id: string): boolean {
    return !this.instances.some((instance) => instance.shouldCompile(id));
  }

  noteSeen(id: string): void {
    this.seen.add(id);
  }

  /** esbuild gives each file to the first plugin that loads it, and to no other. */
  takenByOthers({ metafile }: Result): string[] {
    return Object.keys(metafile?.inputs ?? {})
      .map((input) => path.resolve(this.options.absWorkingDir ?? '', input))
      .filter((id) => this.isCode(id) && !this.seen.has(id));
  }
}
