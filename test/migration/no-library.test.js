import { behaves } from '../support/behaves.js';

const PATTERNS = {
  'a static factory() for a directive': {
    html: '<p glow></p>',
    before: `export class GlowDirective {
      constructor(greeting) { this.word = greeting; }
      link(scope, element) { element.append(this.word); }
      static factory() { const factory = (greeting) => new GlowDirective(greeting); factory.$inject = ['greeting']; return factory; } }`,
    registration: `app.directive('glow', parts.GlowDirective.factory());`,
    after: `export class GlowDirective { constructor(private greeting) {} link(scope, element) { element.append(this.greeting); } }`,
  },
  'static $inject': {
    html: '<p ng-controller="HomeCtrl as c">{{c.word}}</p>',
    before: `export class HomeCtrl { static $inject = ['greeting']; constructor(public word) {} }`,
    registration: `app.controller('HomeCtrl', parts.HomeCtrl);`,
    after: `export class HomeCtrl { @Inject('greeting') word; }`,
  },
  'a static register(module)': {
    html: '<p glow></p>',
    before: `export class GlowDirective { constructor(private greeting) {} link(scope, element) { element.append(this.greeting); }
      static register(module) { module.directive('glow', this); } }`,
    registration: 'parts.GlowDirective.register(app);',
    after: `@Directive export class Glow { @Inject greeting; link(scope, element) { element.append(this.greeting); } }`,
  },
  'a filter as a static factory method': {
    html: `{{'' | greet}}`,
    before: `export class GreetFilter { static make(greeting) { return (text) => greeting + text; } } GreetFilter.make.$inject = ['greeting'];`,
    registration: `app.filter('greet', parts.GreetFilter.make);`,
    after: `export class GreetFilter { constructor(private greeting) {} transform(text) { return this.greeting + text; } }`,
  },
  'a base class that copies injections onto this': {
    html: '<p ng-controller="HomeCtrl as c">{{c.greeting}}</p>',
    before: `class Injected { constructor(...values) { this.constructor.$inject.forEach((name, index) => { this[name] = values[index]; }); } }
      export class HomeCtrl extends Injected { static $inject = ['greeting']; }`,
    registration: `app.controller('HomeCtrl', parts.HomeCtrl);`,
    after: `@Inject('greeting') export class HomeCtrl {}`,
  },
};

describe('patterns written with no library', () => {
  const main = (registration = '') =>
    `import * as parts from './parts'; import './parts'; const app = angular.module('app', ['fixtures']); ${registration}`;
  for (const [title, { html, before, registration, after }] of Object.entries(PATTERNS)) {
    for (const options of [{}, { module: 'app' }]) {
      behaves(`${title} works untouched with ${JSON.stringify(options)}`, {
        options,
        html,
        files: { 'parts.ts': before },
        code: main(registration),
        text: 'hi',
      });
    }
    behaves(`${title} has a shorter form`, {
      html,
      files: { 'parts.ts': after },
      code: main(),
      text: 'hi',
    });
  }
});
