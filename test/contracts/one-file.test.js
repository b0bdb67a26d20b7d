import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { Project } from '../../packages/ng-next-project/lib/index.js';
import { ROOT } from '../support/compile.js';
import { createProject } from '../support/project.js';
import { fromCase } from './support.js';

describe('contracts: one file at a time', () => {
  for (const name of fs.readdirSync(path.join(ROOT, 'fixtures/cases/contracts')))
    it(`finds in each file of ${name} what a whole check does`, () => {
      const { files } = fromCase(name);
      const folder = createProject(files);
      const model = () => new Project(folder, { paths: ['.'], templates: 'names' }).snapshot();
      const each = Object.keys(files).flatMap((file) =>
        model().diagnostics(path.join(folder, file)),
      );
      expect(each).not.to.be.empty;
      expect(each).to.have.deep.members(model().diagnostics());
    });
});
