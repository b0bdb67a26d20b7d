import path from 'node:path';
import type { ConfigFiles } from './config/config-file.js';
import { isSource } from '../host/files.js';

export interface Component {
  name: string;
  /** The project's bower.json. */
  manifest: string;
  /** Its scripts; none if it is not installed. */
  files: string[];
}

interface Manifest {
  directory?: string;
  dependencies?: object;
  main?: string | string[];
  overrides?: Record<string, Manifest | undefined>;
}

function readManifest(folder: string, name: string, configs: ConfigFiles): Manifest {
  try {
    return (JSON.parse(configs.textOf(path.join(folder, name))) as Manifest | null) ?? {};
  } catch {
    return {};
  }
}

function settingsIn(folder: string, name: string, configs: ConfigFiles): Manifest {
  const file = path.join(folder, name);
  return configs.host.exists(file) ? configs.objectIn(file) : {};
}

/** Where Bower installs the folder's packages. */
export function bowerHomeOf(folder: string, configs: ConfigFiles): string {
  const { directory = 'bower_components' } = settingsIn(folder, '.bowerrc', configs);
  return path.resolve(folder, directory);
}

/** The packages that the folder's bower.json asks for, and those that they ask for. */
export function bowerComponentsIn(folder: string, configs: ConfigFiles): Component[] {
  const project = settingsIn(folder, 'bower.json', configs);
  const home = bowerHomeOf(folder, configs);
  const names = new Set(Object.keys(project.dependencies ?? {}));
  const components: Component[] = [];
  for (const name of names) {
    const own = path.join(home, name);
    const manifests = ['bower.json', '.bower.json', 'package.json'].map((file) =>
      readManifest(own, file, configs),
    );
    for (const needed of Object.keys(manifests[0].dependencies ?? {})) names.add(needed);
    const choices = [project.overrides?.[name], ...manifests].map((manifest) =>
      [manifest?.main ?? []]
        .flat()
        .map((file) => path.resolve(own, String(file)))
        .filter((file) => isSource(file) && configs.host.isFile(file)),
    );
    components.push({
      name,
      manifest: path.join(folder, 'bower.json'),
      files: choices.find((files) => files.length > 0) ?? [],
    });
  }
  return components;
}
