import { expect } from 'chai';
import { app, checks } from '../support/checks.js';
import { Page } from '../support/page.js';

const COUNTER = `class Counter {
  constructor() { this.count = 0; }
  add() { this.count++; }
  name() { return 'counter'; }
}
app.service('counter', Counter);`;

const running = (code) =>
  app(`${COUNTER}\napp.run(function ($q, $timeout, $rootScope, counter) {\n${code}\n});`);

/** How often `add` reached the service, and whether anything threw. */
async function outcomeOf(code) {
  const page = new Page({ files: { 'main.js': running(code.replace(/«.*?»/g, '')) } });
  page.load('./main.js');
  try {
    page.bootstrap();
    await page.settle(4);
    return { count: page.get('counter').count, throws: page.errors.length > 0 };
  } catch {
    return { count: 0, throws: true };
  } finally {
    page.close();
  }
}

describe('check: a method without its object', () => {
  const LOST = [
    '$q.when().then(counter.«unbound-method»add);',
    '$timeout(counter.«unbound-method»add);',
    "$rootScope.$on('go', counter.«unbound-method»add); $rootScope.$emit('go');",
    '[1].forEach(counter.«unbound-method»add);',
    'const { «unbound-method»add } = counter; add();',
    'const later = counter.«unbound-method»add; $timeout(later);',
  ];
  const KEPT = [
    '$timeout(() => counter.add());',
    '$timeout(counter.add.bind(counter));',
    '$timeout(angular.bind(counter, counter.add));',
    '[1].forEach(counter.add, counter);',
    'const { add } = counter; add.call(counter);',
    'counter.add = counter.add.bind(counter); $timeout(counter.add);',
    'if (angular.isFunction(counter.add)) counter.add(); $timeout(counter.name);',
  ];
  for (const code of [...LOST, ...KEPT]) checks(code, { 'app.js': running(code) });

  it('agrees with what AngularJS does', async () => {
    for (const code of LOST) expect(await outcomeOf(code), code).to.eql({ count: 0, throws: true });
    for (const code of KEPT)
      expect(await outcomeOf(code), code).to.eql({ count: 1, throws: false });
  });

  checks(
    'follows a service into the field of a class in another file',
    {
      'app.js': app(COUNTER),
      'panel.ts': `class Panel {
        constructor(private counter, private $timeout) {}
        $onInit() { this.$timeout(this.counter.«unbound-method»add); }
      }
      angular.module('app').component('panel', { controller: Panel });`,
    },
    { message: /add\(\) uses this\.count, but is passed on here/, severity: 'warning' },
  );

  checks('knows a method that is put on a scope, and an ES5 one', {
    'app.js': app(`app.controller('A', class {
      constructor($scope, $log) { this.$log = $log; $scope.save = this.«unbound-method»save; }
      save() { this.$log.info('saved'); }
    });
    app.controller('B', function ($timeout) {
      this.count = 0;
      this.tick = function () { this.count++; };
      $timeout(this.«unbound-method»tick);
    });`),
  });

  checks('is silent where the method may be bound, or finds what it needs', {
    'app.ts': app(`app.controller('A', class {
      count = 0;
      constructor($timeout) { $timeout(this.tick); $timeout(this.tock); }
      @Self tick() { this.count++; }
      tock = () => this.count++;
    });
    app.controller('B', class {
      constructor($timeout) { this.count = 0; autoBind(this); $timeout(this.tick); }
      tick() { this.count++; }
    });
    app.controller('C', class {
      constructor($scope, $element) {
        this.count = $scope.count = 0;
        $scope.tick = this.tick;
        this.later = _.debounce(this.tick);
        $element.on('input', this.read);
        $element.off('click', this.tick);
      }
      tick() { this.count++; }
      read() { return this.value; }
    });`),
  });
});
