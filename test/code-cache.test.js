import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { filesIn, folderOf } from '../scripts/build/packages.js';
import { createProject, writeFiles } from './support/project.js';

function install(more) {
  const files = {
    'bin/code-cache.js': fs.readFileSync(folderOf('ng-next-cli', 'bin/code-cache.js')),
    'main.js': "console.log(require('./bin/code-cache.js').load(require.resolve('./code.js')));",
    'code.js': "module.exports = 'old';",
  };
  const cwd = createProject({ ...files, ...more }, { bare: true });
  const run = () => String(execFileSync(process.execPath, ['main.js', 'check'], { cwd })).trim();
  return { cwd, run };
}

describe("the command's cache of compiled code", () => {
  it('is written once, and does not outlive a change that keeps the length', () => {
    const { cwd, run } = install();
    expect(run()).to.equal('old');
    const folder = path.join(cwd, 'node_modules/.cache');
    const identities = () =>
      filesIn(folder).map((name) => fs.statSync(path.join(folder, name)).ino);
    const written = identities();
    expect([written.length, run(), identities()]).to.eql([1, 'old', written]);
    writeFiles(cwd, { 'code.js': "module.exports = 'new';" });
    expect(run()).to.equal('new');
  });

  it('is done without where it cannot be written', () => {
    expect(install({ node_modules: 'a file' }).run()).to.equal('old');
  });
});
