import { type Change, Host } from '../host/host.js';
import { Model, type ModelOptions } from './model.js';
import { SummaryStore } from '../summary/store.js';
import type { Progress } from '../support/progress.js';
import { Workspace } from '../workspace/workspace.js';

/** A project's files over time. The command line, watch mode and the editor each hold one. */
export class Project {
  readonly host: Host;
  private readonly store: SummaryStore;
  private workspace: Workspace;
  private model?: Model;
  private previous?: Model;

  /** Relative paths among the options start from `root`. */
  constructor(
    root: string,
    private readonly options: ModelOptions = {},
  ) {
    this.host = new Host(root);
    this.store = new SummaryStore(this.host, options);
    this.workspace = new Workspace(this.host, options);
  }

  /** Only the files that are named here are read again. */
  update(changes: readonly Change[]): void {
    let isSetUpAlike = true;
    for (const change of changes) {
      const text = this.host.knownText(change.file);
      const { files, isEdit } = this.host.apply(change);
      if (!isEdit || files.some((file) => this.workspace.dependsOn(file))) isSetUpAlike = false;
      if (files.length > 0) this.outdate(change.file, files.length === 1 ? text : undefined);
    }
    if (isSetUpAlike) return;
    this.workspace = this.workspace.renewed();
    this.previous = undefined;
  }

  /** Asks the model that the project would have with these texts, and takes them back. */
  trying<T>(changes: readonly Required<Change>[], ask: (model: Model) => T): T {
    const undo = changes.map(({ file }) => ({ file, text: this.host.unsavedTextOf(file) }));
    this.update(changes);
    try {
      return ask(this.snapshot());
    } finally {
      this.update(undo);
    }
  }

  /** The model of the files as they are now. It is not to be asked after the next update. */
  snapshot(progress?: Progress): Model {
    return (this.model ??= new Model(this.workspace, this.store, this.options, progress));
  }

  /** The last model that was linked, if this file alone has been edited since and none is newer. */
  before(file: string): Model | undefined {
    const edited = this.model?.isLinked ? undefined : this.previous?.outdatedTexts;
    return edited?.size === 1 && edited.has(file) ? this.previous : undefined;
  }

  private outdate(file: string, text: string | undefined): void {
    if (this.model?.isLinked) this.previous = this.model;
    this.model = undefined;
    if (text === undefined) this.previous = undefined;
    else if (!this.previous?.outdatedTexts.has(file)) this.previous?.outdatedTexts.set(file, text);
  }
}
