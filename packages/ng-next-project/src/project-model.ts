import type { CheckSettings } from 'ng-next-core';
import { type Faults, findFaults, type SearchOptions } from './find-faults.js';
import { withoutKnown } from './silences/triage.js';
import type { StoreOptions, SummaryStore } from './summary/store.js';
import type { Finding } from './support/finding.js';
import { NO_PROGRESS, type Progress } from './support/progress.js';
import type { Workspace, WorkspaceOptions } from './workspace/workspace.js';

/** What is left out here comes from the project's `ng-next.config.json`. */
export interface ModelOptions
  extends Omit<SearchOptions, 'templates'>, CheckSettings, StoreOptions, WorkspaceOptions {}

/** What is known of a project at one moment. Each answer is worked out when first asked for. */
export class Model {
  private found?: Faults;
  private completed?: ModelOptions;

  constructor(
    readonly workspace: Workspace,
    private readonly store: SummaryStore,
    private readonly given: ModelOptions,
    private readonly progress: Progress = NO_PROGRESS,
  ) {}

  /** Those that were given, and the config's. Like each answer, it may throw `BadConfig`. */
  get options(): ModelOptions {
    return (this.completed ??= this.workspace.builds.projectConfigs.complete(this.given));
  }

  /** All findings at the level that the config gives them, with what a report says beside them. */
  faults(): Faults {
    if (this.found) return this.found;
    const { workspace, progress } = this;
    const options = { ...this.options, templates: this.options.templates || undefined };
    const found = findFaults(workspace, this.store, options.paths ?? [], options, progress);
    return (this.found = workspace.builds.projectConfigs.withRules(found));
  }

  /** The findings that the baseline does not list. */
  diagnostics(file?: string): Finding[] {
    const isAsked = (finding: Finding): boolean => file === undefined || finding.file === file;
    const findings = this.faults().findings.filter(isAsked);
    const { baseline } = this.options;
    if (!baseline) return findings;
    return withoutKnown(this.workspace.host, baseline, findings).filter(isAsked);
  }
}
