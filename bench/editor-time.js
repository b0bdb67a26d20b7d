// Times the language server after a keystroke, against a cold `check --templates` of the same app.
//   node bench/editor-time.js <project> <folder to check> [--edits 1000]
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Project } from '../packages/ng-next-project/lib/index.js';
import { CLI } from '../test/support/cli.js';
import { LanguageClient } from '../test/support/language-client.js';
import { median } from './measure.js';
import { enterCopyOf, seededRandom } from './planting.js';
import { writeFiles } from '../test/support/project.js';

const SAMPLES = 15;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { edits: { type: 'string' } },
});
const [given, folder = '.'] = positionals;
const root = enterCopyOf(given);
writeFiles(root, { 'ng-next.config.json': { check: { paths: [folder] } } });

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Uses of members in templates, and of the app's tokens in scripts. */
function pickPlaces() {
  const random = seededRandom();
  const uses = new Project(root, { templates: 'names' })
    .snapshot()
    .names.uses()
    .filter(({ resolution }) => resolution.is === 'found' && !resolution.symbols[0].isLibrary);
  const pick = (kind, isTemplate) => {
    const all = uses.filter(
      (use) => use.kind === kind && use.span.file.endsWith('.html') === isTemplate,
    );
    return Array.from({ length: SAMPLES }, () => all[random(all.length)].span);
  };
  return { template: pick('member', true), script: pick('token', false) };
}

/** The server prints the size of its heap on a signal, after collecting garbage. */
const REPORTS_HEAP = `data:text/javascript,process.on('SIGUSR2', () => { gc(); console.error('heap', process.memoryUsage().heapUsed); })`;

async function heapOf(client) {
  client.stderr = '';
  client.process.kill('SIGUSR2');
  while (!/heap \d+\n/.test(client.stderr)) await new Promise((resolve) => setTimeout(resolve, 50));
  return `${(Number(/heap (\d+)/.exec(client.stderr)[1]) / 2 ** 20).toFixed(0)} MB`;
}

const places = pickPlaces();
const check = () =>
  timed(() => spawnSync(process.execPath, [CLI, 'check', '--templates'], { stdio: 'ignore' }));
const cold = median([await check(), await check(), await check()]);
const client = await LanguageClient.start({
  folders: [root],
  nodeFlags: ['--expose-gc', '--import', REPORTS_HEAP],
});
const insert = (file, at, text) =>
  client.type(file, client.textOf(file).slice(0, at) + text + client.textOf(file).slice(at));

/** Each makes a keystroke and asks. Completion follows a letter that is typed into the name. */
const QUESTIONS = {
  diagnostics: ({ file, end }) => insert(file, end, 'x').then(() => client.diagnostics(file)),
  completion: ({ file, end }) =>
    insert(file, end, 'x').then(() => client.ask('completion', file, end + 1)),
  definition: ({ file, start }) =>
    insert(file, 0, ' ').then(() => client.ask('definition', file, start + 1)),
};

await client.diagnostics(places.script[0].file);
const rows = {};
for (const [name, ask] of Object.entries(QUESTIONS)) {
  rows[name] = {};
  for (const [kind, spans] of Object.entries(places)) {
    const times = [];
    for (const span of spans) {
      const original = client.textOf(span.file);
      await client.type(span.file);
      await client.diagnostics(span.file);
      times.push(await timed(() => ask(span)));
      await client.type(span.file, original);
    }
    rows[name][`in a ${kind}`] =
      `${median(times).toFixed(0)} ms, 1/${(cold / median(times)).toFixed(0)}`;
  }
}
console.log(`A cold check of ${path.basename(path.resolve(given))} takes ${cold.toFixed(0)} ms.`);
console.table(rows);

const edits = Number(values.edits ?? 0);
const all = Object.values(places).flat();
for (let count = 0; edits > 0 && count <= edits; count++) {
  if (count % Math.ceil(edits / 4) === 0)
    console.log(`Heap after ${count} edits: ${await heapOf(client)}`);
  const { file } = all[count % all.length];
  await insert(file, 0, ' ');
  await client.diagnostics(file);
}
await client.stop();
