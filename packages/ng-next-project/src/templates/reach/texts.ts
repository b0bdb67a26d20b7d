import { INSTALLED, isSource } from '../../host/files.js';
import { withoutCopies } from '../../host/find.js';
import type { Host } from '../../host/host.js';
import { codeOf, type Summary } from '../../summary/summary.js';
import { isHtml } from '../linking/html-files.js';
import type { TemplateModel } from '../template-model.js';
import { type Mentions, mentionsInMarkup, mentionsInScript, mentionsInText } from './mentions.js';

const LANGUAGES =
  `js jsx mjs cjs ts tsx mts cts coffee es6 vue json yml yaml xml svg html htm tpl tmpl
  ejs hbs mustache njk pug jade haml slim erb twig jinja j2 php cshtml aspx ascx master jsp jspf gsp ftl
  vm py rb java groovy scala kt cs go ex eex`.split(/\s+/);
const MANIFESTS = '**/{package,package-lock,bower,npm-shrinkwrap,pnpm-lock,*baseline*}.{json,yaml}';
const LARGEST = 2_000_000;

const ofSummaries = new WeakMap<Summary, Mentions>();
const inMarkup = (file: string, host: Host): Mentions => mentionsInMarkup(host.readOrEmpty(file));
const inText = (file: string, host: Host): Mentions => mentionsInText(host.readOrEmpty(file));

/** The mentions in each file of the checked packages, and in the libraries that were read. */
export function mentionsByFile({ scripts, files, parsed }: TemplateModel): Map<string, Mentions> {
  const { host } = scripts;
  const byFile = new Map<string, Mentions>();
  for (const summary of scripts.files.values()) {
    if (summary.failure || !isSource(summary.file)) continue;
    if (!ofSummaries.has(summary)) ofSummaries.set(summary, mentionsInScript(codeOf(summary)));
    byFile.set(summary.file, ofSummaries.get(summary)!);
  }
  const options = { ignore: [INSTALLED, MANIFESTS], skipsBuilt: true };
  const others = files.folders.flatMap((cwd) =>
    withoutCopies(host, cwd, host.glob([`**/*.{${LANGUAGES.join()}}`], { ...options, cwd })),
  );
  for (const file of [...files.all, ...others, ...scripts.files.keys()]) {
    if (byFile.has(file) || host.sizeOf(file) > LARGEST || scripts.workspace.builds.isOutput(file))
      continue;
    byFile.set(
      file,
      host.derive(file, isHtml(file) && !parsed.isOfServer(file) ? inMarkup : inText),
    );
  }
  return byFile;
}
