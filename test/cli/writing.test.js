import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { writeFiles } from '../../packages/ng-next-cli/lib/disk/write.js';
import { CLI, ngNext, ngNextWith } from '../support/cli.js';
import { createProject } from '../support/project.js';

const BEFORE = `app.run(['$q', function ($q) {}]);\n`;
const AFTER = `app.run(function ($q) {});\n`;
const read = (folder, file) => fs.readFileSync(path.join(folder, file), 'utf8');
const failureOf = (promise) =>
  promise.then(
    () => 'nothing',
    ({ message }) => message,
  );

describe('writing a file', () => {
  it('keeps the mode, and leaves a link a link', async () => {
    const folder = createProject({ 'real/a.js': 'old' });
    fs.chmodSync(path.join(folder, 'real/a.js'), 0o764);
    fs.symlinkSync('real/a.js', path.join(folder, 'a.js'));
    fs.symlinkSync('real/new.js', path.join(folder, 'dangling.js'));
    const names = ['a.js', 'dangling.js'];
    await writeFiles(names.map((name) => ({ file: path.join(folder, name), content: 'new' })));
    expect([read(folder, 'real/a.js'), read(folder, 'real/new.js')]).to.eql(['new', 'new']);
    expect(fs.statSync(path.join(folder, 'real/a.js')).mode & 0o777).to.equal(0o764);
    for (const name of names)
      expect(fs.lstatSync(path.join(folder, name)).isSymbolicLink()).to.equal(true);
  });

  it('does not reach a package through a hard link', async () => {
    const folder = createProject({ 'node_modules/lib/a.js': 'old' });
    fs.linkSync(path.join(folder, 'node_modules/lib/a.js'), path.join(folder, 'a.js'));
    await writeFiles([{ file: path.join(folder, 'a.js'), content: 'new' }]);
    expect(read(folder, 'node_modules/lib/a.js')).to.equal('old');
  });

  it('changes none of several files if one is read-only', async () => {
    const folder = createProject({ 'a.js': 'old', 'b.js': 'old' });
    fs.chmodSync(path.join(folder, 'b.js'), 0o444);
    const writes = ['a.js', 'b.js'].map((name) => ({ file: path.join(folder, name), content: '' }));
    expect(await failureOf(writeFiles(writes))).to.include('b.js was not written: it is read-only');
    expect([read(folder, 'a.js'), read(folder, 'b.js')]).to.eql(['old', 'old']);
    expect(fs.readdirSync(folder)).to.eql(['a.js', 'b.js', 'package.json']);
  });

  for (const home of ['node_modules/lib', 'bower_components/lib', 'vendor/lib']) {
    it(`refuses a link into ${home}`, async () => {
      const folder = createProject({ [`${home}/a.js`]: 'old', 'vendor/lib/.bower.json': {} });
      fs.symlinkSync(home, path.join(folder, 'src'));
      const failure = failureOf(writeFiles([{ file: path.join(folder, 'src/a.js'), content: '' }]));
      expect(await failure).to.include('installed package');
      expect(read(folder, 'src/a.js')).to.equal('old');
    });
  }
});

describe('a command that runs out of room', () => {
  const many = Array.from({ length: 100 }, (_, n) => `app.run(['a${n}', function (a${n}) {}]);`);
  const FILES = {
    'src/app.js': `var app = angular.module('app', []);\n${many.join('\n')}`,
    'known.json': { version: 1, findings: [] },
    'package.json': { description: 'word '.repeat(900), babel: { presets: [] } },
  };

  for (const [file, ...words] of [
    ['src/app.js', 'strip', 'src', '--write', '--yes'],
    ['known.json', 'check', 'src', '--baseline=known.json', '--update-baseline'],
    ['package.json', 'init', '--write'],
  ]) {
    it(`leaves ${file} whole, and says why ${words[0]} failed`, function () {
      if (process.platform === 'win32') this.skip();
      const folder = createProject(FILES);
      const list = () => fs.readdirSync(folder, { recursive: true });
      const [text, names] = [read(folder, file), list()];
      // A cap on the size of files cuts a write short, as a full disk does.
      const capped = ['-c', 'ulimit -f 2; exec "$@"', 'sh', process.execPath, CLI, ...words];
      const { status, stderr } = spawnSync('sh', capped, { cwd: folder, encoding: 'utf8' });
      expect(stderr).to.include(`${file} was not written: it would be larger`);
      expect(status).to.be.above(0);
      expect([read(folder, file), list()]).to.eql([text, names]);
    });
  }
});

describe('strip --write', () => {
  it('finishes the file in hand when it is interrupted, and starts no other', () => {
    const folder = createProject({ 'a.js': BEFORE, 'b.js': BEFORE });
    const preload = `import fs from 'node:fs';
      fs.fsyncSync = () => process.kill(process.pid, 'SIGINT');`;
    expect(ngNextWith({ preload }, folder, 'strip', '--write').signal).to.equal('SIGINT');
    expect([read(folder, 'a.js'), read(folder, 'b.js')]).to.eql([AFTER, BEFORE]);
    expect(fs.readdirSync(folder)).to.eql(['a.js', 'b.js', 'package.json']);
  });

  it('goes on after a read-only file, and fails', () => {
    const folder = createProject({ 'a.js': BEFORE, 'b.js': BEFORE });
    fs.chmodSync(path.join(folder, 'a.js'), 0o444);
    const { status, stdout } = ngNext(folder, 'strip', '--write', '--format=json');
    const { changes, leftAlone } = JSON.parse(stdout);
    expect(leftAlone).to.eql([{ file: 'a.js', reason: 'it is read-only' }]);
    expect(changes.map(({ file }) => file)).to.eql(['b.js']);
    expect([status, read(folder, 'a.js'), read(folder, 'b.js')]).to.eql([1, BEFORE, AFTER]);
  });

  it('follows no link to an ignored or an installed file', () => {
    const kept = ['old (copy)/a.js', 'node_modules/lib/b.js'];
    const folder = createProject({ [kept[0]]: BEFORE, [kept[1]]: BEFORE, 'src/c.js': BEFORE });
    for (const file of kept)
      fs.symlinkSync(`../${file}`, path.join(folder, 'src', path.basename(file)));
    const { status } = ngNext(folder, 'strip', 'src', '--write', '--ignore', 'old (copy)');
    expect([...kept, 'src/c.js'].map((file) => read(folder, file))).to.eql([BEFORE, BEFORE, AFTER]);
    expect(status).to.equal(0);
  });

  it('changes nothing while a config that may hold options does not parse', () => {
    const folder = createProject({ 'a.js': BEFORE, '.babelrc': '{ "plugins": ["ng-class" }' });
    const { status, stderr } = ngNext(folder, 'strip', '--write');
    expect(stderr).to.include('.babelrc').and.include('Nothing was changed');
    expect([status, read(folder, 'a.js')]).to.eql([1, BEFORE]);
  });
});
