// Plants unknown tokens in a copy of an app, removes imports that it needs, and counts the faults
// that become errors. The places are found in the text, so they owe nothing to the check.
// Usage: node bench/check-faults.js <app's root> <folder to check> [--entry, --allow, --lib …] [--misses]
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { checkScripts } from '../packages/ng-next-project/lib/rules/script-rules.js';
import { scriptsOf, workspaceAt } from '../test/support/workspace.js';
import { findSources, Host } from '../packages/ng-next-project/lib/host/index.js';
import { TESTS } from '../packages/ng-next-project/lib/host/files.js';
import { neededBareImports, neededBindings, tokensIn } from './check-sites.js';
import { enterCopyOf, seededRandom } from './planting.js';

const MOST = { tokens: 100, imports: 25 };

const REPEATED = { type: 'string', multiple: true };
const { positionals, values: flags } = parseArgs({
  allowPositionals: true,
  options: { entry: REPEATED, allow: REPEATED, lib: REPEATED, misses: { type: 'boolean' } },
});
const [root, folder] = positionals;
const random = seededRandom();

function sample(items, most) {
  const rest = [...items];
  return Array.from(
    { length: Math.min(most, rest.length) },
    () => rest.splice(random(rest.length), 1)[0],
  );
}

const madeUpWord = () => Array.from({ length: 12 }, () => 'bcdfghjkqvwxz'[random(13)]).join('');

enterCopyOf(root);
const originals = new Map(
  findSources(new Host(process.cwd()), [folder], [], TESTS).files.map((file) => [
    file,
    fs.readFileSync(file, 'utf8'),
  ]),
);
const blank = (text) => text.replace(/[^\n]/g, ' ');
const COMMENT = /(?<=^|\s)(\/\/(?!\s*@ngInject).*|\/\*(?![\s*]*@ngInject)[^]*?\*\/)/g;
const texts = new Map([...originals].map(([file, text]) => [file, text.replace(COMMENT, blank)]));

/** Makes all the edits at once, and counts those for which an error names one of their `names`. */
function measure(kind, edits) {
  if (edits.length === 0) return;
  for (const { file, at, old, planted = blank(old) } of edits.toSorted((a, b) => b.at - a.at)) {
    const text = fs.readFileSync(file, 'utf8');
    fs.writeFileSync(file, text.slice(0, at) + planted + text.slice(at + old.length));
  }
  const findings = checkScripts(scriptsOf(workspaceAt('.'), [folder], flags));
  for (const { file } of edits) fs.writeFileSync(file, originals.get(file));

  const errors = findings.filter(({ severity }) => severity === 'error');
  const named = new Set(errors.flatMap(({ message }) => message.match(/[\w$][\w$./-]*[\w$]/g)));
  const missed = edits.filter(({ names }) => !names.some((name) => named.has(name)));
  const doubted = new Set(findings.flatMap(({ tokens = [] }) => tokens.map(({ token }) => token)));
  const isDoubted = ({ names }) => names.some((name) => doubted.has(name));
  const doubts = missed.filter(isDoubted).length;
  console.log(`${kind}: ${edits.length - missed.length} of ${edits.length}, ${doubts} in doubt`);
  if (!flags.misses) return;
  for (const { cause, file, line } of doubts > 0
    ? findings.flatMap(({ causes = [] }) => causes)
    : [])
    console.log(`  cause: ${cause} at ${file}:${line}`);
  for (const edit of missed) {
    const line = texts.get(edit.file).slice(0, edit.at).split('\n').length;
    const place = `${path.relative('.', edit.file)}:${line}`;
    console.log(`  ${isDoubted(edit) ? 'in doubt' : 'missed'}: ${place} ${edit.old.slice(0, 80)}`);
  }
}

/** In a hybrid app, Angular has tokens and modules of its own. */
const isAngulars = (text) => text.includes('@angular/') && !/angular\s*\.module\(/.test(text);
const inAll = (find) =>
  [...texts].flatMap(([file, text]) =>
    isAngulars(text) ? [] : find(text).map((site) => ({ file, ...site })),
  );

measure(
  'unknown tokens',
  sample(inAll(tokensIn), MOST.tokens).map((site) => {
    const planted = madeUpWord();
    return { ...site, planted, names: [planted] };
  }),
);
measure('imports of names', sample(inAll(neededBindings), MOST.imports));
measure(
  'imports for effect',
  neededBareImports(texts, (imports) => sample(imports, Infinity)).slice(0, MOST.imports),
);
