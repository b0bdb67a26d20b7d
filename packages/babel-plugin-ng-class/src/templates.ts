import type { BabelFile } from '@babel/core';
import {
  type Analysis,
  type Bundling,
  type Diagnostic,
  explain,
  type Linkage,
  NODE_LINK,
  type Plan,
  planTemplates,
  type TemplateLink,
  WEBPACK_LINK,
} from 'ng-next-core';

function linkFor({ opts }: BabelFile): TemplateLink | undefined {
  const caller = opts.caller?.name ?? '';
  if (caller === 'babel-loader') return WEBPACK_LINK;
  return /jest|register|babel\/node/.test(caller) ? NODE_LINK : undefined;
}

/** Babel cannot make a file depend on another, so each host needs its own way to the HTML. */
export function withTemplates(
  file: BabelFile,
  analysis: Analysis,
  linkage: Linkage,
  bundling: Bundling | undefined,
): { plan: Plan; diagnostics: Diagnostic[] } {
  const plan = analysis.planEdits(linkage);
  if (!bundling) return { plan, diagnostics: [] };
  const link = linkFor(file);
  const planned = planTemplates(analysis.facts.source, plan, bundling, link);
  // Scripts for script tags get their templates from `ng-next compile`.
  const isUnserved = !link && linkage !== 'global' && planned.request?.createsModule;
  if (!isUnserved) return planned;
  const warning = { ...explain('template-host'), node: file.ast.program.body[0] };
  return { ...planned, diagnostics: [...planned.diagnostics, warning] };
}
