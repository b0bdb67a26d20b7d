import { dirname, resolve } from 'node:path';
import { withDefault } from './plugin/entry.js';
import { BuildFiles, type BuildOptions, type Result } from './plugin/esbuild-files.js';
import { type LoadArgs, type Loaded, loadScript, loadTemplates } from './plugin/esbuild-load.js';
import { checkOptions, createSteps } from './plugin/steps.js';
import { TEMPLATE_SCHEME, TemplateModules } from './plugin/template-modules.js';
import type { BundlerOptions, EsbuildPlugin } from './plugin/types.js';

interface Build {
  initialOptions: BuildOptions;
  onStart(callback: () => void): void;
  onResolve(
    which: { filter: RegExp },
    resolve: (args: { path: string }) => { path: string; namespace: string } | undefined,
  ): void;
  onLoad(
    which: { filter: RegExp; namespace: string },
    load: (args: LoadArgs) => Loaded | undefined | Promise<Loaded | undefined>,
  ): void;
  onEnd(callback: (result: Result) => Record<'errors' | 'warnings', { text: string }[]>): void;
}

function serveTemplates(build: Build, templates: TemplateModules): void {
  const namespace = TEMPLATE_SCHEME;
  const { absWorkingDir = '', outdir, outfile } = build.initialOptions;
  const output = outdir ?? (outfile && dirname(outfile));
  templates.outDir = output && resolve(absWorkingDir, output);
  build.onStart(() => templates.forgetFiles());
  build.onResolve({ filter: new RegExp(`^${TEMPLATE_SCHEME}:`) }, ({ path }) =>
    templates.has(path) ? { path, namespace } : undefined,
  );
  build.onLoad({ filter: /./, namespace }, ({ path }) =>
    templates.has(path) ? loadTemplates(path, templates) : undefined,
  );
}

/** One plugin object may serve several builds at once, so each gets its own state. */
function setUp(build: Build, options: BundlerOptions): void {
  const templates = new TemplateModules('all');
  // Without `bundle`, esbuild follows no import, and so the templates come from `ng-next compile`.
  const steps = createSteps(
    'esbuild',
    options,
    build.initialOptions.bundle ? templates : undefined,
  );
  serveTemplates(build, templates);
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
  checkOptions(options);
  return { name: 'ng-next', setup: (build) => setUp(build as Build, options) };
}

export = withDefault(ngNext);
