// The apps behind docs/from-decorators.md.
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { transform } from 'ng-next-transform';
import ts from 'typescript4';
import { ROOT } from '../support/compile.js';
import { Page } from '../support/page.js';

const TEXTS = {
  'angular-ts-decorators': 'Dr ada! marked ada ada started',
  'ng-metadata': 'staff Dr ada! Dr ada',
};

/** Builds as the users of both libraries do: with tsc, to ES5, and ng-next in front of it. */
class PageOfTsc extends Page {
  /** ng-metadata was written for RxJS 5, and Angular holds the name for 7. */
  load(request, importer) {
    return super.load(request.replace(/^rxjs\b/, 'rxjs5'), importer);
  }

  compile(filename) {
    const source = this.files[filename];
    const { code, warnings } =
      filename === 'theirs.ts'
        ? { code: source, warnings: [] }
        : transform(source, { filename, module: 'app' });
    expect(warnings).to.eql([]);
    const compiled = ts.transpile(code, {
      target: ts.ScriptTarget.ES5,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    });
    return `define(function (require, module, exports) {\n${compiled}\n});`;
  }
}

for (const [library, text] of Object.entries(TEXTS)) {
  describe(`an app that moves from ${library}`, () => {
    const read = (file) =>
      fs.readFileSync(path.join(ROOT, 'fixtures/migration', library, file), 'utf8');

    for (const stage of ['theirs.ts', 'mixed.ts', 'ours.ts']) {
      it(`shows the same page as ${stage}`, async () => {
        const page = new PageOfTsc({ html: read('page.html'), files: { [stage]: read(stage) } });
        try {
          page.load(stage);
          await page.until(() => page.element('button').length > 0);
          page.element('button')[0].click();
          await page.settle();
          expect([page.text(), page.errors]).to.eql([text, []]);
        } finally {
          page.close();
        }
      });
    }
  });
}
