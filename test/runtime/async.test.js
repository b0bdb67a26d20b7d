import { expect } from 'chai';
import { behaves } from '../support/behaves.js';
import { COLLECTION_MODE } from '../support/page.js';

const helpers = `const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));
  const failing = () => later().then(() => { throw 'failed'; });
  async function* outside() { yield later('a'); yield later('b'); await later(); }`;
const html = '<p ng-controller="ACtrl as c">{{c.text}}</p>';
const controller = (body, members = '') =>
  `${helpers} class ACtrl { text = ''; constructor(private $q, private $timeout) {} async $onInit() { ${body} } ${members} }`;

describe('the view updates after', () => {
  const digest = `angular.element(document.body).injector().get('$rootScope').$digest()`;
  const showsDone = (page) => page.until(() => page.text() === 'done');
  const cases = {
    'a native promise': [`this.text = await later('done');`],
    'a $q promise': [`this.text = await this.$q.when('done');`],
    'a plain value': [`await later(); this.text = await 'done';`],
    'a rejection': [`try { await failing(); } catch { this.text = 'done'; }`],
    'a $q rejection': [`try { await this.$q.reject(); } catch { this.text = 'done'; }`],
    finally: [`try { try { await failing(); } finally { this.text = 'done'; } } catch {}`],
    'an async arrow': [`setTimeout(async () => { this.text = await later('done'); }, 2);`],
    'a step of for await': [
      `for await (const item of outside()) { this.text = 'done'; await new Promise(() => {}); }`,
    ],
    'the end of a labelled for await': [
      `loop: for await (const item of outside()) continue loop; this.text = 'done';`,
    ],
    'a yield of an async generator': [
      `const steps = this.steps(); steps.next(); setTimeout(() => steps.next(), 4);`,
      `async *steps() { yield 1; this.text = 'done'; }`,
    ],
    'the throw() of an async generator': [
      `const steps = this.steps(); steps.next(); setTimeout(() => steps.throw('stop'), 4);`,
      `async *steps() { try { yield 1; } catch (error) { this.text = 'done'; } }`,
    ],
    'the return() of an async generator': [
      `const steps = this.steps(); steps.next(); setTimeout(() => steps.return(later()), 4);`,
      `async *steps() { try { yield 1; } finally { this.text = 'done'; } }`,
    ],
    'a rejection that an async generator yields': [
      `this.steps().next();`,
      `async *steps() { try { yield failing(); } catch { this.text = 'done'; } }`,
    ],
    'the end of yield*': [
      `const steps = this.steps(); steps.next(); steps.next(); steps.next();`,
      `async *steps() { yield* outside(); this.text = 'done'; }`,
    ],
  };
  for (const [title, parts] of Object.entries(cases)) {
    behaves(title, {
      html,
      code: controller(...parts),
      then: showsDone,
    });
    behaves(`${title}, though the code digests on its way`, {
      html,
      code: controller(...parts)
        .replace(`this.text = 'done'`, `${digest}; $&`)
        .replace(/this.text = (await .*?);/, `const text = $1; ${digest}; this.text = text;`),
      then: showsDone,
    });
  }

  behaves("a native await of a library's promise", {
    html,
    code: `const Native = Promise;
      window.Promise = class extends Native { state = 'foreign'; static resolve(value) {
        const promise = super.resolve(value); return { then: (...handlers) => promise.then(...handlers) }; } };
      ${controller(`await later(); await 1; ${digest}; this.text = 'done';`)}`,
    builds: ['modern'],
    then: showsDone,
  });

  const resource = `Symbol.asyncDispose ??= Symbol.for('Symbol.asyncDispose');
    const open = () => ({ [Symbol.asyncDispose]: () => later().then(later) });`;
  for (const [title, body] of Object.entries({
    block: `{ await using file = open(); } this.text = 'done';`,
    try: `try { await using file = open(); throw 1; } catch { this.text = 'done'; }`,
    loop: `for (await using file of [open()]) this.text = 'open'; this.text = 'done';`,
  })) {
    behaves(`await using in a ${title}`, {
      html,
      code: resource + controller(body),
      builds: ['text'],
      then: showsDone,
    });
  }
});

describe('the digest after await', () => {
  const countDigests = `angular.module('app', []).run(($rootScope) => { const digest = $rootScope.$digest; window.digests = [];
    $rootScope.$digest = function () { window.digests.push(Date.now()); digest.call(this); }; });`;

  behaves('costs a few digests for 1,000 settled values', {
    html,
    code:
      controller(
        `for (let n = 1; n <= 1000; n++) this.text = await (n % 2 ? n : Promise.resolve(n));`,
      ) + countDigests,
    text: '1000',
    then: (page) => expect(page.window.digests.length).to.be.at.most(3),
  });

  behaves('keeps the spacing of DEBOUNCE_DIGEST_MILLIS', {
    html,
    code: `import { config } from 'ng-next'; config.DEBOUNCE_DIGEST_MILLIS = 30; ${controller(`for (let n = 1; n <= 40; n++) this.text = await later(n);`)} ${countDigests}`,
    async then(page) {
      await page.until(() => page.text() === '40');
      const times = page.window.digests.slice(1);
      expect(times.length).to.be.at.least(2);
      // Timers may fire a millisecond before the clock says so.
      for (let index = 1; index < times.length; index++)
        expect(times[index] - times[index - 1]).to.be.at.least(28);
    },
  });

  const interleaved = (
    name,
  ) => `class ${name} { async run(log) { log.push('start'); await 1; log.push('a'); await Promise.resolve(); log.push('b');
    await { then(done) { log.push('then'); done(); } }; log.push('c'); try { await Promise.reject(); } catch { log.push('d'); } } }`;
  behaves("keeps the order of the user's code", {
    code: `${interleaved('AService')} ${interleaved('Plain')}
      angular.module('app', []).run(() => [AService, Plain].forEach((Class) => {
        const log = []; let chain = Promise.resolve();
        for (let n = 0; n < 9; n++) chain = chain.then(() => log.push(n));
        new Class().run(log); chain.then(() => report(log));
      }));`,
    then: (page) => expect(page.reports[0]).to.have.length(15).and.eql(page.reports[1]),
  });

  behaves('does not happen once the app is destroyed', {
    html,
    code: controller(
      `await new Promise((resolve) => { window.resume = resolve; }); this.text = 'late'; report('ran');`,
    ),
    async then(page) {
      page.get('$rootScope').$destroy();
      page.window.resume();
      await page.settle();
      expect([page.reports, page.text()]).to.eql([['ran'], '']);
    },
  });

  const inFunction = `${helpers} angular.module('app', []).run(async ($rootScope) => { $rootScope.text = await later('done'); });`;
  behaves('covers plain functions with "all"', {
    options: { digestAfterAwait: 'all' },
    html: '{{text}}',
    code: inFunction,
    then: (page) => page.until(() => page.text() === 'done'),
  });
  behaves('leaves plain functions alone by default', {
    html: '{{text}}',
    code: inFunction,
    text: '',
  });
  behaves('is off with false', {
    options: { module: 'app', digestAfterAwait: false },
    html,
    code: controller(`this.text = await later('done');`),
    text: '',
  });
});

describe('ng-next/iterables', () => {
  const code = `import 'ng-next/iterables';
    @Component({ template: '{{$ctrl.items.size}}' }) class Sized { @Bind('${COLLECTION_MODE}') items; }
    class ACtrl { set = new Set(['a', 'b']); map = new Map([['k', 1]]); once = new Set(['o']).values(); late; array = ['x']; object = { p: 'q' };
      [Symbol.iterator]() { return this.set[Symbol.iterator](); }
      @WatchCollection('set') changed(items) { report(items); } }`;
  const shows = (title, markup, before, change, after) =>
    behaves(title, {
      code,
      html: `<div ng-controller="ACtrl as c">${markup}</div>`,
      text: before,
      then(page) {
        change(page.element('div').controller(), page);
        page.apply();
        expect(page.text()).to.equal(after);
      },
    });
  const repeat = (expression, item = '{{x}}') => `<i ng-repeat="${expression}">${item}</i>`;

  shows('repeats a Set', repeat('x in c.set'), 'ab', (c) => c.set.add('c').delete('a'), 'bc');
  shows('repeats any iterable', repeat('x in c'), 'ab', (c) => c.set.clear(), '');
  shows(
    'repeats the entries of a Map',
    repeat('x in c.map', '{{x[0]}}{{x[1]}}'),
    'k1',
    (c) => c.map.set('k', 2).set('l', 3),
    'k2l3',
  );
  shows(
    'repeats the keys and values of a Map',
    repeat('(k, v) in c.map', '{{k}}{{v}}'),
    'k1',
    (c) => c.map.set('l', 3),
    'k1l3',
  );
  shows(
    'repeats fresh and spent iterators',
    repeat('x in c.map.entries()') + repeat('x in c.once'),
    '["k",1]o',
    (c) => c.map.clear(),
    'o',
  );
  shows(
    'leaves arrays, objects and strings alone',
    repeat('x in c.array') + repeat('(k, x) in c.object') + repeat("x in 'st'"),
    'xqst',
    (c) => c.array.push('y'),
    'xyqst',
  );
  shows(
    'keeps one-time bindings one-time',
    repeat('x in ::c.array') + repeat('x in ::c.set') + repeat('x in ::c.late'),
    'xab',
    (c) => {
      c.array.push('y');
      c.set.add('c');
      c.late = ['l'];
    },
    'xabl',
  );
  shows(
    'hands a collection binding the Set itself',
    '<sized items="c.set"></sized>',
    '2',
    (c) => c.set.add('c'),
    '3',
  );
  behaves('gives a listener the items', {
    code,
    html: '<p ng-controller="ACtrl"></p>',
    reports: [['a', 'b']],
  });
});
