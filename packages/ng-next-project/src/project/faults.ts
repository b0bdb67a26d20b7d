import type { CheckSettings } from 'ng-next-core';
import { TEMPLATE_TYPE_DIAGNOSTICS } from '../messages/template-types.js';
import { TEMPLATE_DIAGNOSTICS } from '../messages/templates.js';
import type { ScriptModel } from '../model/scripts.js';
import { checkScripts } from '../rules/script-rules.js';
import { Silences } from '../silences/silences.js';
import type { Finding, Place } from '../support/finding.js';
import type { Progress } from '../support/progress.js';
import type { TemplateModel } from '../templates/template-model.js';
import { loadTemplates, loadTypes, loadUnused } from './parts.js';

type Level = 'names' | 'types';

/** The compiler finds some of these, and the rules on templates find the rest. */
const FOUND_TWICE = 'binding-in-constructor';

export interface Faults {
  findings: Finding[];
  files: number;
  silenced: number;
  templates?: { level: Level; checked: Place[]; unchecked: Place[] };
  /** Who injects what. */
  edges(): { from: string; to: string }[];
  /** Whether this run would have found a fault of that code in that file. */
  covers(fault: { file: string; code: string }): boolean;
}

interface Checked {
  readonly options: CheckSettings;
  readonly scripts: ScriptModel;
  readonly templates: TemplateModel;
}

/** Runs the rules that the options ask for, drops what comments silence, and applies the config. */
export class FaultFinder {
  private ofScripts?: Finding[];
  private unused?: Finding[];

  constructor(
    private readonly model: Checked,
    private readonly progress: Progress,
  ) {}

  all(): Faults {
    const { scripts, options } = this.model;
    const level = options.templates || undefined;
    const found = this.run();
    if (level === 'types')
      for (const one of loadTypes().checkTemplateTypes(this.model.templates, found, this.progress))
        found.push(one);
    const { checked = [], unchecked = [] } = level
      ? loadTemplates().coverageOf(this.model.templates)
      : {};
    const sources = [...scripts.files.values()].flatMap(({ file, isLibrary }) =>
      isLibrary ? [] : file,
    );
    const read = new Set([
      ...sources,
      ...[...checked, ...unchecked, ...this.findUnused()].map(({ file }) => file),
    ]);
    return scripts.workspace.builds.projectConfigs.withRules({
      ...new Silences(scripts).apply(found, read),
      files: sources.length,
      templates: level && { level, checked, unchecked },
      edges: () => scripts.injections.graph.ownEdges(),
      covers: ({ file, code }) =>
        code === 'unused'
          ? options.unused === true
          : wasSought(code, level) &&
            (read.has(file) || /^(unreadable-config|types-not-read)$/.test(code)),
    });
  }

  /** Types are left out, since they need a program of all files. */
  in(file: string): Finding[] {
    const { scripts, options } = this.model;
    const found = this.run(file).filter((finding) => finding.file === file);
    const isRead =
      scripts.files.get(file)?.isLibrary === false ||
      found.some(({ code }) => code === 'unused') ||
      (options.templates &&
        this.model.templates.isReported(file) &&
        this.model.templates.templates(file).length > 0);
    const { findings } = new Silences(scripts).apply(found, isRead ? [file] : []);
    return scripts.workspace.builds.projectConfigs.applyRules(findings);
  }

  private run(file?: string): Finding[] {
    const { scripts, options } = this.model;
    this.ofScripts ??= checkScripts(scripts);
    const ofTemplates = options.templates
      ? loadTemplates().checkTemplates(this.model.templates, file)
      : [];
    // Where both find one fault, the whole project tells more than one file does.
    const keyOf = ({ code, start, file: where }: Finding): string => `${code} ${start} ${where}`;
    const known = new Set(ofTemplates.filter(({ code }) => code === FOUND_TWICE).map(keyOf));
    const ofScripts = this.ofScripts.filter((one) => !known.has(keyOf(one)));
    return [...ofScripts, ...ofTemplates, ...this.findUnused()];
  }

  private findUnused(): Finding[] {
    const { model } = this;
    return (this.unused ??= model.options.unused ? loadUnused().unused(model.templates) : []);
  }
}

function wasSought(code: string, level: Level | undefined): boolean {
  if (code in TEMPLATE_TYPE_DIAGNOSTICS) return level === 'types';
  return level !== undefined || !(code in TEMPLATE_DIAGNOSTICS || code === FOUND_TWICE);
}
