import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { BadConfig, Project } from 'ng-next-project';
import { checkJson, ngNext } from '../support/cli.js';
import { createProject, writeFiles } from '../support/project.js';

const CONFIG = 'ng-next.config.json';
const needs = (token) => `angular.module('app').run(function (${token}) {});\n`;
const TWICE = `angular.module('app').value('a', 1).value('a', 2);\n`;
const APP = `angular.module('app', []);\n`;
const read = (folder, file) => fs.readFileSync(path.join(folder, file), 'utf8');
const brief = (findings) =>
  findings.map(({ file, severity, code }) => `${path.basename(file)} ${severity} ${code}`);

describe(`check with ${CONFIG}`, () => {
  it('takes build options, and those of a build and of a flag before them', () => {
    const folder = createProject({
      [CONFIG]: { module: 'app', overrides: { lib: { names: { service: 'camel' } } } },
      'app.js': `${APP}import './lib/cart.js';\n${needs('cartService')}`,
      'lib/cart.js': 'export class CartService {}',
    });
    expect(checkJson(folder).diagnostics).to.eql([]);
    expect(checkJson(folder, '--module=other').status).to.equal(1);
    const plugin = ['ng-class', { names: { service: 'class' } }];
    writeFiles(folder, { '.babelrc': { plugins: [plugin] } });
    expect(brief(checkJson(folder).diagnostics)).to.eql(['app.js error unknown-token']);
  });

  it('takes its flags from there, in any folder of the project', () => {
    const check = { paths: ['src'], ignore: ['src/old'], allow: ['given'], templates: true };
    const folder = createProject({
      [CONFIG]: { check: { ...check, format: 'json' } },
      'src/app.js': APP + needs('given, lost'),
      'src/old/a.js': needs('old'),
      'tools/b.js': needs('tool'),
    });
    const report = JSON.parse(ngNext(path.join(folder, 'src/old'), 'check').stdout);
    expect(report.diagnostics.map(({ message }) => message).join()).to.match(/^[^"]*"lost"[^"]*$/);
    expect(report.templates.level).to.equal('names');
    expect(checkJson(folder, '--allow=lost').diagnostics).to.eql([]);
    expect(checkJson(folder, '.').errors).to.equal(2);
    const { stdout } = ngNext(folder, 'check', '--no-templates', '--format=text');
    expect(stdout).to.include('Templates were not checked');
  });

  it('raises, lowers and turns off rules, also by folder', () => {
    const folder = createProject({
      [CONFIG]: {
        rules: { 'registered-twice': 'error', 'unknown-token': 'warn' },
        overrides: { old: { rules: { 'unknown-token': 'off' } } },
      },
      'app.js': APP + TWICE + needs('lost'),
      'old/a.js': needs('gone'),
    });
    expect(brief(checkJson(folder).diagnostics)).to.eql([
      'app.js error registered-twice',
      'app.js warning unknown-token',
    ]);
  });

  it('uses its baseline, and keeps the entries of a rule that is off', () => {
    const check = { baseline: 'ci/known.json' };
    const folder = createProject({ [CONFIG]: { check }, 'app.js': APP + needs('lost') });
    ngNext(folder, 'check', '--update-baseline');
    const written = read(folder, 'ci/known.json');
    expect([checkJson(folder).errors, checkJson(folder, '--no-baseline').errors]).to.eql([0, 1]);
    writeFiles(folder, { [CONFIG]: { check, rules: { 'unknown-token': 'off' } } });
    ngNext(folder, 'check', '--update-baseline');
    expect(read(folder, 'ci/known.json')).to.equal(written);
  });

  it('fails on more warnings than --max-warnings allows', () => {
    const folder = createProject({ [CONFIG]: { check: { maxWarnings: 0 } }, 'a.js': APP + TWICE });
    const { status, stderr } = ngNext(folder, 'check');
    expect([status, stderr]).to.eql([1, 'ng-next found too many warnings (maximum: 0).\n']);
    const statusWith = (limit) => ngNext(folder, 'check', '--max-warnings', limit).status;
    expect(['1', '-1', '0', 'few', '1.5'].map(statusWith)).to.eql([0, 0, 1, 2, 2]);
  });

  for (const words of [['check'], ['strip'], ['compile', '.', '--out-dir=out']]) {
    it(`stops ${words[0]} at a wrong config, with its place and a fix`, () => {
      const config = '{\n  "rules": { "unknown-tokn": "off" }\n}';
      const { status, stderr } = ngNext(createProject({ [CONFIG]: config, 'a.js': APP }), ...words);
      expect(stderr).to.match(/^error: ng-next\.config\.json:2:14 .*\nFix: .*"unknown-token"\?\n$/);
      expect(status).to.equal(2);
    });
  }
});

describe(`the commands that write, with ${CONFIG}`, () => {
  const LISTED = `app.run(['$q', function ($q) {}]);`;

  it('strip follows the options and leaves ignored files alone', () => {
    const folder = createProject({
      [CONFIG]: { overrides: { b: { explicitOnly: true } }, check: { ignore: ['c'] } },
      ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}/x.js`, LISTED])),
    });
    const { changes } = JSON.parse(ngNext(folder, 'strip', '--format=json').stdout);
    expect(changes.map(({ file }) => file)).to.eql(['a/x.js']);
  });

  it('compile follows it, and --config and --module before it', () => {
    const folder = createProject({
      [CONFIG]: { module: 'shop', overrides: { 'src/admin': { module: 'admin' } } },
      'other.json': { module: 'other' },
      'src/a.js': 'export class AService {}',
      'src/admin/b.js': 'export class BService {}',
    });
    const modulesWith = (...flags) => {
      ngNext(folder, 'compile', 'src', '--out-dir=out', ...flags);
      const pattern = /"(shop|admin|other|flag)"/;
      return ['out/a.js', 'out/admin/b.js'].map((file) => pattern.exec(read(folder, file))[1]);
    };
    expect(modulesWith()).to.eql(['shop', 'admin']);
    expect(modulesWith('--config', CONFIG)).to.eql(['shop', 'admin']);
    expect(modulesWith('--config=other.json')).to.eql(['other', 'other']);
    expect(modulesWith('--module=flag')).to.eql(['flag', 'flag']);
  });
});

describe(`a Project with ${CONFIG}`, () => {
  it('follows the config and the baseline as they are edited', () => {
    const folder = createProject({ 'app.js': APP + needs('lost') });
    ngNext(folder, 'check', '--baseline=known.json', '--update-baseline');
    const project = new Project(folder);
    const after = (name, content) => {
      project.update([{ file: path.join(folder, name), text: JSON.stringify(content) }]);
      return brief(project.snapshot().diagnostics());
    };
    expect(brief(project.snapshot().diagnostics())).to.eql(['app.js error unknown-token']);
    expect(after(CONFIG, { rules: { 'unknown-token': 'warning' } })).to.eql([
      'app.js warning unknown-token',
    ]);
    expect(() => after(CONFIG, { rule: {} })).to.throw(BadConfig);
    expect(after(CONFIG, { check: { baseline: 'known.json' } })).to.eql([]);
    expect(after('known.json', [])).to.eql([
      'app.js error unknown-token',
      'known.json warning unreadable-config',
    ]);
  });
});
