import { behaves } from '../support/behaves.js';

describe('a template that is a module is shown by', () => {
  const files = { 'view.ts': `export default '<b>shown</b>';` };
  const state = `name: 'home', url: '/', default: true`;
  const component = `@Component('my-box', { template: 'other' })`;
  for (const [title, code] of Object.entries({
    '@Component': `@Component('my-box', { template }) class Box {}`,
    'the option view': `@Component('my-box', { view: { default: template } }) class Box {}`,
    '@View': `@Component('my-box') @View(template) class Box {}`,
    "@View's options": `@Component('my-box') @View({ template }) class Box {}`,
    'a static': `export class MyBoxComponent { static template = template; }`,
    templateUrl: `@Component('my-box', { templateUrl: { default: 'a.html' } }) class Box {}
      @Run class Fill { constructor($templateCache) { $templateCache.put('a.html', 'shown'); } }`,
    '@Directive': `@Directive('my-box', { template }) class Box {}`,
    "a directive's field": `export class MyBoxDirective { template = template; }`,
    '@State': `@State({ ${state}, template }) class Home {}`,
    "a component's @State": `@State({ ${state}, view: template }) @Component('other', { template: '' }) class Home {}`,
    "a state's view": `@State({ ${state}, views: { '': { template } } }) class Home {}`,
    '@Route': `@Route('/', { default: true, template }) class Home {}`,
    "a component's @Route": `@Route('/', { default: true, template }) ${component.replace('my-box', 'other')} class Home {}`,
  })) {
    behaves(title, {
      files,
      code: `import * as template from './view'; ${code}`,
      html: '<my-box></my-box><ui-view></ui-view><ng-view></ng-view>',
      libs: code.includes('@State') ? ['ui.router'] : code.includes('@Route') ? ['ngRoute'] : [],
      builds: ['modern', 'text'],
      text: 'shown',
    });
  }
});

describe("a state shows what it names, and not its class's own view:", () => {
  for (const [option, decorator] of [
    [`templateProvider: () => 'named'`, ''],
    [`componentProvider: () => 'named'`, `@Component('own')`],
    [`component: 'named'`, `@Component('own')`],
  ]) {
    behaves(option, {
      code: `@Component('named', { template: 'named' }) class Named {}
        @State({ name: 'home', url: '/', default: true, ${option} }) ${decorator} class Home { static template = 'own'; }`,
      html: '<ui-view></ui-view>',
      libs: ['ui.router'],
      builds: ['modern'],
      text: 'named',
    });
  }
});

describe("a directive's link runs once for each element if compile returns", () => {
  for (const returned of [
    'this.link.bind(this)',
    '(...args) => this.link(...args)',
    '{ post: this.link }',
    '{ pre: this.link }',
    'undefined',
  ]) {
    behaves(returned, {
      code: `export class HintDirective { word = 'linked'; compile() { return ${returned}; } link() { report(this.word); } }`,
      html: '<p hint ng-repeat="n in [1, 2]"></p>',
      builds: ['modern'],
      reports: ['linked', 'linked'],
    });
  }
});

describe('a decorator of a directive', () => {
  behaves('may add a field, and change one that the template reads', {
    code: `export class HintDirective { word = 'old'; template() { return this.word; } link() { report(this.added); } }
      angular.module('app', []).decorator('hintDirective', ($delegate) => { Object.assign($delegate[0], { word: 'new', added: 1 }); return $delegate; });`,
    html: '<p hint></p>',
    text: 'new',
    reports: [1],
  });
});

describe("a decorator on AngularJS's hook for the same event", () => {
  const box = `@Component('my-box', { template: '' }) class Box`;
  behaves('runs $onDestroy once', {
    code: `${box} { @Destroy $onDestroy() { report('end'); } } @Run class Show { constructor($rootScope, $timeout) { $timeout(() => ($rootScope.gone = true)); } }`,
    html: '<my-box ng-if="!gone"></my-box>',
    reports: ['end'],
  });
  behaves('reports the rejection of $onInit once', {
    code: `${box} { @Init async $onInit() { report('init'); throw new Error('failed'); } }`,
    html: '<my-box></my-box>',
    reports: ['init'],
    error: /failed/,
  });
  behaves('runs $onInit where nobody else does, and when it is called later', {
    code: `@Controller class Home { @Init $onInit() { report('init'); } }
      @Run class Use { constructor($controller) { const home = $controller('Home'); setTimeout(() => home.$onInit()); } }`,
    reports: ['init', 'init'],
  });
});
