import { expect } from 'chai';
import { observeApp } from '../support/faults.js';
import { checkJson } from '../support/cli.js';
import { IS_ANGULAR_1_6 } from '../support/page.js';
import { createProject } from '../support/project.js';
import { IN_CODE, IN_JQUERY, twinsOf } from './examples.js';

const PROVIDERS = '$compileProvider, $controllerProvider, $httpProvider, $parseProvider';
const SERVICES =
  '$animate, $compile, $http, $interpolate, $interval, $q, $resource, $rootScope, $sce, $timeout';

/** Each line of `lines` is a function that the page can try. */
const programOf = (lines) => `angular.module('app', ['ngResource', 'ngAnimate'])
  .value('$httpBackend', angular.noop)
  .provider('trials', function (${PROVIDERS}) { this.$get = function (${SERVICES}) {
    const model = () => $compile('<input ng-model="a">')($rootScope).controller('ngModel');
    const failureOf = (promise) => {
      let code = 'none';
      promise.catch((error) => (code = /:(\\w+)/.exec(error.message)[1]));
      $rootScope.$digest();
      return code;
    };
    return [\n${lines.map((line) => `() => { ${line}; },`).join('\n')}\n];
  }; });`;
const FIRST_LINE = 12;

function attempt(trial) {
  try {
    return trial();
  } catch (error) {
    return error.message;
  }
}

const findingsOf = (files, ...flags) => checkJson(createProject(files), '.', ...flags).diagnostics;

/** One program has all the faulty lines and one all the mended, so that each is read and booted once. */
function provesAll(title, all, { manifest, libs = [] }) {
  const examples = all.filter(({ since }) => !IS_ANGULAR_1_6 || !/^1\.[78]/.test(since));
  describe(`what ${title} changed in code`, () => {
    const sides = [];
    before(async () => {
      for (const side of [0, 1]) {
        const files = { 'main.js': programOf(examples.map(({ code }) => twinsOf(code)[side])) };
        const { seen } = await observeApp(files, {
          libs: ['ngResource', 'ngAnimate', ...libs],
          observe: (page) => [...page.get('trials')].map(attempt),
        });
        sides.push({ seen, findings: findingsOf({ ...files, 'package.json': manifest }) });
      }
    });

    for (const [index, { since, code, faulty, mended }] of examples.entries())
      it(twinsOf(code)[0], () => {
        const found = sides[0].findings.filter(({ line }) => line === FIRST_LINE + index);
        expect(found.map(({ message }) => message.includes(`${title} ${since} `))).to.eql([true]);
        if (faulty instanceof RegExp) expect(sides[0].seen[index]).to.match(faulty);
        else expect(sides[0].seen[index]).to.equal(faulty);
        expect(sides[1].seen[index]).to.equal(mended);
      });

    it('is all that is reported', () => {
      expect(sides.map(({ findings }) => findings.length)).to.eql([examples.length, 0]);
    });
  });
}

provesAll('AngularJS', IN_CODE, { manifest: {} });
provesAll('jQuery', IN_JQUERY, { manifest: { dependencies: { jquery: '*' } }, libs: ['jQuery'] });
