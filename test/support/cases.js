import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/shared.js';

const isSource = (name) => /\.[jt]s$/.test(name);

function readFiles(folder, names) {
  return Object.fromEntries(
    names.map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]),
  );
}

function readCase(folder, name) {
  const inner = path.join(folder, name);
  const filename = isSource(name) ? name : 'main.ts';
  const files = isSource(name)
    ? readFiles(folder, [name])
    : readFiles(inner, fs.readdirSync(inner, { recursive: true }).filter(isSource));
  const expected = JSON.parse(/^\/\/ expect: (.*)/m.exec(files[filename])[1]);
  const html = `<div id="root">${expected.html ?? ''}</div>`;
  return { name, filename, files, options: {}, reports: [], ...expected, html, root: '#root' };
}

/** The cases in a folder of fixtures/cases, each as what `Page` takes, with what is expected of it. */
export function readCases(group) {
  const folder = path.join(ROOT, 'fixtures/cases', group);
  if (!fs.existsSync(folder)) return [];
  const isCase = (name) => isSource(name) || fs.existsSync(path.join(folder, name, 'main.ts'));
  return fs
    .readdirSync(folder)
    .filter(isCase)
    .map((name) => readCase(folder, name));
}
