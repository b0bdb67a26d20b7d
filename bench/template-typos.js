// Plants typos in the linked HTML templates of an app, and counts those that the check finds.
// Usage: node bench/template-typos.js <app's root> <folder to check> [rounds] [--misses]
import fs from 'node:fs';
import path from 'node:path';
import { Project } from '../packages/ng-next-project/lib/index.js';
import { enterCopyOf, seededRandom } from './planting.js';

const [root, folder, rounds = 3] = process.argv.slice(2).filter((arg) => arg !== '--misses');

const ALIAS = String.raw`(?:\$ctrl|vm|ctrl|\w+(?:Ctrl|Vm|Controller))`;
const OPENING = String.raw`(?:\{\{|\bng-(?:click|change|submit|if|show|hide|disabled|model|bind)=")[\s!:]*`;

/** The places are found in the text, so that they owe nothing to what the check understands. */
const SITES = {
  member: new RegExp(String.raw`(?<=[^\w.$'-]${ALIAS}\.)[a-z]\w{3,}`, 'g'),
  'scope name': new RegExp(
    String.raw`(?<=${OPENING})(?!${ALIAS}\b|true|false|null)[a-z]\w{3,}`,
    'g',
  ),
  filter: /(?<=\{\{[^}]*[^|]\|\s*)[a-z]\w{3,}/g,
  element: /(?<=<)[a-z]+(?:-[a-z]+)+(?=[\s>/])/g,
  binding: /(?<=<[a-z]+-[a-z-]+\s+)(?!ng-|data-|aria-|class|style|id=)[a-z][a-z-]{3,}(?==)/g,
};

const random = seededRandom();

/** Swaps, drops, doubles or replaces a letter other than the first. */
function mistype(word) {
  const at = 1 + random(word.length - 2);
  const [before, letter, next, after] = [
    word.slice(0, at),
    word[at],
    word[at + 1],
    word.slice(at + 2),
  ];
  const middle = [next + letter, next, letter + letter + next, 'aeiou'[random(5)] + next][
    random(4)
  ];
  const typo = before + middle + after;
  return typo === word || /[^a-z]/i.test(letter + next) ? undefined : typo;
}

function check() {
  return new Project(process.cwd(), { paths: [folder], templates: 'names' }).snapshot().faults();
}

function plant(file, text) {
  const live = text.replace(/<!--[^]*?-->/g, (comment) => comment.replace(/./g, ' '));
  const sites = Object.entries(SITES).flatMap(([kind, pattern]) =>
    [...live.matchAll(pattern)].map((match) => ({ kind, word: match[0], at: match.index })),
  );
  const { kind, word, at } = sites[random(sites.length)] ?? {};
  const typo = word && mistype(word);
  fs.writeFileSync(file, typo ? text.slice(0, at) + typo + text.slice(at + word.length) : text);
  return typo ? [{ kind, file, typo, line: text.slice(0, at).split('\n').length }] : [];
}

const copy = enterCopyOf(root);
const files = check().templates.checked.flatMap(({ file, line, column }) =>
  /\.html?$/.test(file) && line + column === 2 ? [[file, fs.readFileSync(file, 'utf8')]] : [],
);
const counts = Object.fromEntries([...Object.keys(SITES), 'all'].map((kind) => [kind, [0, 0]]));
for (let round = 0; round < rounds; round++) {
  const typos = files.flatMap(([file, text]) => plant(file, text));
  const errors = check().findings.filter(({ severity }) => severity === 'error');
  for (const { kind, file, line, typo } of typos) {
    const isFound = errors.some(
      (error) => error.file === file && error.line === line && error.message.includes(typo),
    );
    for (const count of [counts[kind], counts.all])
      [count[0], count[1]] = [count[0] + isFound, count[1] + 1];
    if (!isFound && process.argv.includes('--misses'))
      console.log(`missed ${kind} ${typo} at ${path.relative(copy, file)}:${line}`);
  }
}
for (const [kind, [found, planted]] of Object.entries(counts))
  console.log(`${kind}: ${found} of ${planted} (${((100 * found) / (planted || 1)).toFixed(1)}%)`);
