import { createRequire } from 'node:module';
import path from 'node:path';
import Ajv from 'ajv6';
import { expect } from 'chai';
import { ngNext, ngNextWith } from '../support/cli.js';
import { createProject } from '../support/project.js';

const require = createRequire(import.meta.url);

const APP = `const app = angular.module('app', []);
app.run(['100%', function (a) {}]).run(['100%', function (b) {}]);
app.value('v', 1).value('v', 2);`;

/** The app lies in a folder of its repository. */
const create = (code = APP) =>
  path.join(createProject({ '.git/HEAD': '', 'web/a, b#.js': code }), 'web');
const sarifOf = (folder) => JSON.parse(ngNext(folder, 'check', '--format=sarif').stdout);

describe('check --format', () => {
  it('prints escaped workflow commands for github, with paths in the repository', () => {
    const { stdout, status } = ngNext(create(), 'check', '--format=github');
    const lines = stdout.trimEnd().split('\n');
    expect(lines[0]).to.match(
      /^::error file=web\/a%2C b#\.js,line=2,col=\d+,endColumn=\d+,title=ng-next unknown-token::.*"100%25".*%0AFix: /,
    );
    expect(lines[2]).to.match(/^::warning file=.*,line=3,/);
    expect(lines.at(-1)).to.equal('2 errors and 1 warning in 1 file.');
    expect(status).to.equal(1);
  });

  it('gives the end of each finding in JSON', () => {
    const [first] = JSON.parse(ngNext(create(), 'check', '--format=json').stdout).diagnostics;
    const { line, column, endLine, endColumn } = first;
    expect([line, endLine]).to.eql([2, 2]);
    expect(APP.split('\n')[1].slice(column - 1, endColumn - 1)).to.equal("'100%'");
  });

  it('takes the workspace for the repository where there is no .git', () => {
    const folder = createProject({ 'web/a.js': APP });
    const env = { GITHUB_WORKSPACE: folder };
    const { stdout } = ngNextWith({ env }, path.join(folder, 'web'), 'check', '--format=github');
    expect(stdout).to.include('::error file=web/a.js,');
  });

  it('prints a SARIF log whose fingerprints outlast moved lines', () => {
    const { version, runs } = sarifOf(create());
    const [{ tool, results }] = runs;
    expect(version).to.equal('2.1.0');
    expect(results.map(({ level, ruleIndex }) => [level, tool.driver.rules[ruleIndex].id])).to.eql([
      ['error', 'unknown-token'],
      ['error', 'unknown-token'],
      ['warning', 'registered-twice'],
    ]);
    const { artifactLocation, region } = results[2].locations[0].physicalLocation;
    expect([artifactLocation.uri, region.startLine]).to.eql(['web/a%2C%20b%23.js', 3]);

    const prints = (found) => found.map((result) => result.partialFingerprints['ngNextFinding/v1']);
    expect(new Set(prints(results)).size).to.equal(3);
    expect(prints(sarifOf(create(`\n\n${APP}`)).runs[0].results)).to.eql(prints(results));
  });

  it('prints a SARIF log that its schema accepts, with braces doubled', () => {
    const template = `app.component('a', { template: '<p ng-if="{{b}}">{{c | nothing}}</p>' });`;
    const { stdout } = ngNext(create(APP + template), 'check', '--format=sarif', '--templates');
    const log = JSON.parse(stdout);
    const ajv = new Ajv({ schemaId: 'auto', format: 'full' });
    ajv.addMetaSchema(require('ajv6/lib/refs/json-schema-draft-04.json'));
    const validate = ajv.compile(
      require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'),
    );
    expect(validate(log), ajv.errorsText(validate.errors)).to.equal(true);
    expect(validate({ ...log, runs: [{ ...log.runs[0], columnKind: 'bytes' }] })).to.equal(false);
    expect(log.runs[0].results.map(({ message }) => message.text).join()).to.include('{{{{ }}}}');
  });

  it('prints a SARIF log without results for a sound app', () => {
    expect(sarifOf(create(`angular.module('app', []);`)).runs[0].results).to.eql([]);
  });
});
