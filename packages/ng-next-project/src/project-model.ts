import { type Faults, findFaults, type SearchOptions } from './find-faults.js';
import type { Finding } from './support/finding.js';
import { NO_PROGRESS, type Progress } from './support/progress.js';
import type { Workspace } from './workspace/workspace.js';

export interface ModelOptions extends SearchOptions {
  /** The files, folders and patterns to check. Without any, it is the whole root. */
  paths?: string[];
}

/** What is known of a project at one moment. Each answer is worked out when first asked for. */
export class Model {
  private found?: Faults;

  constructor(
    readonly workspace: Workspace,
    private readonly options: ModelOptions,
    private readonly progress: Progress = NO_PROGRESS,
  ) {}

  /** All findings, with what a report says beside them. */
  faults(): Faults {
    const { workspace, options, progress } = this;
    return (this.found ??= findFaults(workspace, options.paths ?? [], options, progress));
  }

  diagnostics(file?: string): Finding[] {
    return this.faults().findings.filter((finding) => file === undefined || finding.file === file);
  }
}
