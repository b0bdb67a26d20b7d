// Counts the CPU time of the answers for one template after an edit, beyond linking the scripts.
// Usage: node bench/template-edit.js <app's root> <folder to check>
import fs from 'node:fs';
import {
  checkTemplates,
  TemplateModel,
} from '../packages/ng-next-project/lib/rules/templates/index.js';
import { scriptsOf, workspaceAt } from '../test/support/workspace.js';
import { seededRandom } from './planting.js';

const [root, folder] = process.argv.slice(2);
const ROUNDS = 40;

function timed(work) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [(user + system) / 1000, result];
}

const workspace = workspaceAt(fs.realpathSync(root));
const scripts = scriptsOf(workspace, [folder], { readsViews: true });
const link = () => new TemplateModel(scripts, { paths: [folder] });
const first = link();
checkTemplates(first);
const files = first
  .templates()
  .flatMap(({ template: { place } }) => (place.start === 0 ? place.file : []));

const random = seededRandom();
const rounds = Array.from({ length: ROUNDS }, () => {
  const file = files[random(files.length)];
  workspace.host.apply({ file, text: `${workspace.host.readText(file)} ` });
  const [linking, model] = timed(link);
  return { linking, answers: timed(() => checkTemplates(model, file))[0] };
});
for (const key of ['linking', 'answers']) {
  const times = rounds.map((round) => round[key]).sort((a, b) => a - b);
  console.log(
    `${key}: median ${times[ROUNDS / 2].toFixed(0)} ms, slowest ${times.at(-1).toFixed(0)} ms`,
  );
}
console.log(`all templates: ${timed(() => checkTemplates(link()))[0].toFixed(0)} ms`);
