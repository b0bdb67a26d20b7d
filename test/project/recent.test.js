import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import * as ide from '../../packages/ng-next-project/lib/ide/index.js';
import { Project } from '../../packages/ng-next-project/lib/index.js';
import { ES5 } from '../language-server/apps.js';
import { createProject } from '../support/project.js';

const textsOf = ({ origin, targets } = {}) =>
  [origin, ...(targets ?? [])].map((span) => span && [span.file, span.start, span.end]);

describe('a question that follows a keystroke', () => {
  let root, project;
  before(() => {
    root = fs.realpathSync(createProject({ ...ES5, 'package.json': {} }, { bare: true }));
    project = new Project(root, { templates: 'names', keepsLastGood: true });
  });

  /** Types one key at each of many places, and counts the answers that came without linking. */
  function compare(name, key, quickly, anew) {
    const file = path.join(root, name);
    let early = 0;
    for (let at = 3; at < ES5[name].length; at += 11) {
      project.update([{ file }]);
      project.snapshot().diagnostics(file);
      project.update([{ file, text: ES5[name].slice(0, at) + key + ES5[name].slice(at) }]);
      const answer = quickly(file, at);
      if (!project.snapshot().isLinked) early++;
      expect(answer, `${name} at ${at}`).to.eql(anew(file, at));
    }
    return early;
  }

  it('gets the completions that a new model would give', () => {
    const labels = (offer) => offer && [offer.start, offer.items.map(({ label }) => label)];
    const early = compare(
      'app/card.html',
      'x',
      (file, at) =>
        labels(ide.completionsAt(ide.modelForCompletion(project, file, at + 1), file, at + 1)),
      (file, at) => labels(ide.completionsAt(project.snapshot(), file, at + 1)),
    );
    expect(early).to.be.above(2);
  });

  it('gets the definition that a new model would give', () => {
    const name = 'app/checkout.js';
    const offsetOf = (file) => project.host.readText(file).lastIndexOf('total') + 1;
    const early = compare(
      name,
      ' ',
      (file) =>
        textsOf(
          ide.definitionsAt(ide.modelForName(project, file, offsetOf(file)), file, offsetOf(file)),
        ),
      (file) => textsOf(ide.definitionsAt(project.snapshot(), file, offsetOf(file))),
    );
    expect(early).to.be.above(2);
  });
});
