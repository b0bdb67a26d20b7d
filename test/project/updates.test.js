// More runs, or other ones: UPDATES_RUNS=500 UPDATES_SEED=7 npx mocha --no-config test/project/updates.test.js
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { Project } from '../../packages/ng-next-project/lib/index.js';
import { createProject, writeFiles } from '../support/project.js';
import { FIRST_VERSIONS, FOLDERS, VERSIONS } from './changing-app.js';

const RUNS = Number(process.env.UPDATES_RUNS ?? 10);
const SEED = Number(process.env.UPDATES_SEED ?? 1);
const OPTIONS = { templates: 'names' };

const names = fc.constantFrom(...Object.keys(VERSIONS));
const texts = names.chain((name) =>
  fc.record({ name: fc.constant(name), text: fc.constantFrom(...VERSIONS[name]) }),
);
const steps = fc.oneof(
  { weight: 3, arbitrary: texts.map((one) => ({ does: 'save', ...one })) },
  { weight: 3, arbitrary: texts.map((one) => ({ does: 'type', ...one })) },
  { weight: 1, arbitrary: names.map((name) => ({ does: 'close', name })) },
  { weight: 1, arbitrary: names.map((name) => ({ does: 'delete', name })) },
  { weight: 1, arbitrary: fc.constantFrom(...FOLDERS).map((name) => ({ does: 'delete', name })) },
);

/** A project, with a record of what is on its disk and what an editor holds in place of that. */
class Session {
  saved = { ...FIRST_VERSIONS };
  unsaved = {};
  wasOpen = new Set();
  root = fs.realpathSync(createProject(this.saved, { bare: true }));
  project = new Project(this.root, OPTIONS);

  carryOut({ does, name, text }) {
    const file = path.join(this.root, name);
    if (does === 'type') this.wasOpen.add(name);
    if (does === 'type') this.unsaved[name] = text;
    else delete this.unsaved[name];
    if (does === 'save') writeFiles(this.root, { [name]: (this.saved[name] = text) });
    if (does === 'delete') {
      fs.rmSync(file, { recursive: true, force: true });
      for (const key of Object.keys(this.saved))
        if (`${key}/`.startsWith(`${name}/`)) delete this.saved[key];
    }
    return { file, text: this.unsaved[name] };
  }

  /** As for an editor that watches no files. */
  catchUp() {
    const { host } = this.project;
    const textOf = (file) => this.unsaved[host.displayPath(file)];
    this.project.update(host.findChanges().map((file) => ({ file, text: textOf(file) })));
  }

  /** Another project, which has all of that on its disk. */
  fresh() {
    const files = { ...this.saved, ...this.unsaved };
    return new Project(fs.realpathSync(createProject(files, { bare: true })), OPTIONS);
  }
}

function answersOf(project) {
  const model = project.snapshot();
  const { findings, templates, files, silenced } = model.faults();
  const uses = model.names
    .uses()
    .map(({ kind, name, span, resolution }) => ({ kind, name, span, resolution }));
  const answers = JSON.stringify({ findings, templates, files, silenced, uses });
  return JSON.parse(answers.replaceAll(JSON.stringify(project.host.root).slice(1, -1), ''));
}

describe('an updated project', () => {
  it(`gives the answers of a fresh one (${RUNS} runs, seed ${SEED})`, function () {
    this.timeout(RUNS * 30_000);
    const codes = new Set();
    const batches = fc.array(fc.array(steps, { minLength: 1, maxLength: 2 }), { minLength: 6 });
    const property = fc.property(batches, fc.boolean(), (all, isWatched) => {
      const session = new Session();
      session.project.snapshot().faults();
      for (const batch of all) {
        const changes = batch.map((step) => session.carryOut(step));
        const isInEditor = ({ does, name }) => /type|close/.test(does) || session.wasOpen.has(name);
        session.project.update(changes.filter((_, index) => isWatched || isInEditor(batch[index])));
        if (!isWatched) session.catchUp();
        const answers = answersOf(session.project);
        expect(answers).to.eql(answersOf(session.fresh()));
        for (const { code } of answers.findings) codes.add(code);
      }
    });
    fc.assert(property, { numRuns: RUNS, seed: SEED, includeErrorInReport: true });
    // Equal answers would prove little if the edits never broke anything.
    expect(codes.size).to.be.above(5);
  });

  it('reads only the file that changed', () => {
    const session = new Session();
    session.project.snapshot().faults();
    const change = session.carryOut({
      does: 'save',
      name: 'src/till.js',
      text: VERSIONS['src/till.js'][1],
    });
    const read = [];
    const { readFileSync } = fs;
    fs.readFileSync = (file, ...rest) => (read.push(file), readFileSync(file, ...rest));
    try {
      session.project.update([change]);
      const findings = session.project.snapshot().diagnostics(change.file);
      expect(findings.map(({ code }) => code)).to.eql(['unknown-token']);
    } finally {
      fs.readFileSync = readFileSync;
    }
    expect(read.filter((file) => String(file).startsWith(session.root))).to.eql([change.file]);
  });
});
