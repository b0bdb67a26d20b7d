import path from 'node:path';
import { expect } from 'chai';
import { ANGULAR } from '../../packages/ng-next-project/lib/libraries/angularjs.js';
import { createProject } from '../support/project.js';
import { scriptsOf, workspaceAt } from '../support/workspace.js';

const APP = { 'app.js': "angular.module('app', []);" };
const banner = (version) => `/**\n * @license AngularJS v${version}\n */`;
const tag = (source) => ({ 'index.html': `<script src="${source}"></script>` });
const listed = (angular) => ({ 'package.json': { dependencies: { angular } } });
const installed = (version) => ({ 'node_modules/angular/package.json': { version } });

function isSince16(files, options = {}) {
  const folder = createProject({ ...APP, ...files }, { bare: true });
  const { versions } = scriptsOf(workspaceAt(folder), ['.'], options);
  return versions.isAtLeast(ANGULAR, '1.6', path.join(folder, 'app.js'));
}

describe('the version of a library', () => {
  const SOURCES = {
    node_modules: installed,
    'a pinned dependency that is not installed': listed,
    Bower: (version) => ({
      'bower.json': { dependencies: { angular: '*' } },
      '.bowerrc': { directory: 'lib' },
      'lib/angular/.bower.json': { version },
    }),
    "Bower's resolutions": (version) => ({
      'bower.json': { dependencies: { angular: '^1.2.0' }, resolutions: { angular: version } },
    }),
    'a vendored copy': (version) => ({ 'vendor/angular.min.js': banner(version) }),
    'a CDN of libraries': (version) =>
      tag(`//cdn.example/ajax/libs/angularjs/${version}/angular.min.js`),
    'a CDN of packages': (version) => tag(`https://cdn.example/angular@${version}/angular.js`),
    'the name of a script': (version) => tag(`/static/angular-${version}.min.js`),
  };
  for (const [source, filesFor] of Object.entries(SOURCES))
    it(`is told by ${source}`, () => {
      expect(['1.5.11', '1.6.0'].map((one) => isSince16(filesFor(one)))).to.eql([false, true]);
    });

  it('is not guessed', () => {
    expect(isSince16({})).to.equal(undefined);
    expect(isSince16(listed('^1.5.0'))).to.equal(undefined);
    expect(isSince16(listed('latest'))).to.equal(undefined);
    expect(isSince16(tag('/static/2.4.0/angular.js'))).to.equal(undefined);
    const both = { ...listed('^1.5.0'), ...installed('1.8.3'), 'lib/angular.js': banner('1.5.8') };
    expect(isSince16(both)).to.equal(undefined);
  });

  it('is bounded by a range', () => {
    const answers = ['~1.5.8', '1.4.x', '^1.7.0'].map((one) => isSince16(listed(one)));
    expect(answers).to.eql([false, false, true]);
  });

  it('is that of the copy which the app imports', () => {
    const files = { 'app.js': "import 'angular';", 'old/angular.js': banner('1.2.0') };
    expect(isSince16({ ...files, ...installed('1.8.3') })).to.equal(true);
  });

  it('gives way to the version that is asked for', () => {
    expect(isSince16(installed('1.5.11'), { angular: '1.8' })).to.equal(true);
    expect(isSince16(installed('1.8.3'), { angular: '1.5' })).to.equal(false);
  });
});
