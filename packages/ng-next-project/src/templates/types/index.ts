import { addTo, explainWith } from 'ng-next-core';
import type { Finding, Place } from '../../support/finding.js';
import { TEMPLATE_TYPE_DIAGNOSTICS } from '../../messages/template-types.js';
import { startOf } from '../../support/span.js';
import type { Progress } from '../../support/progress.js';
import type { Host } from '../../host/host.js';
import { UsageError } from '../../host/usage-error.js';
import type { LinkedTemplate, TemplateScope } from './bound.js';
import { ExpressionChecker } from './checker.js';
import { loadCompiler } from '../../host/typescript.js';
import { type TypeConfig, TypeConfigs } from './configs.js';
import { linkedTemplates } from './linked.js';
import type { TemplateModel } from '../template-model.js';
import { Programs } from './programs.js';
import { toFindings, type Verdict, verdictsOf } from './verdicts.js';

const explain = explainWith(TEMPLATE_TYPE_DIAGNOSTICS);
const TYPESCRIPT = /\.[cm]?tsx?$/;

const keyOf = ({ file, line, column }: Place): string => `${line}:${column}:${file}`;

/** `reported` holds the findings of the check of names, which are not told a second time. */
export function checkTemplateTypes(
  model: TemplateModel,
  reported: readonly Finding[],
  progress?: Pick<Progress, 'announce' | 'show'>,
): Finding[] {
  const { host } = model.files;
  const templates = linkedTemplates(model);
  const { groups, problems } = groupByConfig(host, templates);
  const programs = new Programs(host, (count) =>
    progress?.announce(`Reading the types of file ${count}`),
  );
  /** By the place of an expression, its findings in each use of its template. */
  const uses = new Map<string, Verdict[][]>();
  let done = 0;
  for (const [config, group] of groups) {
    const checker =
      config &&
      new ExpressionChecker(programs.create(config, group.flatMap(controllerFiles)), host);
    for (const { expressions } of group) {
      progress?.show(++done, templates.length, 'Checking the types of template');
      for (const expression of expressions) checker?.check(expression);
    }
    for (const expression of group.flatMap(({ expressions }) => expressions)) {
      const place = expression.source.spanAt(expression.program.start);
      addTo(
        uses,
        keyOf(place),
        checker ? verdictsOf(checker.check(expression).faults, expression.source) : [],
      );
    }
  }
  const taken = new Set(reported.map(keyOf));
  const verdicts = [...uses.values()].flatMap(inEveryUse);
  return [...problems, ...toFindings(verdicts.filter(({ place }) => !taken.has(keyOf(place))))];
}

/** A template that several controllers share may have parts that only one of them shows. */
function inEveryUse(uses: Verdict[][]): Verdict[] {
  return uses[0].flatMap((verdict) => {
    const alike = uses.map((use) => use.find(({ place }) => keyOf(place) === keyOf(verdict.place)));
    return alike.includes(undefined) ? [] : (alike.find((other) => other?.reason) ?? verdict);
  });
}

/** The files of a template's controllers, and after them those of the components that it uses. */
function controllerFiles({ expressions }: LinkedTemplate): string[] {
  const scopes = new Set<TemplateScope>(expressions.map(({ scope }) => scope));
  for (const { parent } of scopes) if (parent) scopes.add(parent);
  const declarations = [
    ...[...scopes]
      .flatMap(({ variables }) => [...variables.values()])
      .map((variable) => (variable.kind === 'controller' ? variable.declaration : undefined)),
    ...[...scopes]
      .flatMap(({ owners }) => owners.map(({ declaration }) => declaration))
      .filter((declaration) => TYPESCRIPT.test(declaration?.file ?? '')),
    ...expressions.map(({ binding }) => binding?.declaration),
  ];
  const files = new Set(declarations.flatMap((declaration) => declaration?.file ?? []));
  return [...files].filter((file) => !file.includes('node_modules'));
}

function groupByConfig(
  host: Host,
  templates: readonly LinkedTemplate[],
): {
  groups: Map<TypeConfig | undefined, LinkedTemplate[]>;
  problems: Finding[];
} {
  const configs = new TypeConfigs(host);
  const groups = new Map<TypeConfig | undefined, LinkedTemplate[]>();
  const problems = new Map<string, Finding>();
  const skip = (file: string, reason: string): void =>
    void problems.set(file, {
      ...explain('types-not-read', { reason }),
      ...startOf(file),
      subject: host.displayPath(file),
    });

  for (const template of templates) {
    const file = controllerFiles(template).at(0);
    const config = file === undefined ? undefined : configs.for(file);
    if (config?.problem) skip(config.file, config.problem);
    if (!config && file && TYPESCRIPT.test(file))
      skip(file, 'No tsconfig.json lies above this file.');
    addTo(groups, config, template);
  }
  if (![...groups.keys()].some(Boolean) && configs.nearest(host.root).length === 0) {
    // Without TypeScript, a config alone would not help.
    loadCompiler(host.root);
    throw new UsageError(
      '--templates types needs a tsconfig.json, and none lies above the controllers.\n' +
        'Fix: Add one, as with `npx tsc --init`, or pass --templates names.',
    );
  }
  return { groups, problems: [...problems.values()] };
}
