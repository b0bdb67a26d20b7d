import { expect } from 'chai';
import { app, checks } from '../support/checks.js';
import { checkJson } from '../support/cli.js';
import { createProject } from '../support/project.js';

const times = (count, make, between = '\n') =>
  Array.from({ length: count }, (_, index) => make(index)).join(between);
const MISSING = `app.run([«unknown-token»'nothing', (a) => a]);`;

const foundWithTemplates = (files) =>
  checkJson(createProject(files), '.', '--templates').diagnostics.map(
    ({ file, line, code }) => `${file}:${line} ${code}`,
  );

describe('a name that is computed', () => {
  const gives = (title, code, others = {}) =>
    checks(title, {
      ...others,
      'app.ts': app(`${code}\napp.run((shopCart, «unknown-token»shopCrat) => {});`),
    });

  gives(
    'by an imported helper',
    `import { nameOf } from './names'; app.value(nameOf('Cart'), 1);`,
    {
      'names.js': `export function nameOf(word) { return 'shop' + word; }`,
    },
  );
  gives(
    'by an enum of another file',
    `import { Names } from './names'; app.value(Names.Cart, 1);`,
    {
      'names.ts': `export enum Names { Cart = 'shopCart' }`,
    },
  );
  gives(
    'by a namespace of a module',
    `import { Names } from './names'; app.value(Names.cart, 1);`,
    {
      'names.ts': `export namespace Names { export const cart = 'shopCart'; }`,
    },
  );
  gives(
    'from JSON',
    `import all from './all.json'; for (const key in all) app.value(key, all[key]);`,
    {
      'all.json': { shopCart: 1 },
    },
  );
  gives(
    'by a loop with an index',
    `const all = ['Cart']; for (let i = 0; i < all.length; i++) app.value('shop' + all[i], 1);`,
  );
  gives(
    'from a split string',
    `'Cart Till'.split(' ').forEach((word) => app.value(\`shop\${word}\`, 1));`,
  );
  gives(
    'from destructured items',
    `[{ name: 'shopCart' }].forEach(({ name }) => app.value(name, 1));`,
  );
  gives(
    'from entries and a spread',
    `const one = { shopCart: 1 }; for (const [key, value] of Object.entries({ ...one })) app.value(key, value);`,
  );
  gives(
    'by a helper whose name another file uses too',
    `function add(name) { app.value(name, 1); } add('shopCart');`,
    {
      'other.js': `function add(item) {} export const sum = (x) => add(x);`,
    },
  );

  gives(
    'by a mapped list',
    `const all = ['Cart'].map((word) => 'shop' + word); all.forEach((name) => app.value(name, 1));`,
  );
  gives('by an enum that tsc has compiled', `app.value(Names.Cart, 1);`, {
    'names.js': `var Names; (function (Names) { Names['Cart'] = 'shopCart'; })(Names || (Names = {}));`,
  });
  gives('by a list that another script adds to', `NAMES.forEach((name) => app.value(name, 1));`, {
    'names.js': `var NAMES = ['till'];`,
    'more.js': `NAMES.push('shopCart');`,
  });
  gives(
    'by an object that another module adds to',
    `import { all } from './all'; import './more'; for (const key in all) app.value(key, 1);`,
    {
      'all.js': `export const all = { till: 1 };`,
      'more.js': `import { all } from './all'; all.shopCart = 2;`,
    },
  );
  gives(
    'by a list with an item that is assigned',
    `const all = ['till']; all[1] = 'shopCart'; all.forEach((name) => app.value(name, 1));`,
  );

  checks(
    'is in doubt where a helper changes its parameter',
    app(
      `function add(name) { name = name + 'Cart'; app.value(name, 1); } add('shop'); app.run((«cannot-tell»shopCart) => {});`,
    ),
  );
  checks(
    'excuses only the names that fit it',
    app(
      `app.value('shop' + location.hash, 1).run((«cannot-tell»shopCart, «unknown-token»till) => {});`,
    ),
  );
  checks(
    'is in doubt where the list may grow',
    app(
      `const all = ['a']; fill(all); all.forEach((name) => app.value(name, 1)); app.run((a, «cannot-tell»b) => {});`,
    ),
  );

  it('keeps each name of a loop with its own definition', () => {
    const code = `const all = { oneCard: { bindings: { one: '<' } }, twoCard: { bindings: { two: '<' } } };
      angular.forEach(all, (options, name) => app.component(name, options));
      app.component('goodPage', { template: '<one-card one="1"></one-card><two-card two="1"></two-card>' });
      app.component('badPage', { template: '<three-card></three-card>' });`;
    expect(foundWithTemplates({ 'app.js': app(code) })).to.deep.equal(['app.js:5 unknown-element']);
  });
});

describe('a value that leads back to itself, or is very long,', () => {
  const ends = (title, code, others = {}) =>
    checks(title, { ...others, 'app.ts': app(`${code}\n${MISSING}`) });

  ends(
    'as a type',
    `class A { constructor(a: A, b: B) {} } class B { constructor(a: A) {} } export { A };`,
  );
  ends('as a parent', `class A extends B {} class B extends A {} app.service('a', A);`);
  ends('as an import', `import { a } from './a'; app.service('a', a).config(a.b.c);`, {
    'a.js': `export { a } from './b'; export * from './b';`,
    'b.js': `export { a } from './a'; export * from './a';`,
  });
  ends(
    'as an object',
    `const a = { b: 'x' }; a.self = a; angular.extend(a, a); app.value(a.self.self.b, 1);`,
  );
  ends(
    'as a list',
    `const all = ['ng']; all.push(all); all.push(...all); app.run(() => all.forEach((x) => x));`,
  );
  ends('as a string', `var a = 'x' + b, b = 'y' + a; app.value('z' + a, 1);`);
  ends(
    'as a string that doubles',
    `const a0 = 'z';\n${times(60, (i) => `const a${i + 1} = a${i} + a${i};`)}\napp.controller(a60, () => {});`,
  );
  ends(
    'as a choice that doubles',
    `const a0 = 'z';\n${times(35, (i) => `const a${i + 1} = x ? a${i} : a${i};`)}\napp.controller(a35, () => {});`,
  );
  ends(
    'as helpers that each call the next twice',
    `${times(40, (i) => `function f${i}(a) { return f${i + 1}(a + 'l') + f${i + 1}(a + 'r'); }`)}\napp.controller(f0('z'), () => {});`,
  );
  ends(
    'as a helper that calls itself',
    `function name(a) { return a ? name(a.left) + name(a.right) : 'z'; } app.controller(name(tree), () => {});`,
  );
  ends('as a chain of registrations', `app${times(1500, (i) => `.value('v${i}', 1)`)};`);
  ends(
    'as a concatenation',
    `app.component('a', { template: ${times(3000, () => `'<p></p>'`, ' + ')} });`,
  );
  ends('as a chain of members', `app.service('a', window${'.a'.repeat(1500)});`);
  ends(
    'as a chain of constants',
    `const a0 = 'far';\n${times(300, (i) => `const a${i + 1} = a${i};`)}\napp.value(a300, 1).run((far) => {});`,
  );

  it('as a helper that fills a controller', () => {
    const code = `function find(node, id) { return id < node.id ? find(node.left, id) : angular.extend({}, find(node.right, id), find(node, 1)); }
      app.component('leafCard', { template: '', controller: function () { angular.extend(this, find(window.tree, 1)); } });
      app.component('plainCard', { template: '{{$ctrl.titel}}', controller: function () { this.title = ''; } });`;
    expect(foundWithTemplates({ 'app.js': app(code) })).to.deep.equal(['app.js:4 unknown-member']);
  });

  checks('costs one file if it is beyond our limits', {
    'deep.js': `«script-beyond-limits»x = ${'['.repeat(30_000)}${']'.repeat(30_000)};`,
    'app.js': app(MISSING),
  });
});

describe('doubt', () => {
  const FAKES = `export function provideAll($provide, fakes) { for (const key of Object.keys(fakes)) $provide.value(key, fakes[key]); }
    export default provideAll;`;

  checks('does not come from a helper that sets up mocks', {
    'app.js': app(MISSING),
    'tools/helpers.ts': `export const provideAll = (fakes: any) =>
      (window as any).module(($provide: any) => { for (const key of Object.keys(fakes)) $provide.value(key, fakes[key]); });`,
  });
  checks('nor from a module in a folder of tests', {
    'app.js': app(MISSING),
    'public/test/fakes.js': FAKES,
  });
  checks('nor from one that only tests import', {
    'app.js': app(MISSING),
    'tools/fakes.js': FAKES,
    'app.spec.js': `import provideAll from './tools/fakes';`,
  });
  checks('but does once the app imports it', {
    'app.js': `import './tools/fakes'; ${app(`app.run((«cannot-tell»nothing) => {});`)}`,
    'tools/fakes.js': FAKES,
    'app.spec.js': `import provideAll from './tools/fakes';`,
  });
  checks('does not come from a module that a tool makes of templates', {
    'app.js': app(MISSING, `'app.views'`),
    'gulpfile.js': `gulp.src('*.html').pipe(templateCache({ module: 'app.views', standalone: true }));`,
  });
  checks('but does from one that a tool makes of constants', {
    'app.js': `«cannot-tell»angular.module('app', ['app.config']).run((«cannot-tell»apiUrl) => {});`,
    'gulpfile.js': `templateCache({ module: 'app.views' }); ngConstant({ module: 'app.config' });`,
  });
  checks(
    'does not come from a module that is required only if it exists',
    `const requires = []; try { angular.module('picker'); requires.push('picker'); } catch (error) {}
    const app = angular.module('app', requires); ${MISSING}`,
  );
  checks('nor from one that a minified library adds to its list', {
    'node_modules/angular-forms/package.json': { name: 'angular-forms', main: 'forms.min.js' },
    'node_modules/angular-forms/forms.min.js': `!function(e){var s=[];try{e.module("picker"),s.push("picker")}catch(t){}e.module("forms",s)}(angular);`,
    'app.js': `import 'angular-forms'; ${app(MISSING, `'forms'`)}`,
  });
  checks('does not come from a comment in a page', {
    'app.js': app(MISSING),
    'index.html': `<script src="app.js"></script><!-- app.value('nothing', 1) -->`,
  });
  checks(
    'comes from a script of the page that is not built yet',
    {
      'app.js': `«cannot-tell»angular.module('app', ['app.widgets']); «unknown-module»angular.module('app.forms');`,
      'index.html': `<html ng-app="app"><script src="js/widgets.min.js"></script><script src="app.js"></script>`,
    },
    { message: /the missing script "js\/widgets.min.js" at index.html:1/ },
  );

  checks(
    "comes from a bundle of any name that is not built yet, beside the page's own sources",
    {
      'app.js': `«cannot-tell»angular.module('app', ['app.widgets']); angular.module('app.forms');`,
      'index.html': `<html ng-app="app"><script src="build/widgets.min.js"></script><script src="app.js"></script>`,
    },
    { message: /the missing script "build\/widgets.min.js" at index.html:1/ },
  );

  it('comes from options of the build that cannot be read, for the names of classes only', () => {
    const folder = createProject({
      'src/main.js': `import './cart'; angular.module('app', []).run(function (CartService,\nTill) {});`,
      'src/cart.js': 'export class CartService {}',
      'vite.config.mjs': `import ngNext from 'ng-next/vite'; export default { plugins: ['app'].map((module) => ngNext({ module })) };`,
    });
    const { diagnostics } = checkJson(folder, 'src', '--entry', 'src/main.js');
    expect(diagnostics.map(({ line, code }) => `${line} ${code}`)).to.deep.equal([
      '1 cannot-tell',
      '2 unknown-token',
      '1 unreadable-config',
    ]);
  });
});

describe('the check of scripts', () => {
  checks(
    'takes a resolve that is assigned later for a local',
    app(`const makeStates = (options) => [{ name: options.name, controller: options.main, resolve: {} }];
    app.controller('Orders', ['taxRate', «unknown-token»'fee', function (taxRate, fee) {}]).config(['$stateProvider', ($stateProvider) => {
      const states = makeStates({ name: 'orders', main: 'Orders' });
      states[0].resolve.taxRate = () => 20;
      states.forEach((state) => $stateProvider.state(state));
    }]).provider('$state', { $get() {} });`),
  );
  checks('says nothing of a function that is bound, injected or annotated by a helper', {
    'tools.js': `export function inject(tokens, fn) { fn.$inject = tokens; return fn; } export function start(mode, log) {}`,
    'app.js': `import { inject, start } from './tools'; ${app(`app.service('a', inject(['$log'], function (log) {}))
      .run(['$log', start.bind(null, 1)]).value('task', function (item) {})
      .run(($injector, task) => $injector.invoke(task, null, { item: 1 }));`)}`,
  });
  checks(
    'passes over a list that an array overrules',
    app(`class Banner { static $inject = ['$scope', 'newsFeed']; constructor(news, $scope) {} }
    app.value('news', {}).controller('Banner', ['news', '$scope', Banner]);`),
  );
  checks(
    'unless the class is also registered without the array',
    app(`class Banner { static $inject = [«unknown-token»'newsFeed']; constructor(news) {} }
    app.value('news', {}).controller('One', ['news', Banner]).controller('Two', Banner);`),
  );
  checks(
    'takes an array around a named function for its annotation',
    app(`function Picker(date) {} app.controller('Picker', ['$log', Picker]);`),
  );
  checks(
    'judges an app with the old plugin by what that annotates',
    {
      'babel.config.json': { plugins: ['angularjs-annotate'] },
      'views.js': `/* @ngInject */ export function good($log) {}
        export function «not-annotated»bad($log) {}`,
      'main.js': `import { good, bad } from './views.js';
        function Clock() { this.$get = function ($log) {}; }
        angular.module('app', []).provider('clock', Clock).run(function ($log) {})
          .component('goodView', { controller: good }).component('badView', { controller: bad });`,
    },
    { message: /angularjs-annotate, which does not find this one/ },
  );

  checks('and by its markers alone if that is told so', {
    '.babelrc': { plugins: [['angularjs-annotate', { explicitOnly: true }]] },
    'app.js': app(
      `app.run(«not-annotated»function ($log) {}).run(/* @ngInject */ function ($log) {});`,
    ),
  });

  it('tells Vue by its import, and not by a word in a comment', () => {
    const found = foundWithTemplates({
      'card.js': `// La vue du panier\nfunction register(target) { target.component('userCard', { template: 'hi' }); }`,
      'other.js': `import { createApp } from 'vue'; const other = createApp({}); other.component('vueCard', {});`,
      'main.js':
        app(`register(app); app.component('onePage', { template: '<user-card></user-card>' });
        app.component('twoPage', { template: '<vue-card></vue-card>' });`),
    });
    expect(found).to.deep.equal(['main.js:3 unknown-element']);
  });

  it('knows decorators that come through importSources in templates too', () => {
    const found = foundWithTemplates({
      '.babelrc': { presets: [['ng-next', { module: 'app', importSources: ['./kit'] }]] },
      'kit.ts': `export * from 'ng-next';`,
      'main.ts': `import { Bind, Component } from './kit'; angular.module('app', []);
        @Component('user-card', { template: '{{$ctrl.userId}}' }) export class UserCard { @Bind('<') userId = 0; }
        @Component('the-page', { template: '<user-card userId="1"></user-card>' }) export class ThePage {}`,
    });
    expect(found).to.deep.equal(['main.ts:3 misspelt-binding']);
  });
});
