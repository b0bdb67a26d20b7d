import path from 'node:path';
import { expect } from 'chai';
import {
  checkTemplates,
  TemplateModel,
} from '../../packages/ng-next-project/lib/rules/templates/index.js';
import { createProject } from '../support/project.js';
import { scriptsOf, workspaceAt } from '../support/workspace.js';
import { check, checkMarks, doubtsOf, pageWith, withCard } from './support.js';

function modelOf(files) {
  const workspace = workspaceAt(createProject(files));
  const make = () =>
    new TemplateModel(scriptsOf(workspace, ['.'], { readsViews: true }), { paths: ['.'] });
  const textAt = ({ file, start, end }) => files[path.basename(file)].slice(start, end);
  return { model: make(), make, textAt, at: (name) => workspace.host.resolve(name) };
}

describe('templates: the model', () => {
  it('leads from each kind of use to the text that declares it', () => {
    const { model, textAt, at } = modelOf({
      'row.html': '',
      'page.html': `<data-user-card ng-repeat="row in $ctrl.rows | newest" user-id="row" my-tip></data-user-card>
        <a ui-sref="home" ng-controller="Menu as menu" ng-include="'row.html'">{{total}}</a>`,
      'main.js': `angular.module('app', [])
        .component('userCard', { bindings: { id: '<userId' } }).directive('myTip', () => ({}))
        .filter('newest', () => String).controller('Menu', function ($scope) { $scope.total = 1; })
        .component('thePage', { templateUrl: 'page.html', controller() { this.rows = []; } })
        .config((states) => states.state('home', { url: '/' }));`,
    });
    const found = model.uses(at('page.html')).map(({ kind, span, resolution }) => {
      const declared = resolution.symbols[0].declarations.map(textAt).join();
      return `${kind} ${textAt(span)} ${declared}`.trim();
    });
    expect(found).to.have.members([
      'directive user-card userCard',
      'directive user-card userCard',
      'binding user-id userId',
      'directive my-tip myTip',
      'controller Menu Menu',
      'state home home',
      'template row.html',
      'filter newest newest',
      'local $ctrl',
      'member rows rows',
      'local row row',
      'member total total',
    ]);
  });

  it('gives exact spans through escapes, entities and concatenation', () => {
    const { model, textAt } = modelOf({
      'main.js': String.raw`angular.module('app', []).component('a', { template: '<p title="\u00e9 &amp; {{$ctrl.\u006fne}}"\n' +
        ' ng-if="1 &lt; $ctrl.t&#119;o">{{$ctrl.thr' + 'ee}}\
        {{$ctrl.four}}</p>' });`,
    });
    expect(
      model.usesAs('member').map(({ span, spelling }) => [textAt(span), spelling]),
    ).to.deep.equal([
      [String.raw`\u006fne`, 'indirect'],
      ['t&#119;o', 'indirect'],
      [`thr' + 'ee`, 'indirect'],
      ['four', 'exact'],
    ]);
  });

  it('knows what is in sight in a half-typed expression', () => {
    const markup = '<p ng-repeat="row in []"><input ng-model="query">{{ $ctrl. }}</p><i>{{ </i>';
    const { model, at } = modelOf(pageWith(markup));
    const namesAt = (text) =>
      model
        .scopeAt(at('page.html'), markup.indexOf(text) + text.length)
        .names.filter(({ symbol }) => !symbol.isLibrary)
        .map(({ symbol, members = [] }) =>
          [symbol.name, ...members.map(({ name }) => name)].join('.'),
        );
    expect(namesAt('$ctrl.')).to.deep.equal(['row', '$ctrl.name', 'query']);
    expect(namesAt('<i>{{ ')).to.deep.equal(['$ctrl.name']);
    expect(model.scopeAt(at('main.js'), 0)).to.equal(undefined);
  });

  it('keeps parsed templates, and gives one file the findings that the whole run gives it', () => {
    const other = `app.component('otherPage', { template: '{{$ctrl.lost}}' });`;
    const { model, make, at } = modelOf(pageWith('{{$ctrl.gone}}', undefined, other));
    for (const file of ['page.html', 'main.js'].map(at)) {
      const alone = make();
      expect(alone.templates(file)[0].template).to.equal(model.templates(file)[0].template);
      expect(checkTemplates(alone, file))
        .to.have.length(1)
        .and.deep.equal(checkTemplates(model).filter((one) => one.file === file));
    }
  });

  it('offers edits that mend the fault', () => {
    const markup =
      '<user-crad></user-crad><user-card userId="vm.name">{{$ctrl.nmae | numbr}} {{name}}</user-card>';
    const edits = check(withCard(markup)).findings.flatMap((finding) => finding.edits);
    const mended = edits
      .sort((a, b) => b.start - a.start)
      .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), markup);
    expect(mended).to.equal(
      '<user-card></user-card><user-card user-id="$ctrl.name">{{$ctrl.name | number}} {{$ctrl.name}}</user-card>',
    );
  });
});

describe('templates: doubt', () => {
  it('rests on no word in a comment or in an unrelated file', () => {
    const report = checkMarks({
      'index.html': '<html ng-app="app"><div ng-view></div>',
      'home.html':
        '{{customer}} <!-- @error -->\n<price-tag></price-tag> <!-- @error -->\n{{vm.total}} <!-- @error -->',
      'other.js': `// price-tag, vm.total = 1
        var words = { customer: 'customer', total: 'priceTag' }; words.total = function customer() {};`,
      'a.css': '/* price-tag { } */',
      'main.js': `angular.module('app', ['ngRoute']).config(($routeProvider) =>
        $routeProvider.when('/', { templateUrl: 'home.html', controller() {}, controllerAs: 'vm' }));`,
    });
    expect(doubtsOf(report)).to.deep.equal([]);
  });

  it('follows the scope that a modal is given', () => {
    checkMarks({
      'main.js': `angular.module('app', []).controller('Other', ($scope) => { $scope.stranger = 1; })
        .component('thePage', { template: '', controller($scope, $uibModal) {
          $scope.outer = 1;
          const scope = $scope.$new();
          scope.inner = 1;
          $uibModal.open({ scope, template: '{{outer}} {{inner}}' +
            '{{stranger}}' }); // @error
          $uibModal.open({ scope: $scope, template: '{{outer}}' +
            '{{inner}}' }); // @error
        } });`,
    });
  });

  it('accepts elements that code picks out of its content, with the attributes that it reads', () => {
    const more = `app.directive('myTable', () => ({ transclude: true, link(scope, element, attrs, own, transclude) {
      transclude((clone) => element.append(clone.filter('chosen').attr('sort-by'))); } }));`;
    const markup =
      '<my-table><chosen sort-by="a">1</chosen>\n<chosen user="a">2</chosen></my-table> <!-- @error -->';
    checkMarks(pageWith(markup, undefined, more));
  });

  it('asks for no required controller in a template that nothing is seen to show', () => {
    checkMarks({ ...pageWith(''), 'field.html': '<input field-model ng-change="1">' });
  });

  it('lets a computed attribute directive excuse no element', () => {
    const loop = `window.events.forEach((name) => app.directive(name, () => ({ restrict: 'A' })));`;
    checkMarks(pageWith('<price-tag></price-tag> <!-- @error -->', undefined, loop));
  });

  it("lets a library's loop excuse only names that it has the words for", () => {
    const report = checkMarks({
      'page.html': '<grid-wide></grid-wide>\n<price-tag></price-tag> <!-- @error -->',
      'main.js': `import 'kit'; angular.module('app', ['kit']).component('thePage', { templateUrl: 'page.html' });`,
      'node_modules/kit/package.json': '{ "name": "kit", "main": "index.js" }',
      'node_modules/kit/index.js': `var kit = angular.module('kit', []);
        sizes().forEach(function (size) { kit.directive(camel('grid-' + size), function () { return {}; }); });`,
    });
    expect(doubtsOf(report).join()).to.include('<grid-wide>');
  });

  it('lets an unread module of the app excuse a controller, but not a published library', () => {
    const codesWith = (module) =>
      check({
        'main.js': `angular.module('app', ['${module}']).component('a', { template: '', controller: 'Basket' });`,
      }).findings.map(({ code }) => code);
    expect(codesWith('shop.pages')).to.deep.equal(['cannot-tell']);
    expect(codesWith('angular-fancy-chart')).to.deep.equal(['unknown-controller']);
  });

  it('lists every name in doubt with its place, and does not count the template as checked', () => {
    const names = Array.from(
      { length: 10 },
      (_, index) => `$ctrl.${'abcdefghij'[index].repeat(5)}`,
    );
    const markup = names.map((name) => `{{${name}}}`).join('\n');
    const { findings, checked } = check(pageWith(markup, 'function (key) { this[key] = 1; }'));
    expect(findings[0].tokens.map(({ token, line }) => [token, line])).to.deep.equal(
      names.map((name, index) => [name, index + 1]),
    );
    expect(checked).to.deep.equal([]);
  });
});
