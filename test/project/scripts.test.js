import path from 'node:path';
import { expect } from 'chai';
import { linkScripts } from '../../packages/ng-next-project/lib/model/scripts.js';
import { checkScripts } from '../../packages/ng-next-project/lib/rules/script-rules.js';
import { SummaryStore } from '../../packages/ng-next-project/lib/summary/store.js';
import { createProject } from '../support/project.js';
import { workspaceAt } from '../support/workspace.js';

function open(files, storeOptions) {
  const workspace = workspaceAt(createProject(files));
  const { host } = workspace;
  const store = new SummaryStore(host, storeOptions);
  return {
    store,
    link: () => linkScripts(workspace, store, { readsViews: true }),
    edit: (name, text) => host.apply({ file: host.resolve(name), text }),
    textAt: ({ file, start, end }) => host.readText(file).slice(start, end),
  };
}

const APP = {
  'app.js': `import './cart'; import './states';
    angular.module('app', []).run(['cart', function (cart) {}]);`,
  'cart.js': `export class Cart { total = 0; add() { this.count = 1; } } angular.module('app').service('cart', Cart);`,
  'states.js': `const home = { name: 'home', controller: function (cart) {}, template: 'a' };
    angular.module('app').provider('$state', { $get() {} }).config(($stateProvider) => $stateProvider.state('away', home));`,
};

describe('the summaries of scripts', () => {
  it('are plain data, which linking and checking leave as it is', () => {
    const project = open(APP);
    const summaries = [...project.link().files.values()];
    const data = () => summaries.map((summary) => ({ ...summary, compilation: undefined }));
    const before = structuredClone(data());
    const model = project.link();
    checkScripts(model);
    model.names.uses();
    expect([...model.files.values()]).to.have.ordered.members(summaries);
    expect(structuredClone(data())).to.deep.equal(before);
    expect(summaries.every(Object.isFrozen)).to.equal(true);
  });

  it('are made again only for a file whose text changed', () => {
    const project = open(APP);
    project.link();
    project.edit('app.js', APP['app.js']);
    project.edit('cart.js', APP['cart.js'].replace("'cart'", "'basket'"));
    const codes = checkScripts(project.link()).map(({ code }) => code);
    expect(codes).to.deep.equal(['unknown-token', 'unknown-token']);
    expect(project.store.reads).to.equal(4);
  });

  for (const [keepsLastGood, codes] of [
    [true, ['unreadable']],
    [false, ['cannot-tell', 'unreadable']],
  ]) {
    it(`${keepsLastGood ? 'can keep' : 'otherwise drop'} the facts of a file that does not parse`, () => {
      const project = open(APP, { keepsLastGood });
      project.link();
      for (const typed of ['this.', 'this..']) {
        project.edit('cart.js', `${APP['cart.js']} ${typed}`);
        expect(checkScripts(project.link()).map(({ code }) => code)).to.deep.equal(codes);
      }
    });
  }

  it('say where each member is declared', () => {
    const project = open(APP);
    const { members, registry } = project.link();
    const { sites } = members.ofController(
      registry.entries.find(({ name }) => name === 'cart').target,
    );
    expect([...sites.values()].flat().map(project.textAt)).to.have.members([
      'total',
      'add',
      'count',
    ]);
  });
});

describe('the names of scripts', () => {
  const FILES = {
    'lib.js': `angular.module('lib', []).provider('cart', { $get() {} }).filter('money', () => String)
      .controller('Home', function () {}).component('userCard', {});`,
    'app.ts': `import { Inject } from 'ng-next'; import './lib';
      const NAME = 'cart';
      class Till { @Inject('cart') basket; static $inject = [NAME]; constructor(a) {} }
      angular.module('app', ['lib']).service('till', Till).value('x' + location.hash, 1)
        .config(['cartProvider', (a) => {}])
        .run((cart: any, moneyFilter, crat, xyz) => {})
        .run(['$injector', '$filter', '$controller', ($injector, $filter, $controller) => {
          $injector.get('till'); $filter('money'); $controller('Home as vm');
        }]);`,
  };

  it('are each resolved, with the text that spells them', () => {
    const project = open(FILES);
    const uses = project
      .link()
      .names.uses()
      .filter(({ name }) => name[0] !== '$');
    const told = uses.map(
      ({ kind, name, span, spelling, resolution }) =>
        `${project.textAt(span)}: ${spelling} ${kind} ${name} ${resolution.is}`,
    );
    expect(told).to.deep.equal([
      'cart: exact token cart found',
      'NAME: indirect token cart found',
      'lib: exact module lib found',
      'cart: exact token cart found',
      'cart: parameter token cart found',
      'money: parameter filter money found',
      'crat: parameter token crat missing',
      'xyz: parameter token xyz unknown',
      'till: exact token till found',
      'money: exact filter money found',
      'Home: exact controller Home found',
    ]);
    expect(uses[6].resolution.suggestion).to.equal('cart');
    expect(project.textAt(uses[7].resolution.causes[0].origin)).to.equal('location');
  });

  it('lead to symbols that know their declarations', () => {
    const project = open(FILES);
    const own = project
      .link()
      .names.symbols()
      .filter(({ isLibrary }) => !isLibrary);
    expect(
      own.map(({ id, declarations }) => `${id} ${declarations.map(project.textAt)}`),
    ).to.have.members([
      'token:cart cart',
      'token:till till',
      'filter:money money',
      'directive:userCard userCard',
      'controller:Home Home',
      'module:lib lib',
      'module:app app',
    ]);
    expect(project.textAt(own.find(({ name }) => name === 'till').definition)).to.match(
      /^class Till .*}$/,
    );
  });
});

describe('a fault of ours while linking', () => {
  it('names its file, and the rest are checked', () => {
    const project = open({ ...APP, 'other.js': `angular.module('app').run(function (till) {});` });
    const [{ target }] = [...project.link().files.values()].find(({ file }) =>
      file.endsWith('app.js'),
    ).uses;
    (target.injectable ?? target.callable).fields = [null];
    const told = checkScripts(project.link()).map(
      ({ file, code }) => `${path.basename(file)} ${code}`,
    );
    expect(told).to.deep.equal(['app.js internal-fault', 'other.js unknown-token']);
  });
});

describe('a finding in a script', () => {
  it('has a span, a subject, and edits that mend it', () => {
    const files = {
      'package.json': { main: 'app.js' },
      'webpack.config.js': `module.exports = { entry: './app.js' };`,
      'app.js': `import angular from 'angular';\nangular.module('app', []).run(['cart', '$lgo', (a, b) => {}]);`,
      'cart.js': `import angular from 'angular'; angular.module('app').value('cart', 1);`,
    };
    const project = open(files);
    const findings = checkScripts(project.link());
    expect(findings.map((one) => [one.code, one.subject, project.textAt(one)])).to.deep.equal([
      ['not-loaded', 'cart', "'cart'"],
      ['unknown-token', '$lgo', "'$lgo'"],
    ]);
    expect(path.basename(findings[0].related[0].span.file)).to.equal('cart.js');
    const mended = findings
      .flatMap(({ edits }) => edits)
      .reduceRight(
        (code, { start, end, text }) => code.slice(0, start) + text + code.slice(end),
        files['app.js'],
      );
    project.edit('app.js', mended);
    expect(checkScripts(project.link())).to.deep.equal([]);
  });
});
