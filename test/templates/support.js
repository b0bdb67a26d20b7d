import {
  checkTemplates,
  coverageOf,
  TemplateModel,
} from '../../packages/ng-next-project/lib/rules/templates/index.js';
import { expectMarkedFindings } from '../support/marked-cases.js';
import { createProject } from '../support/project.js';
import { scriptsOf, workspaceAt } from '../support/workspace.js';

/** Checks the templates of a folder in this process. Files in the report are relative to it. */
function checkFolder(folder, { paths = ['.'], roots = [], ...options } = {}) {
  const workspace = workspaceAt(folder, { module: 'app', ...options });
  const project = scriptsOf(workspace, paths, { ...options, readsViews: true });
  const model = new TemplateModel(project, { paths, roots, ignore: options.ignore });
  const report = { findings: checkTemplates(model), ...coverageOf(model) };
  const relative = (items) =>
    items.map((item) => ({
      ...item,
      file: workspace.host.displayPath(item.file),
    }));
  return {
    findings: relative(report.findings),
    checked: relative(report.checked),
    unchecked: relative(report.unchecked),
  };
}

export const check = (files, options) => checkFolder(createProject(files), options);

/** Holds the findings to the `@error` and `@warning` marks in the files. */
export function checkMarks(files, options) {
  const report = check(files, options);
  expectMarkedFindings(files, report.findings);
  return report;
}

export const doubtsOf = ({ findings }) =>
  findings.filter(({ code }) => code === 'cannot-tell').map(({ message }) => message);

/** An app whose component `<the-page>` has `page.html` as its template. */
export function pageWith(markup, controller = 'function () { this.name = 1; }', more = '') {
  return {
    'page.html': markup,
    'main.js': `var app = angular.module('app', []);
      app.component('thePage', { templateUrl: 'page.html', controller: ${controller} });
      ${more}`,
  };
}

const CARD = `app.component('userCard', { bindings: { userId: '<', label: '@title2' } });`;

/** The same, with a component `<user-card>`. */
export const withCard = (markup, more = '') => pageWith(markup, undefined, CARD + more);
