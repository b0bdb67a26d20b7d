import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { checkJson, ngNext } from '../support/cli.js';
import { ROOT } from '../support/compile.js';
import { converted, convertsAlike } from '../support/convert.js';
import { createProject } from '../support/project.js';

const reasons = ({ left }) =>
  left.map(({ name, code, at }) => `${name} ${code} ${at.file}:${at.line}`);

describe('convert: a function that another file registers', () => {
  const PARTS = {
    'parts.js': `export function users(greeting) { return { all: function () { return greeting; } }; }
export function loud(suffix) { return function (text) { return text + suffix; }; }
export function stamp(users) { return { link: function (scope, element) { element.text(users.all()); } }; }`,
    'home.js':
      'export default function (users) { var vm = this; vm.get = function () { return users.all(); }; }',
    'index.js': "export * from './parts';",
    'index.html': '<p ng-controller="Home as vm">{{ vm.get() | loud }}</p><p stamp></p>',
  };
  const main = (more = '') => `import angular from 'angular';
import { loud, stamp, users } from './index';
import Home from './home';
angular.module('app', ['fixtures']).factory('users', users).filter('loud', loud).directive('stamp', stamp).controller('Home', Home);
${more}`;

  it('changes both files, and gives check nothing new', async () => {
    const result = await convertsAlike(
      { ...PARTS, 'main.js': main() },
      { kinds: ['modern', 'es5'] },
    );
    expect(result.converted).to.have.length(4);
    expect(result.files['main.js']).to.include(".service('users', users)");
    const flags = ['--templates', '--allow', 'greeting,suffix,fixtures'];
    expect(checkJson(result.folder, ...flags).diagnostics).to.eql([]);
  });

  it('leaves one that another file calls', () => {
    const result = converted({ ...PARTS, 'main.js': main("users('x');") });
    expect(reasons(result)).to.eql(['users used-otherwise main.js:5']);
  });

  it('leaves one whose registration is not among the paths', () => {
    const result = converted({ ...PARTS, 'main.js': main() }, 'parts.js', 'home.js');
    expect(result.left.map(({ code }) => code)).to.eql(Array(3).fill('outside-paths'));
    expect(result.converted.map(({ name }) => name)).to.eql(['Home']);
  });

  it('leaves one that an import cycle needs hoisted', () => {
    const result = converted({
      'home.js': "import './app';\nexport function Home() {}",
      'app.js':
        "import { Home } from './home';\nangular.module('app', []).controller('Home', Home);",
    });
    expect(reasons(result)).to.eql(['Home load-order app.js:2']);
  });

  it('converts a global only where a page shows that it loads first', () => {
    const files = {
      'a.js': 'function Home() {}',
      'b.js': "angular.module('app', []).controller('Home', Home);",
    };
    expect(reasons(converted(files))).to.eql(['Home load-order b.js:1']);
    const page =
      '<html ng-app="app"><script src="a.js"></script><script src="b.js"></script></html>';
    expect(converted({ ...files, 'index.html': page }).files['a.js']).to.equal('class Home {}');
  });

  it('converts a function in an exported list, and one that is registered by its own name', async () => {
    const result = await convertsAlike(
      {
        'users.js':
          "export default ['greeting', function (word) { return { all: function () { return word; } }; }];",
        'main.js': `import users from './users';
function Home(users) { this.get = function () { return users.all(); }; }
angular.module('app', ['fixtures']).factory('users', users).controller(Home.name, Home);`,
        'index.html': '<p ng-controller="Home as vm">{{ vm.get() }}</p>',
      },
      { kinds: ['modern'] },
    );
    expect(result.converted).to.have.length(2);
  });

  it('follows a service into a field that @Inject fills', async () => {
    const { files } = await convertsAlike({
      'app.js':
        "angular.module('app', []).factory('s', function () { var n = 4; return { get: function () { return n; } }; });",
      'user.ts': `import { Inject, Run } from 'ng-next';
@Run({ module: 'app' }) export class User { @Inject s; $execute() { report([0].map(this.s.get)); } }`,
    });
    expect(files['app.js']).to.include('this.get.bind(this)');
  });

  it('does not ask of AngularJS 1.5 what it cannot do with a class', () => {
    const result = converted({
      'bower.json': { dependencies: { angular: '~1.5.8' } },
      'app.js': `angular.module('app', [])
  .directive('late', function ($timeout) { return { link: function () { $timeout(); } }; })
  .component('card', { bindings: { n: '<' }, controller: function () { this.twice = this.n * 2; } });`,
    });
    expect(result.files['app.js'])
      .to.include('($timeout) => new LateDirective($timeout)')
      .and.to.include('this.link.bind(this)');
    expect(reasons(result).map((reason) => reason.split(' app.js')[0])).to.eql(['card prefilled']);
  });

  it('keeps a marker where ng-annotate is what annotates', () => {
    const { files } = converted({
      '.babelrc': { plugins: ['angularjs-annotate'] },
      'home.js': '/* @ngInject */\nexport function Home($http) {}',
      'app.js':
        "import { Home } from './home';\nangular.module('app', []).controller('Home', Home);",
    });
    expect(files['home.js']).to.match(/^\/\* @ngInject \*\/\nexport class Home/);
  });

  it('takes in what tests do with a service, and leaves the tests as they are', () => {
    const files = {
      'app.js':
        "angular.module('app', []).factory('s', function () { function a() {} return { a: a, b: function () { a(); } }; });",
      'app.spec.js':
        "it('x', inject(function (s) { spyOn(s, 'a'); }));\nangular.module('t', []).service('m', function () {});",
    };
    const result = converted(files).files;
    expect(result['app.js']).to.include('this._a()');
    expect(result['app.spec.js']).to.equal(files['app.spec.js']);
  });
});

describe('convert: what check finds', () => {
  const files = {
    'app.js': `angular.module('app', [])
  .directive('counted', function () {
    var count = 0;
    return { scope: {}, template: '{{ number }} {{ nmber }}', link: function (scope) { scope.number = ++count; } };
  })
  .controller('Home', function ($scope, $timeout) {
    $scope.load = function () { $timeout(done); function done() { $scope.ready = true; } };
  });`,
    'index.html':
      '<html ng-app="app"><counted></counted><p ng-controller="Home">{{ ready }} {{ redy }} {{ load() }}</p></html>',
  };
  const findingsIn = (folder) =>
    checkJson(folder, '--templates').diagnostics.map(
      ({ file, code, message }) => `${file} ${code} ${message}`,
    );

  for (const angular of ['1.8.3', '1.5.8']) {
    it(`is the same afterwards, for AngularJS ${angular}`, () => {
      const project = { ...files, 'bower.json': { dependencies: { angular } } };
      const before = findingsIn(createProject(project));
      expect(before.filter((one) => one.includes('unknown-name'))).to.have.length(2);
      expect(findingsIn(converted(project).folder)).to.eql(before);
    });
  }
});

describe('convert: TypeScript', () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    noUnusedLocals: true,
    experimentalDecorators: true,
    target: 'es2022',
    module: 'preserve',
    lib: ['es2022', 'dom'],
    types: ['angular'],
    skipLibCheck: true,
  };

  it('keeps the types, and leaves what would no longer pass tsc', () => {
    const result = converted({
      'tsconfig.json': { compilerOptions },
      'app.ts': `import angular from 'angular';

interface Cart { items: string[]; note?: string; add(item: string): number; size(): number }

angular.module('app').factory('cart', function ($log: ng.ILogService): Cart {
  const level = 'info';
  let last: string | undefined;
  const cart: Cart = {
    items: [],
    add(item) { last = item; log(level); return cart.items.push(item); },
    size: () => cart.items.length + (cart.note ?? '').length,
  };
  function log(kind: 'info'): void { $log[kind](last); }
  return cart;
});

angular.module('app').factory('narrow', function () {
  const found = document.querySelector('p');
  if (!found) throw new Error('none');
  return { text: () => found.textContent };
});
`,
    });
    expect(reasons(result)).to.eql(['narrow type-error app.ts:25']);
    expect(result.files['app.ts'])
      .to.include('class CartService implements Cart {')
      .and.to.include('constructor(private $log: ng.ILogService)')
      .and.to.include('private last: string | undefined;')
      .and.to.include("items: Cart['items'] = [];");
    execFileSync(process.execPath, [path.join(ROOT, 'node_modules/typescript/lib/tsc.js')], {
      cwd: result.folder,
    });
  });
});

describe('convert: the command', () => {
  const code = `angular.module('app', [])
  .service('a', function () {})
  .service('b', function () { leaked = 1; });
`;

  it('shows a diff, says what it leaves and why, and warns where nothing would compile', () => {
    const folder = createProject({ 'app.js': code });
    const { stdout, stderr, status } = ngNext(folder, 'convert');
    expect(status).to.equal(0);
    expect(stdout).to.include("+  .service('a', class A {})");
    expect(stderr)
      .to.include(
        'app.js:3:31 note: the service "b" is left alone: "leaked" is assigned but not declared',
      )
      .and.to.include('Would convert 1 unit in 1 file.')
      .and.to.include('no build was found that would compile app.js');
    expect(fs.readFileSync(path.join(folder, 'app.js'), 'utf8')).to.equal(code);
  });

  it('reports a file that does not parse or is not UTF-8, and goes on', () => {
    const latin = Buffer.from(
      "angular.module('app').service('c', function () { this.n = 'é'; });",
      'latin1',
    );
    const folder = createProject({ 'app.js': code, 'bad.js': 'function (', 'latin.js': latin });
    const { stdout, status } = ngNext(folder, 'convert', '--write', '--yes', '--format', 'json');
    const { diagnostics, converted: units } = JSON.parse(stdout);
    expect([status, diagnostics.map(({ file }) => file)]).to.eql([1, ['bad.js', 'latin.js']]);
    expect(units.map(({ name }) => name)).to.eql(['a']);
    expect(fs.readFileSync(path.join(folder, 'latin.js'))).to.eql(latin);
  });

  it('refuses an alias that is no name', () => {
    expect(
      ngNext(createProject({ 'app.js': code }), 'convert', '--controller-as', 'a.b').status,
    ).to.equal(2);
  });
});
