import path from 'node:path';
import { expect } from 'chai';
import { Host } from 'ng-next-project/host';
import { withEnds } from '../../packages/ng-next-cli/lib/report/ends.js';
import { asGithub } from '../../packages/ng-next-cli/lib/report/github.js';
import { asSarif } from '../../packages/ng-next-cli/lib/report/sarif.js';
import { createProject } from '../support/project.js';

describe('where a finding ends', () => {
  let report;
  before(() => {
    const folder = createProject({ 'a.js': '\uFEFFa("😀",\r\n  b);' });
    const finding = { file: path.join(folder, 'a.js'), code: 'unknown-token', severity: 'error' };
    const places = [{ start: 2, end: 6 }, { start: 2, end: 12 }, {}];
    const findings = places.map((place) => ({
      ...finding,
      message: '',
      line: 1,
      column: 3,
      ...place,
    }));
    report = { findings: withEnds(findings, new Host(folder)), files: 1 };
  });

  it('is in the SARIF log, in UTF-16 units and just after the fault', () => {
    const { results } = JSON.parse(asSarif(report, '1')).runs[0];
    const start = { startLine: 1, startColumn: 3 };
    expect(results.map(({ locations }) => locations[0].physicalLocation.region)).to.eql([
      { ...start, endLine: 1, endColumn: 7 },
      { ...start, endLine: 2, endColumn: 4 },
      start,
    ]);
  });

  it('is in the commands for GitHub', () => {
    expect(asGithub(report).match(/col=.*?title/g)).to.eql([
      'col=3,endColumn=7,title',
      'col=3,endLine=2,title',
      'col=3,title',
    ]);
  });
});
