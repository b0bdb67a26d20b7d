import fs from 'node:fs';
import { isInside, pathFrom } from '../support/paths.js';
import { type Bundling, packageAround, type TemplateRequest } from '../templates/request.js';
import { Collection } from './collection.js';
import { ProjectFiles } from './project-files.js';

/** Finds the templates of one build. It keeps what it has seen, so the next build needs a new one. */
export class TemplateFinder {
  private readonly projects = new Map<string, ProjectFiles>();
  private readonly claims = new Map<string, string>();

  /** The build may have copied templates to `outDir`. */
  constructor(private readonly outDir?: string) {}

  ofScript({ file, bundling, mentions }: TemplateRequest): Collection {
    // A package of a workspace may lie outside the root.
    const own = isInside(bundling.root, file) ? undefined : packageAround(file)?.folder;
    const collection = this.start(bundling, own);
    for (const mention of mentions) collection.addMention(mention, file);
    return collection;
  }

  included(bundling: Bundling): Collection {
    const collection = this.start(bundling);
    collection.addIncluded();
    return collection;
  }

  private start(bundling: Bundling, more?: string): Collection {
    const { root } = bundling;
    const roots = [...bundling.roots, root];
    const folders = [...roots, ...(more ? [more] : [])];
    const key = folders.join('\0');
    if (!this.projects.has(key))
      this.projects.set(key, new ProjectFiles(root, roots, folders, this.outDir));
    const collection = new Collection(bundling, this.projects.get(key)!, this.claims);
    for (const lost of bundling.roots.filter((folder) => !fs.existsSync(folder)))
      collection.refuseOption('roots', pathFrom(root, lost));
    return collection;
  }
}
