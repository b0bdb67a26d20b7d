// Renames random symbols of an app in memory. After each, check must find nothing new, and renaming
// back must restore every byte. With --keep, the renames add up in a copy, for the app's own tests.
//   node bench/editor-renames.js <project> [folder to check] [--each 10] [--keep <folder>]
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { renameAt, RenameRefusal } from '../packages/ng-next-project/lib/ide/index.js';
import { applyEdits } from '../packages/ng-next-project/lib/support/edits.js';
import { Project } from '../packages/ng-next-project/lib/index.js';
import { seededRandom } from './planting.js';

const KINDS = ['member', 'binding', 'directive', 'filter', 'token', 'controller', 'state'];
const options = {
  each: { type: 'string' },
  keep: { type: 'string' },
  verbose: { type: 'boolean' },
};
const { values, positionals } = parseArgs({ allowPositionals: true, options });
const [given, ...paths] = positionals;
if (values.keep) fs.cpSync(given, values.keep, { recursive: true });
const project = new Project(fs.realpathSync(values.keep ?? given), { paths, templates: 'names' });
const { host } = project;
const random = seededRandom();

const findings = () =>
  project
    .snapshot()
    .faults()
    .findings.filter(({ code }) => code !== 'cannot-tell')
    .map(({ file, code }) => `${file} ${code}`)
    .sort()
    .join();

/** Gives the texts that the files had before. */
function apply(edits) {
  const before = new Map(edits.map(({ file }) => [file, host.readText(file)]));
  const editsOf = (file) => edits.filter((edit) => edit.file === file);
  project.update(
    [...before].map(([file, text]) => ({ file, text: applyEdits(text, editsOf(file)) })),
  );
  return before;
}

function tryRename({ name, declarations: [{ file, start }] }, count) {
  const clean = findings();
  const edits = renameAt(project, file, start, `${name}Zq${count}`);
  if (!edits) throw new RenameRefusal(name, 'it is not found where it is declared.');
  const before = apply(edits);
  if (findings() !== clean) return 'new findings';
  if (values.keep) {
    for (const one of before.keys()) fs.writeFileSync(one, host.readText(one));
    return 'renamed';
  }
  const growth = edits
    .filter((edit) => edit.file === file && edit.end <= start)
    .reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0);
  try {
    const back = apply(renameAt(project, file, start + growth, name));
    const isRestored = [...before, ...back].every(
      ([one]) => host.readText(one) === before.get(one),
    );
    return isRestored ? 'renamed' : 'not restored';
  } catch (error) {
    if (!(error instanceof RenameRefusal)) throw error;
    return `not restored: ${error.message}`;
  } finally {
    project.update(
      [...host.filesRead].filter((one) => host.unsavedTextOf(one)).map((one) => ({ file: one })),
    );
  }
}

const tally = {};
let count = 0;
for (const kind of KINDS) {
  tally[kind] = { renamed: 0, refused: 0, wrong: 0 };
  const tried = new Set();
  while (tried.size < Number(values.each ?? 10)) {
    const symbols = project
      .snapshot()
      .names.symbols()
      .filter(
        (one) =>
          one.kind === kind &&
          !one.isLibrary &&
          one.declarations.length > 0 &&
          !/Zq\d|^\$/.test(one.name) &&
          !tried.has(one.id),
      );
    if (symbols.length === 0) break;
    const symbol = symbols[random(symbols.length)];
    tried.add(symbol.id);
    try {
      const outcome = tryRename(symbol, ++count);
      tally[kind][outcome === 'renamed' ? outcome : 'wrong']++;
      if (outcome !== 'renamed')
        console.log(
          `WRONG ${kind} ${symbol.name} ${host.displayPlace(symbol.declarations[0])}: ${outcome}`,
        );
    } catch (error) {
      if (!(error instanceof RenameRefusal)) throw error;
      tally[kind].refused++;
      if (values.verbose) console.log(`${kind}: ${error.message}`);
    }
  }
}
console.table(tally);
