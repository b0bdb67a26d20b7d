import { addTo } from 'ng-next-core';
import { isInside } from '../../../host/files.js';
import { findSources } from '../../../host/find.js';
import { keyOfCallable, MemberUses } from '../../../model/member-uses.js';
import { linkScripts, type ScriptModel, type ScriptOptions } from '../../../model/scripts.js';
import { analyzeSource } from '../../../summary/analyze-source.js';
import type { ObjectUses } from '../../../summary/member-uses/facts.js';
import { readMemberUses } from '../../../summary/member-uses/read-member-uses.js';
import type { SummaryStore } from '../../../summary/store.js';
import type { Use } from '../../../summary/summary.js';
import type { Callable } from '../../../summary/value.js';
import { NO_PROGRESS } from '../../../support/progress.js';
import { TemplateModel } from '../../../templates/template-model.js';
import type { ScopeOwner } from '../../../templates/views/view.js';
import type { Workspace } from '../../../workspace/workspace.js';
import { readTraces, type Traces } from './traces.js';

export interface SurveyOptions extends ScriptOptions {
  templateRoot?: string[];
}

/** All that is known of a project before anything is converted. It always takes in the whole root. */
export class Survey {
  readonly scripts: ScriptModel;
  readonly templates: TemplateModel;
  readonly memberUses: MemberUses;
  /** By file, with tests and ignored files, which use services like any other. */
  readonly traces = new Map<string, Traces>();
  /** The texts of the scripts that do not parse. */
  readonly unparsed = new Map<string, string>();
  /** By the key of a function: where it is handed to AngularJS, and what shows it as a controller. */
  readonly handovers = new Map<string, Use[]>();
  readonly owners = new Map<string, ScopeOwner[]>();

  constructor(
    readonly workspace: Workspace,
    store: SummaryStore,
    options: SurveyOptions,
  ) {
    const { host } = workspace;
    const outside = (options.paths ?? []).filter((one) => !isInside(host.root, host.resolve(one)));
    const hasOwn = outside.length === 0 || outside.length < options.paths!.length;
    const paths = [...(hasOwn ? ['.'] : []), ...outside];
    // A named file is read even where a search would pass over it.
    paths.push(...(options.paths ?? []).filter((one) => host.isFile(host.resolve(one))));
    this.scripts = linkScripts(workspace, store, {
      ...options,
      paths,
      ignore: [],
      readsViews: true,
    });
    this.templates = new TemplateModel(this.scripts, { paths, roots: options.templateRoot });
    const facts = this.readAll(findSources(host, paths).files, options);

    const { views, directives } = this.templates;
    const names = new Map(directives.all().map(({ view, name }) => [view as ScopeOwner, name]));
    const inMarkup = this.templates.elements().flatMap(({ controller }) => controller ?? []);
    const owners = [...new Set([...views.all, ...names.keys(), ...inMarkup])];
    for (const owner of owners)
      for (const callable of owner.controller?.members.callables ?? [])
        addTo(this.owners, keyOfCallable(callable), owner);
    const shown = owners.flatMap((owner) =>
      owner.controller
        ? { members: owner.controller.members, scope: owner.scope, directive: names.get(owner) }
        : [],
    );
    this.memberUses = new MemberUses(this.scripts, shown, facts);
    for (const use of [...this.scripts.files.values()].flatMap(({ uses }) => uses))
      for (const { declaration } of this.callablesOf(use))
        addTo(this.handovers, `${declaration.file}:${declaration.offset}`, use);
  }

  callablesOf({ target }: Pick<Use, 'target'>): Callable[] {
    return this.scripts.members
      .injectables(target)
      .flatMap((value) => (value.kind === 'callable' ? value.callable : []));
  }

  /** Returns the uses of members, read more thoroughly and in more files than the model does. */
  private readAll(
    files: readonly string[],
    { progress = NO_PROGRESS }: SurveyOptions,
  ): Map<string, ObjectUses[]> {
    const { host, builds } = this.workspace;
    const facts = new Map<string, ObjectUses[]>();
    const own = [...this.scripts.files.values()].flatMap(({ file, isLibrary }) =>
      isLibrary ? [] : file,
    );
    const all = [...new Set([...files, ...own])].filter((file) => !builds.isOutput(file));
    for (const [index, file] of all.entries()) {
      progress.show(index + 1, all.length, 'Following');
      const text = host.readOrEmpty(file);
      try {
        const analysis = analyzeSource(text, file, withHandRegistrations(this.workspace, file));
        this.traces.set(file, readTraces(analysis, file));
        facts.set(file, readMemberUses(analysis, file, true));
      } catch {
        this.unparsed.set(file, text);
      }
    }
    return facts;
  }
}

/** With `explicitOnly` the compiler would not see the registrations that are to be converted. */
export function withHandRegistrations(
  { builds }: Workspace,
  file: string,
): ReturnType<Workspace['builds']['for']> {
  const compilation = builds.for(file);
  return { ...compilation, settings: { ...compilation.settings, explicitOnly: false } };
}
