// Renames or removes definitions in an app, leaves their uses behind, and counts those that become
// errors. The edits are unsaved text, so the app stays as it is.
// Usage: node bench/renames.js <app's root> <folder to check> [--most 15] [--lib …] [--misses]
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';
import { globSync } from 'tinyglobby';
import { Project } from '../packages/ng-next-project/lib/index.js';
import { seededRandom } from './planting.js';
import { findSites } from './rename-sites.js';

const REPEATED = { type: 'string', multiple: true };
const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { most: { type: 'string', default: '15' }, lib: REPEATED, misses: { type: 'boolean' } },
});
const root = fs.realpathSync(positionals[0]);
const folder = positionals[1];
const random = seededRandom();

const SKIPPED = [
  '**/{node_modules,bower_components,vendor,test,tests,server}/**',
  '**/*.{spec,test,min,d,stories}.*',
];
const COMMENT = /<!--[^]*?-->|(?<=^|\s)(\/\/.*|\/\*[^]*?\*\/)/g;

function readAll(pattern) {
  const files = globSync([pattern], {
    cwd: path.join(root, folder),
    ignore: SKIPPED,
    absolute: true,
  }).sort();
  const blank = (comment) => comment.replace(/./g, ' ');
  return new Map(
    files.map((file) => [
      file,
      fs
        .readFileSync(file, 'utf8')
        .replace(/^\uFEFF/, '')
        .replace(COMMENT, blank),
    ]),
  );
}

/** Near no name that a person would choose. */
const madeUpWord = () => Array.from({ length: 12 }, () => 'bcdfghjkqvwxz'[random(13)]).join('');

/** No two have the same name, or touch the same file. */
function sample(sites) {
  const rest = [...sites];
  const taken = new Set();
  const chosen = [];
  while (rest.length > 0 && chosen.length < Number(values.most)) {
    const [site] = rest.splice(random(rest.length), 1);
    const keys = [site.name, ...(site.edits ?? [site]).map(({ file }) => file)];
    // A registration is one small edit, and many apps keep them all in one file.
    if (taken.has(site.name) || (site.edits && keys.some((key) => taken.has(key)))) continue;
    for (const key of keys) taken.add(key);
    chosen.push(site);
  }
  return chosen;
}

/** Blanks `.component('name', …)`, if the name at that offset is the first argument of a call. */
function withoutCall(text, at, file) {
  const plugins = [
    /\.tsx?$/.test(file) ? 'typescript' : 'flow',
    'decorators-legacy',
    ...(file.endsWith('.ts') ? [] : ['jsx']),
  ];
  let found;
  traverseFast(parse(text, { sourceType: 'unambiguous', errorRecovery: true, plugins }), (node) => {
    if (node.arguments?.[0]?.start === at - 1 && node.callee.object) found = node;
  });
  const start = found && text.lastIndexOf('.', found.callee.property.start);
  return (
    found &&
    text.slice(0, start) + text.slice(start, found.end).replace(/./g, ' ') + text.slice(found.end)
  );
}

/** Every other registration is removed, and all the rest is renamed. */
function plant(sites) {
  const texts = new Map();
  const textOf = (file) => texts.get(file) ?? fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  sites
    .toSorted((a, b) => b.at - a.at)
    .forEach(({ name, file, at, edits }, index) => {
      const word = madeUpWord();
      for (const edit of edits ?? [])
        texts.set(edit.file, textOf(edit.file).replace(new RegExp(edit.pattern, 'g'), word));
      if (edits) return;
      const text = textOf(file);
      texts.set(
        file,
        (index % 2 === 1 && withoutCall(text, at, file)) ||
          text.slice(0, at) + word + text.slice(at + name.length),
      );
    });
  return [...texts].map(([file, text]) => ({ file, text }));
}

const project = new Project(root, { paths: [folder], templates: 'names', lib: values.lib });
const keyOf = ({ file, line, code, subject }) => [file, line, code, subject].join();
const errorsIn = (findings) => findings.filter(({ severity }) => severity === 'error');
const lettersOf = (name = '') => name.replace(/-/g, '').toLowerCase();
const before = new Set(errorsIn(project.snapshot().diagnostics()).map(keyOf));
console.log(`errors in the unchanged app: ${before.size}`);

/** The findings with those sites planted, and the sites whose name no new error is about. */
function measure(sites) {
  const changes = plant(sites);
  project.update(changes);
  const findings = project.snapshot().diagnostics();
  project.update(changes.map(({ file }) => ({ file })));
  const errors = errorsIn(findings).filter((one) => !before.has(keyOf(one)));
  const named = new Set(errors.map(({ subject }) => lettersOf(subject)));
  return { findings, missed: sites.filter(({ name }) => !named.has(lettersOf(name))) };
}

/** A warning about the name, or a doubt that lists it. */
function findingAbout(name, findings) {
  const bare = (word) => word.replace(/^\| |^<|>$|="…"$|^\$?\w+\.(?=\w+$)/g, '');
  const isAbout = (word = '') => word === name || lettersOf(bare(word)) === lettersOf(name);
  return findings.find(
    ({ subject, tokens = [] }) => isAbout(subject) || tokens.some(({ token }) => isAbout(token)),
  );
}

const total = [0, 0];
const allSites = findSites(readAll('**/*.{js,jsx,ts,tsx}'), readAll('**/*.html'));
for (const [kind, sites] of Object.entries(allSites).map(([key, all]) => [key, sample(all)])) {
  if (sites.length === 0) continue;
  const { findings, missed: unsure } = measure(sites);
  // One removal may take the only use of another with it, so those are tried again alone.
  const missed = unsure.filter(
    (site) => site.edits || findingAbout(site.name, findings) || measure([site]).missed.length > 0,
  );
  total[0] += sites.length - missed.length;
  total[1] += sites.length;
  console.log(`${kind}: ${sites.length - missed.length} of ${sites.length}`);
  for (const { name, file } of values.misses ? missed : []) {
    const { message } = findingAbout(name, findings) ?? {};
    console.log(`  missed ${name} of ${path.relative(root, file)}${message ? `: ${message}` : ''}`);
  }
}
console.log(`all: ${total[0]} of ${total[1]}`);
