import type { ScriptModel } from '../model/scripts.js';
import type { Finding, Place } from '../support/finding.js';
import { checkMarkup, checkNames } from './checks/index.js';
import { unknownControllersOfViews } from './checks/unknown-controller.js';
import { Usage } from './checks/usage.js';
import { finding, toFindings } from './findings.js';
import { HtmlFiles, isHtml, type TemplateOptions } from './linking/html-files.js';
import { Links } from './linking/links.js';
import { Mentions } from './linking/mentions.js';
import { type Template, Templates } from './linking/templates.js';
import { isPage } from './markup/parse.js';
import { HOLE } from './markup/snippets.js';
import type { LinkedTemplate } from './model.js';
import { Compiler } from './scopes/compile.js';
import { ExpressionReader } from './scopes/readings.js';
import { Surroundings, Uses } from './scopes/uses.js';
import { type Showing, Walk } from './scopes/walk.js';
import { loadHtml, showAll } from './showings.js';
import { Registry } from './views/registry.js';

export interface Unchecked extends Place {
  reason: string;
  /** Its elements, attributes, filters and syntax were checked, but not all of its names. */
  partly: boolean;
}

export interface TemplateReport {
  findings: Finding[];
  checked: Place[];
  unchecked: Unchecked[];
  linked: LinkedTemplate[];
}

export function checkTemplates(project: ScriptModel, options: TemplateOptions): TemplateReport {
  const { workspace, host } = project.loader;
  const { evaluator, members, viewFacts: facts } = project;
  const readers = { evaluator, members };
  const registry = new Registry(facts, project.registry.entries, readers);
  const files = new HtmlFiles(workspace, options);
  const templates = new Templates(host, facts.symbols.start === '{{');
  const outside = loadHtml(files, templates);
  const links = new Links(facts, templates, files, readers, project.isAllowed);
  const expressions = new ExpressionReader(facts.symbols);
  const compiler = new Compiler(registry, expressions);
  const walk = new Walk(compiler, links, readers);
  const { showings, linked, blind } = showAll(registry, templates, links, walk, options.progress);

  for (const { place } of linked) outside.delete(place.file);
  const isReported = ({ file }: Place): boolean => !outside.has(file);
  const all = [...templates.all()];
  const own = all.filter(({ place }) => isReported(place));
  const everyUses = showings.map((showing) => new Uses(showing));
  const libraryFiles = [...project.files.values()].flatMap(({ file, isLibrary }) =>
    isLibrary ? file : [],
  );
  const context = {
    host,
    registry,
    vocabulary: facts.vocabulary,
    unread: [
      ...project.unread.modules,
      ...project.unread.files.map((file) => host.displayPath(file)),
    ],
    mentions: new Mentions(workspace, files.folders, libraryFiles),
    usage: new Usage(
      all.map((template) => compiler.of(template)),
      everyUses,
    ),
    isAllowed: project.isAllowed,
  };
  const surroundings = new Surroundings(
    everyUses,
    blind.flatMap(({ aliases, reach }) => (reach === 'isolate' ? [] : aliases)),
    all.some(({ source, refusal }) => !refusal && isPage(source.text)),
  );
  const { checked, unchecked } = coverage(own, showings);
  const strays = new Set(unchecked.flatMap(({ file }) => (isHtml(file) ? file : [])));
  const verdicts = [
    ...links.findings,
    ...expressions.faults,
    // Code that loads a template by itself often interpolates it before it compiles it.
    ...expressions.misplacedBraces.filter(({ file }) => !strays.has(file)),
    ...own.flatMap(beyondLimits),
    ...own.flatMap((template) => checkMarkup(compiler.of(template), template, context)),
    ...unknownControllersOfViews(evaluator, context),
    ...checkNames(everyUses, surroundings, context),
  ].filter((verdict) => isReported('code' in verdict ? verdict : verdict.place));

  const unlinked = links.unlinked.filter(isReported).map((one) => ({ ...one, partly: false }));
  return {
    findings: distinct(toFindings(verdicts)),
    checked,
    unchecked: distinct([...unchecked, ...unlinked]),
    linked: showings
      .filter(({ template }) => isReported(template.place))
      .map(({ template, expressions }) => ({
        place: template.place,
        expressions: expressions.filter(({ reading }) => !reading.isGuess && !reading.isTarget),
      })),
  };
}

function beyondLimits({ place, refusal, isBeyondLimits }: Template): Finding[] {
  return isBeyondLimits ? [finding('template-beyond-limits', place, { excess: refusal! })] : [];
}

function coverage(
  templates: Template[],
  showings: Showing[],
): Pick<TemplateReport, 'checked' | 'unchecked'> {
  const withScope = new Set(
    showings.flatMap(({ reached }) =>
      [...reached].flatMap(([one, isKnown]) => (isKnown ? one : [])),
    ),
  );
  const gapOf = (template: Template): string | undefined => {
    if (template.refusal) return template.refusal;
    if (!withScope.has(template)) return 'is tied to no controller, component or route';
    return template.source.text.includes(HOLE) ? 'is computed in part at run time' : undefined;
  };
  return {
    checked: templates.filter((template) => !gapOf(template)).map(({ place }) => place),
    unchecked: templates.filter(gapOf).map((template) => ({
      ...template.place,
      reason: `The template ${gapOf(template)}.`,
      partly: !template.refusal,
    })),
  };
}

function distinct<T>(items: T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
