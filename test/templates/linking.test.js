import { expect } from 'chai';
import { check, checkMarks, pageWith } from './support.js';

const WRONG = '{{vm.given}}\n{{vm.missing}} <!-- @error -->';
const CONTROLLER = `controllerAs: 'vm', controller: function () { this.given = 1; }`;
const app = (code) => `var app = angular.module('app', []);\n${code}`;
const component = (options) => app(`app.component('myPage', { ${options}, ${CONTROLLER} });`);

const LINKS = {
  'a required template': component(`template: require('./views/a.html')`),
  'a loader and a query': component(`templateUrl: require('ngtemplate!html!./views/a.html?x')`),
  'an import': `import * as html from './views/a.html?raw';\n${component('template: html.default')}`,
  'a file that brfs reads': component(
    `template: fs.readFileSync(__dirname + '/views/a.html', 'utf8')`,
  ),
  'a helper that registers': app(`function register(name, options) { app.component(name, options); }
    register('myPage', { templateUrl: 'views/a.html', ${CONTROLLER} });`),
  'an alias of a bundler': component(`template: require('@/views/a.html')`),
  'a URL': component(`templateUrl: 'views/a.html?v=2'`),
  "a server's prefix": component(`templateUrl: '/static/views/a.html'`),
  'a prefix that is not known': component(`templateUrl: window.base + 'views/a.html'`),
  'a URL from a function': component(`templateUrl: function () { return 'views/a.html'; }`),
  'a URL from a helper': `const view = (name) => \`views/\${name}.html\`;\n${component(`templateUrl: view('a')`)}`,
  'a URL with a choice': component(`templateUrl: 'views/' + (small ? 'a' : 'a') + '.html'`),
  'a choice of controllers':
    app(`app.controller('A', function () { this.given = 1; }).controller('B', function () {})
    .run(($uibModal) => $uibModal.open({ templateUrl: 'views/a.html', controller: isNew ? 'A as vm' : 'B as vm' }));`),
  'ng-messages-include': component(
    `template: '<p ng-messages="{}"><b ng-messages-include="views/a.html"></b></p>'`,
  ),
  'a popover': component(`template: \`<p uib-popover-template="'views/a.html'"></p>\``),
  'a file that the build also puts in the cache': `${component(`templateUrl: 'views/a.html'`)}
    app.run(($templateCache) => $templateCache.put('views/a.html', '{{vm.given}} {{vm.missing}}'));`,
  'a URL in another case': `${component(`templateUrl: 'Views/A.html'`)} // @warning`,
  'a trusted URL': component(
    `templateUrl: ['$sce', ($sce) => $sce.trustAsResourceUrl('views/a.html')]`,
  ),
  'an include': component(`template: '<div ng-include="\\'views/a.html\\'"></div>'`),
  'a directive class':
    app(`class Page { constructor() { this.templateUrl = 'views/a.html'; this.controllerAs = 'vm';
    this.controller = function () { this.given = 1; }; } } app.directive('myPage', () => new Page());`),
  'a string that a link function compiles':
    app(`app.directive('myPage', ($compile) => ({ ${CONTROLLER},
    link(scope, element) { element.append($compile(require('./views/a.html'))(scope)); } }));`),
  'contents that a link function compiles':
    app(`app.directive('myPage', ($compile, $templateCache) => ({ ${CONTROLLER},
    link(scope, element) { element.html($templateCache.get('views/a.html')); $compile(element.contents())(scope); } }));`),
  'spread options': app(
    `const base = { ${CONTROLLER} }; app.component('myPage', { ...base, templateUrl: 'views/a.html' });`,
  ),
  'a state': app(
    `app.config(($stateProvider) => $stateProvider.state('a', { templateUrl: 'views/a.html', ${CONTROLLER} }));`,
  ),
  'a named view': app(
    `app.config(($stateProvider) => $stateProvider.state('a', { views: { main: { templateUrl: 'views/a.html', ${CONTROLLER} } } }));`,
  ),
  'a modal': app(
    `app.run(($uibModal) => $uibModal.open({ templateUrl: 'views/a.html', ${CONTROLLER} }));`,
  ),
  'a dialog with locals': app(`app.run(($mdDialog) => $mdDialog.show({ templateUrl: 'views/a.html',
    controller() {}, controllerAs: 'vm', bindToController: true, locals: { given: 1 } }));`),
};

describe('templates: linking', () => {
  for (const [name, code] of Object.entries(LINKS)) {
    it(`follows ${name}`, () => {
      const { unchecked } = checkMarks({ 'main.js': code, 'views/a.html': WRONG });
      expect(unchecked).to.deep.equal([]);
    });
  }

  it('follows the cache and ng-template scripts, also outside the checked folder', () => {
    checkMarks(
      {
        'public/index.html': `<html ng-app="app"><script type="text/ng-template" id="b.html">
          {{vm.missing}} <!-- @error -->
          </script>`,
        'src/main.js': app(`app.run(($templateCache) => $templateCache.put('a.html', [
          '<p>{{vm.given}}',
          '{{vm.missing}}</p>', // @error
          ].join('\\n')));
          app.component('pageA', { templateUrl: 'a.html', ${CONTROLLER} });
          app.component('pageB', { templateUrl: 'b.html', ${CONTROLLER} });`),
      },
      { paths: ['src'] },
    );
  });

  it('follows an include through the controller, and one that includes itself', () => {
    checkMarks({
      ...pageWith(
        '<ng-include src="$ctrl.pages.tree" ng-repeat="node in []"></ng-include>',
        `function () { this.pages = { tree: 'tree.html' }; }`,
      ),
      'tree.html': `<p ng-repeat="node in node.children" ng-include="'tree.html'"></p>
        {{$ctrl.missing}} <!-- @error -->`,
    });
  });

  it('checks what it can of a template with computed parts', () => {
    const { unchecked } = checkMarks({
      'main.js':
        app(`app.component('pageA', { ${CONTROLLER}, template: '<' + tag + ' ' + loop + '>' +
          '{{item}} {{vm.' + key + '}} <i ng-include="\\'' + url + '.html\\'"></i>' +
          '{{vm.missing}}' }); // @error
        let markup = '<p>{{vm.given}}';
        if (more) markup += '{{vm.missing}}'; // @error
        app.component('pageB', { ${CONTROLLER}, template: markup });`),
    });
    expect(unchecked[0]).to.include({ reason: 'The template is computed in part at run time.' });
  });

  it('takes no file from another folder for one that is gone', () => {
    checkMarks({
      'users/modals/edit.html': '',
      'teams/modals/search.html': '{{vm.ofTeams}}',
      'main.js': `${component(`templateUrl: 'users/modals/search.html'`)} // @error`,
    });
  });

  it('takes no name of a resolve or binding for a template', () => {
    const { unchecked } = checkMarks({
      'main.js': component(`template: '<p></p>', bindings: { templateUrl: '@' }`),
    });
    expect(unchecked).to.deep.equal([]);
  });

  it('leaves alone what a server, a grid or code fills in first', () => {
    checkMarks({
      'main.js': app(''),
      'index.html': `<html ng-app="app"><base href="{{base}}"><p ng-include="'{{ STATIC }}a.html'"><c:if>`,
      'cell.html': '<p ng-if="a">{{COL_FIELD CUSTOM_FILTERS}}</p>',
      'field.html': '<input ng-model="{{model}}">',
    });
  });

  it("does not take a translation's placeholder for a server's tag", () => {
    checkMarks(pageWith('<p>Hello {%name%}, {{$ctrl.missing}}</p> <!-- @error -->'));
  });

  it('reports a URL that leads nowhere, with the nearest one', () => {
    const { findings } = checkMarks({
      'users/list.html': `<p ng-include="'users/gone.html'"></p> <!-- @error -->`,
      'teams/edit.html': '',
      'built.pug': '',
      'main.js': app(`app.component('a', { templateUrl: 'users/lsit.html' }); // @error
        app.component('b', { templateUrl: 'teams/list.html' }); // @error
        app.component('c', { templateUrl: 'built.html' });
        app.component('d', { templateUrl: '/Home/Partial' });
        app.component('e', { templateUrl: 'https://example.com/a.html' });`),
    });
    expect(findings[0].fix).to.include('Did you mean "users/list.html"?');
  });

  it('leaves a URL that two files match to --template-root', () => {
    const files = { 'main.js': component(`templateUrl: 'views/a.html'`), 'two/views/a.html': '' };
    const both = { ...files, 'one/views/a.html': WRONG };
    const { findings, unchecked } = check(both);
    expect(findings).to.deep.equal([]);
    expect(unchecked[0].reason).to.include('--template-root');
    checkMarks(both, { roots: ['one'] });
    expect(() => check(both, { roots: ['three'] })).to.throw('"three" is not a folder');
  });

  it('takes the file in the named folder, and not its compiled copy', () => {
    const files = {
      'src/main.js': component(`templateUrl: 'views/a.html'`),
      'src/client/views/a.html': WRONG,
      'compiled/client/views/a.html': '',
    };
    checkMarks(files, { paths: ['src'] });
  });

  it('gives each app the root that is nearest to it', () => {
    const main = (name) => `angular.module('${name}', []).component('${name}Page', {
      templateUrl: 'views/a.html', controller() { this.${name} = 1; } });`;
    checkMarks(
      {
        'one/js/main.js': main('one'),
        'one/public/views/a.html': '{{$ctrl.one}}',
        'two/js/main.js': main('two'),
        'two/public/views/a.html': '{{$ctrl.two}}\n{{$ctrl.one}} <!-- @error -->',
      },
      { roots: ['one/public', 'two/public'], module: undefined },
    );
  });

  it('finds a template in a folder whose name is that of generated files', () => {
    checkMarks({
      'main.js': component(`templateUrl: 'coverage/a.html'`),
      'coverage/a.html': WRONG,
    });
  });

  it('knows the rest of the project when it checks one folder', () => {
    const files = {
      'src/app.js': `angular.module('app', []);`,
      'src/shared/card.js': `angular.module('app').component('userCard', { bindings: { userId: '<' } })
        .filter('shout', () => String).controller('Base', function () { this.given = 1; });`,
      'src/home/page.js': `angular.module('app').component('homePage', { templateUrl: 'home/page.html' });`,
      'src/home/page.html': `<user-card user-id="1">{{1 | shout}}</user-card>
        {{$ctrl.missing}} <!-- @error -->`,
    };
    for (const given of ['src/home', 'src/home/page.js']) checkMarks(files, { paths: [given] });
  });

  it('says what it did not check, and why', () => {
    const { checked, unchecked } = checkMarks({
      ...pageWith('', undefined, `app.component('b', { template: build() });`),
      'stray.html': '<p ng-if="$ctrl.anything">\n{{1 | nothing}} <!-- @error -->',
      'server.html': '<p ng-if="a">{% if a %}{{ a|safe }}{% endif %}',
    });
    expect(checked.map(({ file }) => file)).to.deep.equal(['page.html']);
    expect(Object.fromEntries(unchecked.map(({ file, reason }) => [file, reason]))).to.deep.equal({
      'main.js': 'The template is computed at run time.',
      'server.html': 'The template has the tags of another template language.',
      'stray.html': 'The template is tied to no controller, component or route.',
    });
  });

  it("takes a script in a server's page for a template that exists", () => {
    const { unchecked } = checkMarks({
      'Index.cshtml': '@Html.Title() <script type="text/ng-template" id="row.html">{{a}}</script>',
      'main.js': component(`templateUrl: 'row.html'`),
    });
    expect(unchecked[0].reason).to.include('"row.html" is no file');
  });

  it("reads a page beside another library's script, and after a self-closed textarea", () => {
    checkMarks({
      'index.html': `<html ng-app="app">
        <script type="text/x-handlebars-template">{{#if a}}{{/if}}</script>
        <textarea ng-model="text" />
        <script type="text/ng-template" id="row.html">${WRONG}
        </script>`,
      'main.js': component(`templateUrl: 'row.html'`),
    });
  });

  it('leaves alone ignored files, and the templates of Angular and Vue', () => {
    const files = {
      ...pageWith('{{$ctrl.missing}}'),
      'new.html': '<app-card *ngIf="a?.b">{{ a | async }}</app-card>',
      'new.ts': `import { Component } from '@angular/core';
        @Component({ selector: 'app-new', templateUrl: './new.html' }) export class New {}
        @Component({ template: require('./new.html') }) export class Required {}
        @Component({ template: '{{ a?.b }}' }) export class Inline {}`,
      'vue.js': `Vue.component('v-card', { template: '<v-row>{{ a?.b }}</v-row>' });`,
    };
    expect(check(files, { ignore: ['page.html'] }).findings).to.deep.equal([]);
  });
});
