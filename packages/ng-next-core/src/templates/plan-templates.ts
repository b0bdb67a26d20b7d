import path from 'node:path';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { call, literal, member } from '../plan/code.js';
import type { Edit, Expression, Load, Plan, Variable } from '../plan/plan.js';
import { isTypeScriptsCommonJs, linkageOf } from '../plan/runtime-link.js';
import type { Source } from '../source/source.js';
import { pathFrom } from '../support/paths.js';
import type { Site } from '../syntax/site.js';
import { enclosingStatement } from '../syntax/statements.js';
import { type Mentioned, readMentions } from './mentions.js';
import {
  type Bundling,
  FILL,
  isExternal,
  isFile,
  type Mention,
  packageAround,
  type TemplateRequest,
} from './request.js';
import { findSlots } from './slots.js';
import { withoutQuery } from './urls.js';

/** How a tool hands a script its templates. */
export interface TemplateLink {
  /** What the script loads, and the function of it to call. Its first call gets `argument`. */
  moduleFor(request: TemplateRequest): { source: string; name?: string; argument?: string };
  /** Where the tool follows a `require`: in `all` files, in those that are CommonJS, or nowhere. */
  requires: 'all' | 'commonjs' | 'none';
}

export interface TemplatePlan {
  plan: Plan;
  diagnostics: Diagnostic[];
  request?: TemplateRequest;
}

/** Two folders may each have a `./view.html`, so such a URL gives way to the path from the root. */
function keyOf(
  { kind, text, mayChange }: Mentioned,
  script: string,
  root: string,
): string | undefined {
  if (kind !== 'url' || !mayChange || !/^\.\.?\//.test(text)) return undefined;
  const file = path.join(path.dirname(script), withoutQuery(text));
  if (!isFile(file)) return undefined;
  return pathFrom(root, file).replaceAll('../', '_/') + text.slice(withoutQuery(text).length);
}

/** An `import` makes a script strict, and takes its variables out of the global scope. */
function canRequire(source: Source, plan: Plan, { requires }: TemplateLink): boolean {
  if (requires === 'none' || plan.loads.some(({ type }) => type !== 'require')) return false;
  const own = linkageOf(source, 'import');
  if (own) return own === 'require';
  return requires === 'all' && packageAround(source.file.filename!)?.type !== 'module';
}

function callAt(side: 'before' | 'after', site: Site, value: Expression): Edit {
  return { type: 'insert', side, site, statement: { type: 'expression', value } };
}

/** Loads the templates, and puts them in the cache before the script's own code runs. */
function linked(
  source: Source,
  plan: Plan,
  link: TemplateLink,
  request: TemplateRequest,
  creations: Site[],
): Plan {
  const { source: from, name = FILL, argument } = link.moduleFor(request);
  const isRequired = canRequire(source, plan, link);
  const variable: Variable = { hint: FILL };
  const loaded: Expression = { type: 'variable', variable };
  const fill = isRequired ? member(loaded, name) : loaded;
  const load: Load = isRequired
    ? { type: 'require', source: from, variable, asImport: isTypeScriptsCommonJs(source) }
    : { type: 'import', source: from, names: [{ imported: name, variable }] };

  const body = source.program.list('body');
  const first = body.find((statement) => !statement.is('ImportDeclaration'));
  const filling = argument === undefined ? call(fill) : call(fill, literal(argument));
  // A `require` may load AngularJS only further down, but has done so once a module is created.
  const retries = (isRequired ? creations : [])
    .map(enclosingStatement)
    .map((statement) =>
      callAt(statement.is('ReturnStatement') ? 'before' : 'after', statement, call(fill)),
    );
  return {
    variables: [...plan.variables, variable],
    loads: [
      ...plan.loads.filter(({ type }) => type !== 'empty-export'),
      { ...load, isUntyped: true },
    ],
    edits: [
      callAt(first ? 'before' : 'after', first ?? body.at(-1)!, filling),
      ...plan.edits,
      ...retries,
    ],
  };
}

/**
 * Adds what `bundleTemplates` needs to a file's plan. Without a `link`, a script of its own fills
 * the cache, and only relative URLs change.
 */
export function planTemplates(
  source: Source,
  plan: Plan,
  bundling: Bundling,
  link?: TemplateLink,
): TemplatePlan {
  const { filename: file, code } = source.file;
  // Both a bundler's plugin and the Babel plugin may have the option, from one config.
  if (file === undefined || code.includes(FILL)) return { plan, diagnostics: [] };
  const slots = findSlots(source);
  const { mentioned, computed } = readMentions(source, slots);
  const diagnostics = (bundling.include ? [] : computed)
    .filter(({ texts }) => !texts.every((text) => isExternal(text, bundling)))
    .map(({ site }) => diagnostic('template-computed', site));

  const renames = new Map<object, Edit>();
  const mentions = mentioned
    .filter(({ kind, text }) => kind !== 'url' || !isExternal(text, bundling))
    .map((one): Mention => {
      const { kind, text, isSure, site } = one;
      const key = keyOf(one, file, bundling.root);
      if (key) renames.set(site.node, { type: 'replace', site, value: literal(key) });
      const { line = 1, column = 0 } = site.node.loc?.start ?? {};
      return { kind, text, key, isSure, line, column: column + 1 };
    });
  const createsModule = slots.creations.length > 0;
  if (mentions.length === 0 && !createsModule) return { plan, diagnostics };

  const request = { file, bundling, mentions, createsModule };
  const renamed = { ...plan, edits: [...renames.values(), ...plan.edits] };
  return {
    plan: link ? linked(source, renamed, link, request, slots.creations) : renamed,
    diagnostics,
    request,
  };
}
