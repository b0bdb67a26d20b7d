import { expect } from 'chai';
import { findSilenceComments } from '../../packages/ng-next-project/lib/silences/silence-comments.js';
import { checkMarked } from '../support/marked-cases.js';

describe('ng-next-ignore comments', () => {
  it('silence one code on one line of a script', () => {
    const report = checkMarked({
      'app.js': `const app = angular.module('app', []);
        // ng-next-ignore unknown-token -- the server's page provides it
        app.run(function (first) {});
        app.run(function (second) {}); // @error
        app.run(function (third) {}); // ng-next-ignore unknown-token
        app.run(function (fourth) {}); // @error
        /**
         * ng-next-ignore dependency-cycle, unknown-token
         */
        // Another comment.

        app.run(function (fifth) {});
        app.run(function (
          /* ng-next-ignore unknown-token */ sixth,
          seventh, // @error
        ) {});
        // ng-next-ignore dependency-cycle
        app.run(function (eighth) {}); // @error
        app.run(function (ninth) { return '// ng-next-ignore unknown-token'; }); // @error
        // We could write ng-next-ignore unknown-token here.
        app.run(function (tenth) {}); // @error`,
    });
    expect(report.silenced).to.equal(4);
  });

  it('get a warning if they name no code or a wrong one', () => {
    const { diagnostics } = checkMarked({
      'app.js': `const app = angular.module('app', []);
        /* ng-next-ignore */ // @warning
        app.run(function (first) {}); // @error
        /* ng-next-ignore unknown-tokn */ // @warning
        app.run(function (second) {}); // @error`,
    });
    expect(diagnostics[0]).to.include({ code: 'ignore-without-code', column: 9 });
    expect(diagnostics[2].fix).to.include('"unknown-token"');
  });

  const comment = '<!-- ng-next-ignore a-code -- why -->';
  for (const [what, text, first, last = first] of [
    ['the next line', `${comment}\n<p>{{a}}</p>\n<p>`, 2],
    ['its own line', `<p>\n<p>{{a}}</p> ${comment}\n<p>`, 2],
    ['a whole start tag', `${comment}\r\n\r\n<p a="1 > 0"\r\n  b="2">\r\n{{a}}`, 3, 4],
    ['a whole interpolation', `${comment}\r<b>{{ a +\r b }}\r{{c}}`, 2, 3],
    ['the next line of a template literal', `x = () => ({ template: \`${comment}\n<p>\`})`, 2],
    ['the next of several strings', `x = '${comment}' +\n'<p ' +\n'a="b">' +\n'<p>'`, 2, 3],
    ['nothing at the end', `<p>\n${comment}`, 3],
  ]) {
    it(`cover ${what} in HTML`, () => {
      const [found, ...others] = findSilenceComments(text, 'page.html', []);
      expect(found).to.deep.include({ codes: ['a-code'], first, last });
      expect(others).to.eql([]);
    });
  }
});
