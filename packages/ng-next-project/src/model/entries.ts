import path from 'node:path';
import { addTo } from 'ng-next-core';
import type { Summary } from '../summary/summary.js';
import type { Loader } from './reading/loader.js';
import type { Evaluator } from './evaluator.js';

const TEST_FOLDER = /(?<![^\\/])(tests?|spec|e2e|cypress)[\\/]/;

/** The files that the project's tools use, and that start nothing in the browser. */
export function findTooling(files: Summary[], loader: Loader): Set<string> {
  const { packages } = loader.workspace;
  const inTestFolder = files.filter(({ file, isModule }) => {
    const start = file.slice(packages.rootOf(file).length + 1).search(TEST_FOLDER);
    // Further down, it may be a feature of that name, whose plain scripts a task joins.
    return start === 0 || (start > 0 && isModule) || /\.stories\.\w+$/.test(file);
  });
  const own = (all: Summary[]): number => all.filter(({ isLibrary }) => !isLibrary).length;
  const registers = (file: string): boolean =>
    Boolean(loader.files.get(file)?.registrations.length);
  return new Set([
    // Somebody who checks a test folder alone means the app in it.
    ...(own(inTestFolder) < own(files) ? inTestFolder : []).map(({ file }) => file),
    ...files.flatMap(({ file, isTest }) => (isTest ? file : [])),
    ...loader.owners
      .flatMap((owner) => packages.buildScriptsOf(owner))
      .filter((file) => !registers(file)),
  ]);
}

/** Files that bootstrap an app, or create a module that no other requires. */
export function findStarters(files: Summary[], evaluator: Evaluator): string[] {
  const lists = files.flatMap(({ modules, additions }) => [...modules, ...additions]);
  const required = new Set<unknown>();
  for (const item of lists.flatMap(({ requires }) => evaluator.items(requires)))
    required.add(
      evaluator.injectable(item) ?? evaluator.text(item.kind === 'module' ? item.name : item),
    );
  return files
    .filter(
      ({ starts, modules }) =>
        starts.length > 0 ||
        modules.some(
          ({ name, requires, owner }) =>
            requires && !required.has(evaluator.text(name)) && !(owner && required.has(owner)),
        ),
    )
    .map(({ file }) => file);
}

/** The entry points that bundlers' configs and package.json files name. */
export function findConfigured({ owners, resolver }: Loader): string[] {
  return owners.flatMap((owner) => [
    ...resolver.bundlingOf(owner).entries.flatMap((entry) => resolver.fileAt(entry) ?? []),
    ...[owner.mains.length > 0 && resolver.mainOf(owner)].filter(
      (file) => typeof file === 'string',
    ),
  ]);
}

/** The files that script tags load. A tag that names a built file stands for sources of that name. */
export function findScripts(
  files: Summary[],
  { surroundings, resolver, workspace }: Loader,
): string[] {
  const stemOf = (file: string): string => path.basename(file).replace(/(\.min)?\.\w+$/, '');
  const byStem = new Map<string, string[]>();
  for (const { file } of files) addTo(byStem, stemOf(file), file);
  return surroundings.scripts().flatMap(({ source, page }) => {
    const folders = [path.dirname(page.file), workspace.packages.rootOf(page.file)];
    const exact = folders.map((folder) => resolver.fileAt(path.join(folder, source))).find(Boolean);
    return exact ?? (/^(\w+:)?\/\//.test(source) ? [] : (byStem.get(stemOf(source)) ?? []));
  });
}

/** The bundler of the file's package says where all its bundles start. */
export function hasKnownEntries(
  file: string,
  { resolver, surroundings, files, workspace }: Loader,
): boolean {
  const owner = workspace.packages.of(path.dirname(file));
  if (!owner) return false;
  const { entries, hasComputedEntries } = resolver.bundlingOf(owner);
  if (hasComputedEntries) return false;
  if (entries.length > 0) return entries.some((entry) => files.has(resolver.fileAt(entry) ?? ''));
  const page = path.join(owner.folder, 'index.html');
  return (
    workspace.packages
      .buildScriptsOf(owner)
      .some((script) => path.basename(script).startsWith('vite.config')) &&
    surroundings.scripts().some((script) => script.isModule && script.page.file === page)
  );
}
