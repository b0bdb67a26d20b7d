import type { CheckSettings } from 'ng-next-core';
import { isSource } from '../host/files.js';
import type { Host } from '../host/host.js';
import { MemberUses } from '../model/member-uses.js';
import type { NameAt, Names } from '../model/names.js';
import { linkScripts, type ScriptModel, type ScriptOptions } from '../model/scripts.js';
import type { NameUse, ProjectSymbol } from '../model/symbols.js';
import { withoutKnown } from '../silences/triage.js';
import type { StoreOptions, SummaryStore } from '../summary/store.js';
import type { Finding } from '../support/finding.js';
import { NO_PROGRESS, type Progress } from '../support/progress.js';
import type { Sight } from '../templates/names/in-sight.js';
import type { TemplateModel } from '../templates/template-model.js';
import type { Workspace, WorkspaceOptions } from '../workspace/workspace.js';
import { type Faults, FaultFinder } from './faults.js';
import { loadNames, loadTemplates } from './parts.js';

/** What is left out here comes from the project's `ng-next.config.json`. */
export interface ModelOptions
  extends
    Omit<ScriptOptions, 'progress' | 'readsViews'>,
    CheckSettings,
    StoreOptions,
    WorkspaceOptions {}

/**
 * What is known of a project at one moment. Each answer is worked out when first asked for, and
 * may throw a `UsageError`, as for a config that is wrong.
 */
export class Model {
  readonly host: Host;
  /** The files that have been edited since, as it knows them. */
  readonly outdatedTexts = new Map<string, string>();
  private readonly made: Partial<{
    options: ModelOptions;
    scripts: ScriptModel;
    templates: TemplateModel;
    memberUses: MemberUses;
    names: Names;
    registered: ProjectSymbol[];
    faults: Faults;
  }> = {};
  private readonly finder: FaultFinder;

  constructor(
    readonly workspace: Workspace,
    private readonly store: SummaryStore,
    private readonly given: ModelOptions,
    private readonly progress: Progress = NO_PROGRESS,
  ) {
    this.host = workspace.host;
    this.finder = new FaultFinder(this, progress);
  }

  get options(): ModelOptions {
    return (this.made.options ??= this.workspace.builds.projectConfigs.complete(this.given));
  }

  get scripts(): ScriptModel {
    const { workspace, store, options, progress } = this;
    const readsViews = Boolean(options.templates || options.unused);
    return (this.made.scripts ??= linkScripts(workspace, store, {
      ...options,
      progress,
      readsViews,
    }));
  }

  /** This, and all that follows but the findings, needs the option `templates` or `unused`. */
  get templates(): TemplateModel {
    const { paths = [], ignore, templateRoot: roots } = this.options;
    return (this.made.templates ??= new (loadTemplates().TemplateModel)(this.scripts, {
      paths,
      ignore,
      roots,
    }));
  }

  get memberUses(): MemberUses {
    return (this.made.memberUses ??= new MemberUses(
      this.scripts,
      this.templates.shownControllers(),
    ));
  }

  get names(): Names {
    return (this.made.names ??= loadNames().allNames(this.templates, () => this.memberUses));
  }

  /** Its templates are linked, so that most questions now cost little. */
  get isLinked(): boolean {
    return this.made.templates !== undefined;
  }

  /** The text that its spans count in, which may be older than the file's. */
  textOf(file: string): string {
    const known = isSource(file) ? this.scripts.files.get(file)?.text : undefined;
    return known ?? this.outdatedTexts.get(file) ?? this.host.readOrEmpty(file);
  }

  /** The modules, tokens, controllers, filters, directives and states. */
  registered(): ProjectSymbol[] {
    return (this.made.registered ??= [
      ...this.scripts.names.symbols(),
      ...this.templates.stateSymbols(),
    ]);
  }

  /** The name at an offset, where it is used or where it is declared. */
  symbolAt(file: string, offset: number): NameAt | undefined {
    const used = this.names.useAt(file, offset);
    return used?.symbols.length ? used : (this.names.declaredAt(file, offset) ?? used);
  }

  referencesTo(symbols: readonly ProjectSymbol[]): NameUse[] {
    return this.names.usesOf(symbols);
  }

  /** What an expression at that place can name. */
  scopeAt(file: string, offset: number): Sight | undefined {
    return this.templates.scopeAt(file, offset);
  }

  /** All findings, with what a report says beside them. */
  faults(): Faults {
    return (this.made.faults ??= this.finder.all());
  }

  /** The findings that the baseline does not list. Those of one file cost far less than all. */
  diagnostics(file?: string): Finding[] {
    const findings = file === undefined ? this.faults().findings : this.finder.in(file);
    const { baseline } = this.options;
    const fresh = baseline ? withoutKnown(this.host, baseline, findings) : findings;
    return fresh.filter((finding) => (file ?? finding.file) === finding.file);
  }
}
