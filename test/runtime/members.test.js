import { expect } from 'chai';
import { behaves } from '../support/behaves.js';
import { plain } from '../support/page.js';

const base = `
  export class Base {
    @Inject greeting;
    log = []; value = 1; deep = { n: 1 }; list = []; ticks = 0;
    constructor() { (window.made ||= []).push(this); }
    @Init start() { this.log.push('base init'); }
    @Destroy end() { this.log.push('destroy'); }
    @On('ping') ping(event, word) { this.log.push('on ' + word); }
    @Watch('value') changed(now, before) { if (now !== before) this.log.push('watch ' + now); }
    @Watch((self) => self.deep, true) deepChanged(now) { if (now.n > 1) this.log.push('deep'); }
    @WatchCollection('list') listChanged(list) { if (list.length) this.log.push('list'); }
    @Debounce(5) save(word) { this.log.push('save ' + word); }
    @Schedule(5) tick() { this.ticks++; }
    @Self who() { return this; }
  }`;
const body = `extends Base { @Init start() { this.log.push('init ' + this.greeting); } ping(event, word) { super.ping(event, word + '!'); } }`;

/** Each makes two live instances. */
const WAYS = {
  'ng-controller': {
    code: `@Controller class A ${body}`,
    html: '<p ng-controller="A"></p><p ng-controller="A as a"></p>',
  },
  'a component': { code: `@Component class Box ${body}`, html: '<box></box><box></box>' },
  'a ui-router state': {
    libs: ['ui.router'],
    code: `@State({ name: 'a', url: '/a', template: '<ui-view></ui-view>' }) @State({ name: 'a.b', url: '/b', template: '', default: true }) class A ${body}`,
    html: '<ui-view></ui-view>',
  },
  'an ngRoute route': {
    libs: ['ngRoute'],
    code: `@Route('/a', { template: '<p></p>', default: true }) class A ${body}`,
    html: '<ng-view></ng-view><ng-view></ng-view>',
  },
  $controller: {
    code: `class A ${body} angular.module('app', ['fixtures']).run(($controller, $rootScope) => {
      $controller(A, { $scope: $rootScope.$new() }); $controller(A, { $scope: $rootScope.$new() }); });`,
  },
  'a service': {
    code: `@Service class A ${body} class B ${body} angular.module('app', ['fixtures']).service('b', B);`,
  },
};

describe('member decorators, inherited and overridden', () => {
  for (const [way, spec] of Object.entries(WAYS)) {
    behaves(`work under ${way}`, {
      ...spec,
      files: { 'base.ts': base },
      code: `import { Base } from './base'; ${spec.code}`,
      async then(page) {
        await page.until(
          () => page.window.made?.length === 2 && page.window.made.every(({ ticks }) => ticks > 0),
        );
        const [first, second] = page.window.made;
        const root = page.get('$rootScope');
        root.$broadcast('ping', 'x');
        first.value = 2;
        first.deep.n = 2;
        first.list.push(1);
        page.apply();
        first.save('dropped');
        first.save('a');
        second.save('b');
        await page.until(() => second.log.includes('save b'));
        const { who } = first;
        expect([who() === first, who === first.who, who === second.who]).to.eql([
          true,
          true,
          false,
        ]);

        first.save('too late');
        root.$destroy();
        const { ticks } = first;
        await page.settle(25);
        expect(first.ticks).to.equal(ticks);
        expect(plain(first.log)).to.eql([
          'init hi',
          'on x!',
          'watch 2',
          'deep',
          'list',
          'save a',
          'destroy',
        ]);
        expect(plain(second.log)).to.eql(['init hi', 'on x!', 'save b', 'destroy']);
      },
    });
  }
});

describe('member decorators', () => {
  behaves('never leak to a parent or sibling', {
    code: `class Base { @Init a() { report(this.name + ' a'); } }
      @Controller class One extends Base { name = 'one'; @Init b() { report('one b'); } }
      @Controller class Two extends Base { name = 'two'; }`,
    html: '<p ng-controller="One"></p><p ng-controller="Two"></p>',
    reports: ['one a', 'one b', 'two a'],
  });

  behaves('run @Init once, after bindings, beside $onInit', {
    code: `@Component class Box { @Bind n; @Init start() { report(this.n); } $onInit() { report('own'); } @Init field = () => report('field'); }`,
    html: '<box n="1"></box>',
    reports: [1, 'field', 'own'],
  });

  for (const method of [
    'start() { throw Error("bad"); }',
    'async start() { await 0; throw Error("bad"); }',
  ]) {
    behaves(`send an error of ${method} to $exceptionHandler`, {
      code: `@Service class A { @Init ${method} @Init other() { report('other'); } }
        angular.module('app', []).value('$exceptionHandler', (error) => report(error.message));`,
      then: (page) => expect(page.reports).to.have.members(['bad', 'other']),
    });
  }

  behaves('watch the scope, once, and several expressions', {
    code: `class ACtrl { a = 1; b = 2; late;
      @Watch('outer', { on: 'scope' }) fromScope(value) { report('scope ' + value); }
      @Watch('a') @Watch('b') both(value) { report(value); }
      @Watch('::late') once(value) { if (value) report(value); } }`,
    html: '<div ng-init="outer = 7"><p ng-controller="ACtrl as c"></p></div>',
    then(page) {
      page.element('p').scope().$apply('c.late = "first"');
      page.element('p').scope().$apply('c.late = "second"');
      expect(page.reports).to.eql(['scope 7', 1, 2, 'first']);
    },
  });

  behaves('digest after a debounced method or field', {
    code: `class ACtrl { text = ''; @Debounce(1) a() { this.text += 'a'; } @Debounce(2) b = () => { this.text += 'b'; }; constructor() { this.a(); this.a(); this.b(); this.b(); } }`,
    html: '<p ng-controller="ACtrl as c">{{c.text}}</p>',
    then: (page) => page.until(() => page.text() === 'ab'),
  });

  behaves('bind a whole class, and an override that calls super', {
    code: `@Self class Base { word = 'a'; early = this.say; say() { return this.word; } }
      class Child extends Base { say() { return super.say() + 'b'; } }
      const child = new Child(); const { say } = child; report([say(), say(), child.early === say]);`,
    reports: [['ab', 'ab', true]],
  });

  behaves('throw for an abstract method unless it is overridden', {
    code: `class Shape { @Abstract async area() {} } class Square extends Shape { area() { return 4; } }
      report(new Square().area()); new Shape().area();`,
    reports: [4],
    error: /Shape\.area is abstract/,
  });

  behaves('start only services that have something to start', {
    code: `@Service class A { constructor() { report('a'); } @On('x') x() {} } @Service class B { constructor() { report('b'); } @Destroy x() {} }
      @Factory class C { @Init x() { report('c'); } }`,
    reports: ['a', 'c'],
  });

  behaves('start a service after the router, and before the run blocks of its module', {
    libs: ['ui.router'],
    html: '<ui-view></ui-view>',
    code: `@State({ template: '{{$ctrl.greeting}}', resolve: { word: (greeting) => greeting } }) class Home { @Inject('word') greeting; }
      @Service class Guard { @Inject $state; @Init start() { this.$state.go('home'); } @On('ready') ready() { report('heard'); } }
      angular.module('app', ['fixtures', 'ui.router']).run(($rootScope) => $rootScope.$broadcast('ready'));`,
    text: 'hi',
    reports: ['heard'],
  });

  behaves('obey ALLOW_DECORATORS_IN_SERVICES', {
    code: `import { config, Init, Service } from 'ng-next'; config.ALLOW_DECORATORS_IN_SERVICES = false;
      @Service class A { @Init x() { report('service'); } } class ACtrl { constructor(A) {} @Init x() { report('controller'); } }`,
    html: '<p ng-controller="ACtrl"></p>',
    reports: ['controller'],
  });

  behaves('leave nothing behind after 10,000 components', {
    code: `@Component class Box { list = []; @Inject $element;
      @On('x') on() {} @Watch('list') watch() {} @WatchCollection('list') items() {} @Schedule(1e6) tick() {} @Debounce(1e6) later() {}
      @Init start() { this.later(); } }`,
    then(page) {
      const { window } = page;
      const timers = new Set();
      let next = 0;
      window.setTimeout = window.setInterval = () => (timers.add(++next), next);
      window.clearTimeout = window.clearInterval = (id) => timers.delete(id);
      const defer = page.get('$browser').defer;
      page.get('$browser').defer = Object.assign(window.setTimeout, defer, {
        cancel: window.clearTimeout,
      });
      const root = page.get('$rootScope');
      const census = () => [
        root.$$watchersCount,
        root.$$listenerCount.x ?? 0,
        root.$$listenerCount.$destroy,
        timers.size,
      ];
      const before = census();
      const link = page.get('$compile')('<box></box>');
      const scope = root.$new();
      root.$apply(() => {
        for (let count = 0; count < 10_000; count++) link(scope, () => {});
      });
      expect(census().map((count, index) => count - before[index])).to.eql([
        20_000, 10_000, 30_000, 20_000,
      ]);
      root.$apply(() => scope.$destroy());
      expect(census()).to.eql(before);
    },
  });
});

describe('@MeteorMethod, on a stand-in for Meteor', () => {
  const code = `import 'ng-next'; import { MeteorMethod, meteorOptions } from 'ng-next/meteor';
    meteorOptions.spinner = { show: () => report('show'), hide: () => report('hide') };
    meteorOptions.events = { beforeCall: () => report('before'), afterCall: () => report('after') };
    class ApiService { @MeteorMethod add(a, b) {} @MeteorMethod({ spinner: undefined, events: { afterCall: () => report('own') } }) async broken() {} }`;
  const standIns = {
    call: {
      call: (name, ...args) =>
        setTimeout(args.pop(), 0, name === 'broken' ? 'no' : undefined, args[0] + args[1]),
    },
    callAsync: {
      callAsync: (name, a, b) =>
        name === 'broken' ? Promise.reject('no') : Promise.resolve(a + b),
    },
  };
  for (const [name, meteor] of Object.entries(standIns)) {
    behaves(`uses ${name}`, {
      code,
      async then(page) {
        page.window.Meteor = meteor;
        expect(await page.get('ApiService').add(1, 2)).to.equal(3);
        expect(await page.get('ApiService').broken().catch(String)).to.equal('no');
        expect(page.reports).to.eql(['show', 'before', 'hide', 'after', 'before', 'own']);
      },
    });
  }
  behaves('says when Meteor is missing', {
    code,
    then: (page) => expect(() => page.get('ApiService').add()).to.throw(/no-meteor/),
  });
});
