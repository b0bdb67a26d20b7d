import { babelConfigOf, hasOldBabel, setUpBabel } from './babel.js';
import { type Bundler, bundlersOf, setUpBundler } from './bundlers.js';
import { indented, type Setup } from './model.js';
import type { Project } from './project.js';

const RUNS_BABEL = /babel-loader|@rollup\/plugin-babel|rollup-plugin-babel/;
/** With one of these Babel does not see the source as it is written, or reads no config file. */
const BYPASSES_BABEL =
  /\b(ts|awesome-typescript|swc|esbuild)-loader|plugin-(typescript|swc|esbuild)|(babelrc|configFile)["']?\s*:\s*false/;

/** A config may name its loaders in files that we have not found. */
function cluesTo(project: Project, { text }: Bundler): string {
  const { dependencies, devDependencies } = project.manifest;
  const isTelling = RUNS_BABEL.test(text) || BYPASSES_BABEL.test(text);
  return isTelling ? text : Object.keys({ ...dependencies, ...devDependencies }).join();
}

function usesBabel(project: Project, bundler: Bundler): boolean {
  const canLoadBabel = ['webpack', 'rspack', 'rollup'].includes(bundler.name);
  return canLoadBabel && RUNS_BABEL.test(cluesTo(project, bundler));
}

function takesPlugin(project: Project, { name }: Bundler): boolean {
  return name !== 'webpack' || (project.versionOf('webpack')?.major ?? 5) >= 5;
}

/** For builds that have no place for a plugin. */
function compileFirst(project: Project, found: string): Setup {
  const isDone = Object.values(project.manifest.scripts ?? {})
    .join()
    .includes('ng-next compile');
  const sources = project.names.includes('src') ? 'src' : '<folder of your sources>';
  const command = project.ownCommand(`compile ${sources} --out-dir compiled`);
  const summary = isDone
    ? 'Found a script that runs ng-next compile already.'
    : `${found}\nRun this before your build, and let the build read "compiled" in place of ${sources}:${indented(command)}`;
  return { summary, changes: [], steps: [] };
}

function describePlainBuild(project: Project): string {
  if (hasOldBabel(project)) return 'Found Babel 6, but the preset needs Babel 7.24 or later.';
  const tool = ['gulp', 'grunt'].find((name) =>
    project.names.some((file) => file.toLowerCase().startsWith(`${name}file`)),
  );
  if (tool) return `Found ${tool}.`;
  return project.names.includes('tsconfig.json')
    ? 'Found tsc, and no bundler or Babel config.'
    : 'Found no bundler or Babel config in this folder.';
}

/** One setup for each build of the project. Babel's config is the way in wherever it will do. */
export function setUpExisting(project: Project): Setup[] {
  const babelConfig = hasOldBabel(project) ? undefined : babelConfigOf(project);
  const bundlers = bundlersOf(project).filter(
    (bundler) =>
      !babelConfig ||
      !usesBabel(project, bundler) ||
      BYPASSES_BABEL.test(cluesTo(project, bundler)),
  );
  const setups = bundlers.map((bundler) =>
    takesPlugin(project, bundler)
      ? setUpBundler(project, bundler)
      : compileFirst(project, 'Found webpack 4, which is too old for our plugin.'),
  );
  // After another compiler, Babel would only see our own output a second time.
  if (babelConfig && !bundlers.some((bundler) => usesBabel(project, bundler)))
    setups.push(setUpBabel(project, babelConfig));
  return setups.length > 0 ? setups : [compileFirst(project, describePlainBuild(project))];
}
