import { withDefault } from './plugin/entry.js';
import { BuildFiles, type BuildOptions, type Result } from './plugin/esbuild-files.js';
import { type LoadArgs, type Loaded, loadScript } from './plugin/esbuild-load.js';
import { createSteps, type Steps } from './plugin/steps.js';
import type { BundlerOptions, EsbuildPlugin } from './plugin/types.js';

interface Build {
  initialOptions: BuildOptions;
  onLoad(
    which: { filter: RegExp; namespace: string },
    load: (args: LoadArgs) => Loaded | undefined | Promise<Loaded | undefined>,
  ): void;
  onEnd(callback: (result: Result) => Record<'errors' | 'warnings', { text: string }[]>): void;
}

/** One plugin object may serve several builds at once, so each gets its own state. */
function setUp(build: Build, steps: Steps): void {
  const files = BuildFiles.join(build.initialOptions, steps);
  build.onLoad({ filter: /\.([cm]?[jt]s|[jt]sx)$/, namespace: 'file' }, (args) =>
    loadScript(args, steps, files),
  );
  build.onEnd((result) => ({
    warnings: files.takeWarnings().map((text) => ({ text })),
    errors: files
      .takenByOthers(result)
      .flatMap((id) => (steps.shouldCompile(id) && steps.missed(id, 'loaded-by-another')) || [])
      .map(({ message }) => ({ text: message })),
  }));
}

function ngNext(options: BundlerOptions = {}): EsbuildPlugin {
  const steps = createSteps('esbuild', options);
  return { name: 'ng-next', setup: (build) => setUp(build as Build, steps) };
}

export = withDefault(ngNext);
