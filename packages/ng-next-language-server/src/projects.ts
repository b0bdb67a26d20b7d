import { Project } from 'ng-next-project';
import { type Change, isInside } from 'ng-next-project/host';
import { hasAngular, rootOf, showsAngular } from 'ng-next-project/ide';
import type { Documents } from './documents.js';

/** One project for each root that has AngularJS in it. None is read before it is asked for. */
export class Projects {
  private readonly folders = new Set<string>();
  private readonly roots = new Map<string, string>();
  private readonly active = new Map<string, Project>();
  /** The roots that were found to have no AngularJS. */
  private readonly idle = new Set<string>();

  constructor(private readonly documents: Documents) {}

  setFolders(added: string[], removed: string[] = []): void {
    for (const folder of removed) this.folders.delete(folder);
    for (const folder of added) this.folders.add(folder);
    this.roots.clear();
    for (const root of this.active.keys())
      if (removed.some((folder) => isInside(folder, root))) this.active.delete(root);
  }

  of(file: string): Project | undefined {
    if (!this.roots.has(file)) this.roots.set(file, rootOf(file, [...this.folders]));
    return this.at(this.roots.get(file)!);
  }

  all(): Project[] {
    for (const folder of this.folders) this.at(folder);
    return [...this.active.values()];
  }

  /** Every project hears of every change, since an import may lead out of its root. */
  update(changes: Change[]): void {
    for (const project of this.active.values()) project.update(changes);
    for (const change of changes) {
      if (change.text === undefined) this.roots.clear();
      for (const root of this.idle)
        if (isInside(root, change.file) && showsAngular(change)) this.wake(root);
    }
  }

  /** What has changed on the disk without a word from the editor. */
  missedChanges(): Change[] {
    const files = [...this.active.values()].flatMap(({ host }) => host.findChanges());
    return [...new Set(files)].map((file) => this.documents.changeOf(file));
  }

  private at(root: string): Project | undefined {
    if (!this.active.has(root) && !this.idle.has(root)) {
      const open = this.openChanges().filter(({ file }) => isInside(root, file));
      if (open.some(showsAngular) || hasAngular(root)) this.wake(root);
      else this.idle.add(root);
    }
    return this.active.get(root);
  }

  private wake(root: string): void {
    const project = new Project(root, { templates: 'names', keepsLastGood: true });
    project.update(this.openChanges());
    this.idle.delete(root);
    this.active.set(root, project);
  }

  private openChanges(): Change[] {
    return this.documents.files().map((file) => this.documents.changeOf(file));
  }
}
