import { expect } from 'chai';
import { Project } from '../../packages/ng-next-project/lib/index.js';
import { codesOf, observeApp, readCase } from '../support/faults.js';
import { createProject } from '../support/project.js';

export const fromCase = (name) => readCase(`contracts/${name}`);

/** An app whose `<the-page>` has the markup as its template. `code` goes on from its module. */
export function pageWith(markup, code = '', controller = 'function () {}') {
  return {
    'page.html': markup,
    'main.js': `angular.module('app', [])
      .component('thePage', { templateUrl: 'page.html', controller: ${controller} })
      ${code}\n;`,
  };
}

export const ON_PAGE = { html: '<the-page></the-page>' };

export const clicking = (selector) => (page) => {
  page.element(selector).triggerHandler('click');
  return page.text();
};

export const typing = (selector, text) => (page) => {
  page.element(selector).val(text).triggerHandler('change');
  return page.text();
};

/** The check says nothing of the app, and AngularJS runs it without an error. */
export function staysSilent(title, files, run = ON_PAGE) {
  it(`is silent on ${title}`, async () => {
    expect(codesOf(files)).to.deep.equal([]);
    expect((await observeApp(files, run)).errors).to.equal('');
  });
}

/** Each finding with the text that it marks, and the text of its file after its edits. */
export function findingsOf(files) {
  const project = new Project(createProject(files, { bare: 'package.json' in files }), {
    paths: ['.'],
    templates: 'names',
  });
  return project
    .snapshot()
    .faults()
    .findings.map(({ code, severity, file, start, end, edits }) => {
      const text = files[project.host.displayPath(file)];
      const mended = edits?.reduceRight(
        (result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end),
        text,
      );
      return { code, severity, marked: text.slice(start, end), mended };
    });
}
