import path from 'node:path';
import type { Workspace } from '../../../workspace/workspace.js';

type Manifest = { dependencies?: Record<string, unknown> } | undefined;

function readManifest(text: string): Manifest {
  try {
    return JSON.parse(text) as Manifest;
  } catch {
    return undefined;
  }
}

/** Whether the file's package asks for an AngularJS before 1.6, which knows little of classes. */
export function usesOldAngular(file: string, { host, packages }: Workspace): boolean {
  return ['package.json', 'bower.json'].some((name) => {
    const manifest = readManifest(host.readOrEmpty(path.join(packages.rootOf(file), name)));
    const range = manifest?.dependencies?.angular;
    return typeof range === 'string' && /^[~=v]?1\.[0-5](\.|$)/.test(range);
  });
}
