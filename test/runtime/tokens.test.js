import { expect } from 'chai';
import { behaves } from '../support/behaves.js';

const users = { 'users.ts': `export class UserService { name = 'users'; }` };

describe('tokens', () => {
  behaves('keep what the author wrote, in any form', {
    code: `
      @Service class A { static $inject = ['suffix']; constructor(greeting) { report(greeting); } }
      @Service class B { static get $inject() { return ['suffix']; } constructor(greeting) { report(greeting); } }
      @Service class C { static { this.$inject = ['suffix']; } constructor(greeting) { report(greeting); } }
      @Service class D { constructor(greeting) { report(greeting); } } D['$inject'] = ['suffix'];`,
    get: ['A', 'B', 'C', 'D'],
    reports: ['!', '!', '!', '!'],
  });

  behaves('reach field initialisers through parameter properties', {
    code: `
      const order = [];
      const note = (name, value?) => (order.push(name), value);
      class Base { constructor() { note('base'); } }
      @Service class A extends Base {
        first = note('first');
        direct = note('direct', this.greeting);
        #hidden = this.shout();
        'in a callback' = [1].map((greeting) => this.suffix + greeting);
        later = () => this.direct;
        constructor(private greeting: string, readonly suffix: string) {
          super();
          note('body');
          report([this.direct, this.#hidden, this['in a callback'], this.later(), order]);
        }
        shout() { return this.greeting + this.suffix; }
      }
      @Component('b-c', { template: '{{ $ctrl.text }}' }) class B {
        @Bind('@') text = this.greeting;
        constructor(private greeting: string) {}
      }`,
    html: '<b-c></b-c> <b-c text="given"></b-c>',
    get: ['A'],
    reports: [['hi', 'hi!', ['!1'], 'hi', ['base', 'first', 'direct', 'body']]],
    text: 'hi given',
  });

  behaves('reach an initialiser that is annotated, debounced or async', {
    code: `
      export class AService {
        word = this.$injector.invoke((suffix) => this.greeting + suffix);
        @Debounce(1) say = async () => report(await this.word);
        constructor(private $injector, private greeting) { this.say(); }
      }`,
    get: ['AService'],
    async then(page) {
      await page.until(() => page.reports.length > 0);
      expect(page.reports).to.eql(['hi!']);
    },
  });

  behaves('come from @Inject as a string, an expression or a class', {
    files: {
      'more.ts': `export const NAME = 'suffix'; @Service('renamed') export class Far { name = 'far'; }`,
    },
    code: `import { NAME, Far } from './more';
      @Service class A {
        constructor(@Inject('greeting') a, @Inject(NAME) private b, @Inject(Far) c, @Inject(Later) d, @Inject('greeting') { length }, @Inject suffix, @Inject('suffix') public e = '') {
          report([a, b, c.name, d.name, length, suffix, e]);
        }
      }
      @Service('late') class Later { name = 'later'; }`,
    get: ['A'],
    reports: [['hi', '!', 'far', 'later', 2, '!', '!']],
  });

  behaves('come from @Inject by position', {
    files: {
      'more.ts': `export const BOTH = ['suffix', 'greeting']; export const ONE = 'suffix';`,
    },
    code: `import { BOTH, ONE } from './more';
      @Service @Inject('suffix', 'greeting') class A { constructor(a, b) { report(a + b); } }
      @Inject(['suffix', 'greeting']) @Service class B { constructor(a, b) { report(a + b); } }
      @Service @Inject('suffix, greeting') class C { greeting; constructor(a) { report(a + this.greeting); } }
      @Service @Inject(BOTH) class D { constructor(a) { report(a + this.greeting); } }
      @Service @Inject(ONE) class E { constructor(a, greeting) { report(a + greeting); } }
      @Service @Inject(...BOTH) class F { constructor(...all) { report(all.join('')); } }
      class G { @Run @Inject('suffix') start(a, greeting) { report(a + greeting); } }`,
    get: ['A', 'B', 'C', 'D', 'E', 'F'],
    reports: Array(7).fill('!hi'),
  });

  behaves('reject a class that is not registered', {
    files: { 'plain.ts': 'export class Plain {}' },
    code: `import { Plain } from './plain'; @Service class A { constructor(@Inject(Plain) plain) {} }`,
    error: /bad-token\] A needs/,
  });

  describe('by type', () => {
    behaves('work with type imports, aliases, unions, fields and methods', {
      files: users,
      code: `import './users'; import type { UserService, UserService as Aliased } from './users';
        @Service class A {
          @Inject field!: UserService;
          constructor(a: UserService, b: Aliased, c?: UserService | null) { report([a.name, b.name, c.name, this.field.name]); }
          @Run start(d: UserService) { report(d.name); }
        }`,
      reports: [['users', 'users', 'users', 'users'], 'users'],
    });

    behaves('never turn a type import into a value import', {
      files: { 'users.ts': `report('loaded'); export class UserService {}` },
      code: `import { UserService } from './users'; class AService { constructor(users: UserService) {} }`,
      get: ['AService'],
      reports: [],
      error: /Unknown provider: usersProvider/,
    });

    behaves('lose to a name that the injector or the locals know', {
      code: `class UserService {} class ACtrl { constructor(greeting: UserService, user: UserService) { report([greeting, user]); } }
        angular.module('app', ['fixtures']).run(($controller) => $controller('ACtrl', { user: 'local' }));`,
      reports: [['hi', 'local']],
    });

    behaves('are inherited from an abstract base in another file', {
      files: {
        ...users,
        'base.ts': `import type { UserService } from './users'; export abstract class Page { constructor(users: UserService) { report(users.name); } }`,
      },
      code: `import './users'; import { Page } from './base'; class HomeService extends Page {}`,
      get: ['HomeService'],
      reports: ['users'],
    });

    behaves('fail clearly for two classes of one name', {
      files: {
        'a.ts': `@Service('a') export class Store {}`,
        'b.ts': `@Service('b') export class Store {}`,
      },
      code: `import './a'; import './b'; import type { Store } from './a'; class AService { constructor(store: Store) {} }`,
      get: ['AService'],
      error: /ambiguous-type.*Store.*a,b/,
    });

    behaves("ignore an interface that shares a service's name", {
      files: users,
      code: `import './users'; interface UserService {} class AService { constructor(users: UserService) {} }`,
      get: ['AService'],
      error: /Unknown provider: usersProvider/,
    });
  });

  describe('in subclasses', () => {
    const base = {
      'base.ts': `export class Base { constructor(greeting) { 'ngInject'; report(greeting); } }`,
    };

    behaves('follow rule five across files', {
      files: base,
      code: `import { Base } from './base';
        class AService extends Base {}
        class BService extends Base { constructor(suffix) { super(suffix); } }
        class CService extends Base { constructor(suffix, ...rest) { super(...rest); report(suffix); } }
        class DService extends Base { constructor() { super(arguments.length); } }`,
      get: ['AService', 'BService', 'CService', 'DService'],
      reports: ['hi', '!', 'hi', '!', 0],
    });

    behaves('annotate a plain parent in the same file', {
      code: `class Base { constructor(greeting) { report(greeting); } } class Middle extends Base {} @Service class A extends Middle {}`,
      get: ['A'],
      reports: ['hi'],
    });

    behaves('fail clearly when a parent in another file has no tokens', {
      files: { 'base.ts': 'export class Base { constructor(greeting) {} }' },
      code: `import { Base } from './base'; class AService extends Base {}`,
      get: ['AService'],
      error: /parent-not-annotated.*AService/,
    });

    behaves('get past a parent whose $inject is a getter', {
      files: { 'base.ts': `export class Base { static get $inject() { return ['greeting']; } }` },
      code: `import { Base } from './base'; class AService extends Base { constructor(suffix) { super(); report(suffix); } }`,
      get: ['AService'],
      reports: ['!'],
    });

    const child = `export class ChildCtrl extends Base { constructor(word) { super(word); } }`;
    const written = `export class Base { static $inject = ['greeting']; constructor(a) { report(a); } }`;
    const use = `angular.module('app', ['fixtures']).run(($injector) => $injector.instantiate([ChildCtrl][0]));`;
    for (const [kind, parent] of Object.entries({
      'hand-written': written,
      marked: base['base.ts'],
    })) {
      behaves(`go on living off a ${kind} parent in the same file`, {
        options: {},
        code: parent + child + use,
        reports: ['hi'],
      });
      behaves(`go on living off a ${kind} parent in another file`, {
        options: {},
        files: { 'base.ts': parent },
        code: `import { Base } from './base'; ${child} ${use}`,
        reports: ['hi'],
      });
    }
  });

  describe('on fields', () => {
    behaves("are set before any initialiser or constructor, a parent's included", {
      files: {
        'base.ts': `export class Base { @Inject suffix; constructor() { report(this.describe()); } }`,
      },
      code: `import { Base } from './base';
        @Controller class A extends Base {
          early = this.word + this.#greeting;
          @Inject('greeting') word: string;
          @Inject #greeting;
          @Inject $scope;
          @Inject() declare $element: JQLite;
          describe() { return this.word + this.suffix; }
          constructor() { super(); report([this.early, typeof this.$scope.$watch, this.$element[0].id]); }
        }`,
      html: '<p id="here" ng-controller="A"></p>',
      reports: ['hi!', ['hihi', 'function', 'here']],
    });

    behaves('let two services hold each other', {
      code: `@Service class A { @Inject B; } @Service class B { @Inject A; }`,
      then: (page) => expect(page.get('A').B.A).to.equal(page.get('A')),
    });

    behaves('fail at once for an unknown token', {
      code: '@Service class A { @Inject nothing; }',
      get: ['A'],
      error: /nothingProvider/,
    });

    behaves('work in an object made with new, and stay out of its JSON', {
      code: `class Model { id = 1; @Inject greeting; } angular.module('app', ['fixtures']).run(() => { const model = new Model(); report([model.greeting, model]); });`,
      reports: [['hi', { id: 1 }]],
    });
  });
});
