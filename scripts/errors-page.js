import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { RUNTIME_ERRORS } from '../packages/ng-next/errors.js';
import { filesIn, folderOf, NODE_PACKAGES } from './build/packages.js';

/** A catalogue goes to the first section whose pattern matches `<package>/<name of the export>`. */
const SECTIONS = [
  {
    pattern: /^ng-next-core\//,
    title: 'While compiling',
    text: `The compiler gives these in every toolchain, and so does \`ng-next check\`. An error stops the build, and all errors of a file are reported at once. A warning is printed, and the build goes on. [Slips](slips.md) explains the warnings about code that does nothing.`,
  },
  {
    pattern: /^babel-/,
    title: 'From the Babel plugin',
    text: 'These appear where Babel cannot give TypeScript the meaning that `tsc` gives it.',
  },
  {
    pattern: /^ng-next-transform\//,
    title: 'From the bundler plugins',
    text: '`transform()` and `ng-next compile` give these too.',
  },
  {
    pattern: /^ng-next-project\/TEMPLATE_TYPE/,
    title: 'From the check of types in templates',
    text: '`ng-next check --templates types` gives these.',
  },
  {
    pattern: /^ng-next-project\/TEMPLATE/,
    title: 'From the check of templates',
    text: '`ng-next check --templates` gives these.',
  },
  {
    pattern: /^ng-next-(cli|project)\//,
    title: 'From the command line',
    text: 'Most of these need a view of the whole project, which only `ng-next check` has.',
  },
  {
    pattern: /^ng-next\//,
    title: 'In the browser',
    text: 'The runtime throws these, and a few of those above, where one file could not show the fault. Its messages are shorter, to keep bundles small.',
  },
];

/** Placeholders for a further sentence that not every message has, such as a suggestion. */
const OPTIONAL = /\{(hint|detail)\}|^\{fix\} | ?Did you mean \S+\?/g;

/** Every export named `…_DIAGNOSTICS` is a catalogue, so a new one needs no entry here. */
async function cataloguesOf(name) {
  const catalogues = [];
  for (const file of filesIn(folderOf(name, 'src'), /\.ts$/)) {
    const source = fs.readFileSync(folderOf(name, 'src', file), 'utf8');
    for (const [, exported] of source.matchAll(/^export const (\w+_DIAGNOSTICS)\b/gm)) {
      const built = await import(pathToFileURL(folderOf(name, 'lib', file.replace(/ts$/, 'js'))));
      catalogues.push({ id: `${name}/${exported}`, entries: built[exported] });
    }
  }
  return catalogues;
}

/** The sections that have any message, each with its rows. */
export async function errorSections() {
  const catalogues = [
    ...(await Promise.all(NODE_PACKAGES.map(cataloguesOf))).flat(),
    { id: 'ng-next/RUNTIME_ERRORS', entries: RUNTIME_ERRORS },
  ];
  const rowsOf = (section) =>
    catalogues
      .filter(({ id }) => SECTIONS.find(({ pattern }) => pattern.test(id)) === section)
      .flatMap(({ entries }) => Object.entries(entries))
      .map(([code, entry]) => ({ code, ...entry }))
      .sort((first, second) => (first.code < second.code ? -1 : 1));
  return SECTIONS.map((section) => ({ ...section, rows: rowsOf(section) })).filter(
    ({ rows }) => rows.length > 0,
  );
}

function cell(text) {
  return text
    .replace(OPTIONAL, '')
    .replace(/[<*$|_]/g, '\\$&')
    .replace(/\{(\w+)\}/g, '*$1*');
}

/** A message that reads the same in two sections stands in the first. */
function isRepeated(row, earlier) {
  return earlier.some(({ rows }) =>
    rows.some(
      ({ code, message, fix }) => code === row.code && message === row.message && fix === row.fix,
    ),
  );
}

function sectionText({ title, text, rows }, index, sections) {
  const own = rows.filter((row) => !isRepeated(row, sections.slice(0, index)));
  const lines = own.map(
    ({ code, severity, message, fix }) =>
      `| \`${code}\`${severity === 'warning' ? ' (warning)' : ''} | ${cell(message)} | ${cell(fix)} |`,
  );
  return `## ${title}\n\n${text}\n\n| Code | Meaning | Fix |\n| --- | --- | --- |\n${lines.join('\n')}`;
}

export async function errorsPage() {
  const text = `<!-- Made by \`npm run docs\` from the catalogue of messages in each package. -->

# Errors

Every message has a code, as in \`[ng-next:missing-member]\`, says what is wrong, and gives a fix. The words in italics stand for names from your code.

${(await errorSections()).map(sectionText).join('\n\n')}
`;
  return format(text, { ...(await resolveConfig(import.meta.filename)), parser: 'markdown' });
}
