import { linkScripts, type ScriptOptions } from './model/scripts.js';
import { checkScripts } from './rules/script-rules.js';
import type { SummaryStore } from './summary/store.js';
import type { Finding } from './support/finding.js';
import { TEMPLATE_TYPE_DIAGNOSTICS } from './messages/template-types.js';
import { TEMPLATE_DIAGNOSTICS } from './messages/templates.js';
import { Silences } from './silences/silences.js';
import type { Progress } from './support/progress.js';
import type { Place } from './support/finding.js';
import type { Workspace } from './workspace/workspace.js';

export interface SearchOptions extends Omit<ScriptOptions, 'progress' | 'readsViews'> {
  templates?: 'names' | 'types';
  templateRoot?: string[];
}

export interface Faults {
  findings: Finding[];
  files: number;
  silenced: number;
  templates?: { level: 'names' | 'types'; checked: Place[]; unchecked: Place[] };
  /** Who injects what. */
  edges(): { from: string; to: string }[];
  /** Whether this run would have found a fault of that code in that file. */
  covers(fault: { file: string; code: string }): boolean;
}

/* eslint-disable @typescript-eslint/no-require-imports -- a run loads only what it was asked for */
const loadTemplates = (): typeof import('./rules/templates/index.js') =>
  require('./rules/templates/index.js');
const loadTypes = (): typeof import('./templates/types/index.js') =>
  require('./templates/types/index.js');
/* eslint-enable @typescript-eslint/no-require-imports */

/** Runs each check that the options ask for, and drops what comments silence. */
export function findFaults(
  workspace: Workspace,
  store: SummaryStore,
  paths: string[],
  options: SearchOptions,
  progress: Progress,
): Faults {
  const { templates: level, templateRoot: roots, ignore } = options;
  const markup = level && loadTemplates();
  const silences = new Silences(workspace.host);
  const sources = new Set<string>();
  const project = linkScripts(workspace, store, {
    ...options,
    paths,
    progress,
    readsViews: !!level,
  });
  for (const { file, text, comments, isLibrary } of project.files.values()) {
    if (isLibrary) continue;
    sources.add(file);
    silences.readScript(file, text, comments);
  }

  const model = markup && new markup.TemplateModel(project, { paths, ignore, roots });
  const found: Finding[] = [
    ...checkScripts(project),
    ...(model ? markup.checkTemplates(model) : []),
  ];
  if (model && level === 'types') {
    const { checkTemplateTypes } = loadTypes();
    for (const finding of checkTemplateTypes(model, found, progress)) found.push(finding);
  }

  const { checked = [], unchecked = [] } = model ? markup.coverageOf(model) : {};
  const read = new Set([...sources, ...[...checked, ...unchecked].map(({ file }) => file)]);
  return {
    ...silences.apply(found, read),
    files: sources.size,
    templates: level && { level, checked, unchecked },
    edges: () => project.injections.graph.ownEdges(),
    covers: ({ file, code }) =>
      wasSought(code, level) &&
      (read.has(file) || /^(unreadable-config|types-not-read)$/.test(code)),
  };
}

function wasSought(code: string, level: SearchOptions['templates']): boolean {
  if (code in TEMPLATE_TYPE_DIAGNOSTICS) return level === 'types';
  return level !== undefined || !(code in TEMPLATE_DIAGNOSTICS);
}
