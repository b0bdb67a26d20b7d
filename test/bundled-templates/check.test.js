import { expect } from 'chai';
import { ngNext } from '../support/cli.js';
import { createProject } from '../support/project.js';
import { app, checks, PRESET } from '../support/checks.js';

const component = (template) => app(`app.component('aCard', { template: ${template} });`);
const project = (version, options = '') => ({
  'package.json': { devDependencies: { 'html-loader': version } },
  'webpack.config.js': `module.exports = { module: { rules: [{ loader: 'html-loader', ${options} }] } };`,
  'a.html': 'A',
});
const REQUIRED = `require('./a.html')`;

describe('a template that arrives as a module', () => {
  checks(
    'is a warning in a component, a directive and a state',
    {
      ...project('^5.1.0'),
      'app.js': `${component(`«template-is-module»${REQUIRED}`)}
        const template = ${REQUIRED};
        app.directive('bCard', () => ({ «template-is-module»template }));
        export const state = { url: '/', template: «template-is-module»${REQUIRED} };`,
    },
    { severity: 'warning', message: /\.default/ },
  );
  checks('is a warning for a namespace import, in any bundler', {
    'a.html': 'A',
    'app.js': `import * as markup from './a.html'; ${component('«template-is-module»markup')}`,
  });
  checks('is right by its default export, and in our decorators', {
    ...project('^5.1.0'),
    ...PRESET,
    'app.js': `import markup from './a.html'; ${component(`${REQUIRED}.default`)}
      app.component('bCard', { template: markup });
      @Component('c-card', { template: ${REQUIRED} }) class CCard {}`,
  });
  for (const [title, files] of Object.entries({
    'an old html-loader': project('^0.5.5'),
    'esModule: false': project('^5.1.0', 'options: { esModule: false }'),
    'a build that shows no such loader': { 'a.html': 'A' },
  }))
    checks(`is not suspected under ${title}`, { ...files, 'app.js': component(REQUIRED) });
});

describe('check with bundleTemplates', () => {
  it('does not miss a file that is left to the server', () => {
    const folder = createProject({
      'ng-next.config.json': { bundleTemplates: { external: ['/admin/'] } },
      'app.js': app(
        `app.component('aCard', { templateUrl: '/admin/a.html' }).component('bCard', { templateUrl: 'b.html' });`,
      ),
    });
    const { stdout } = ngNext(folder, 'check', '--templates');
    expect(stdout.match(/template-not-found.*/g).join())
      .to.include('b.html')
      .and.not.include('a.html');
  });
});
