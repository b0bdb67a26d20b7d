// Each member twice. `ours` is its decorator, or a whole `field`. The twin has statements for its
// constructor (`make`) and for its start (`wire`, then `init`), and entries for its options.
import { IS_ANGULAR_1_6 } from '../../support/page.js';
import { pick } from '../generate/units.js';
import { isRouted } from './shared.js';

/** AngularJS reports what a listener throws, but not what it rejects with. */
const followed = (call) => `follow(this.#injector, ${call})`;

/** The decorator's arguments, then those that the twin gives `$watch` around its listener. */
const WATCHES = [
  [`'count'`, `() => this.count`],
  [`'nested', true`, `() => this.nested`, true],
  [`'nested.depth + count'`, `() => this.nested.depth + this.count`],
  [`(self) => self.count`, `() => this.count`],
  [`'nested', { deep: true }`, `() => this.nested`, true],
  [`'[count, 1]'`, `'[self.count, 1]'`],
  [`'{ total: count }'`, `'{ total: self.count }'`],
  [`'::later'`, `'::self.later'`],
  // On 1.6, a one-time literal is new in every pass, so even the twin's digest never ends.
  IS_ANGULAR_1_6
    ? [`'::count'`, `'::self.count'`]
    : [`'::[count, later]'`, `'::[self.count, self.later]'`],
  [`'7'`, `'7'`],
  [`'count | number'`, `'self.count | number'`],
  [`'$root.outer', { on: 'scope' }`, `'$root.outer'`],
];
const COLLECTIONS = [
  [`'list'`, `() => this.list`],
  [`'nested'`, `() => this.nested`],
  [`'[count, 1]'`, `'[self.count, 1]'`],
  [`'::later'`, `'::self.later'`],
  [`'list | limitTo:2'`, `'self.list | limitTo:2'`],
];

/** `self` stands for `$ctrl`, which a service or an unnamed controller does not have. */
function watch(decorator, method, forms) {
  return ({ key, form }) => {
    const [ours, watched, deep = false] = pick(forms, form);
    const expression = watched.replaceAll('self.', () => `$root.$instances.' + this.id + '.`);
    const call = `(now, before) => ${followed(`this.${key}(now, before)`)}`;
    return {
      ours: `@${decorator}(${ours})`,
      parameters: 'now, before',
      wire: `this.#scope.${method}(${expression}, ${call}, ${deep});`,
    };
  };
}

/** The decorator, the twin's binding, the attribute in the markup, and the default. */
const BINDINGS = [
  (key) => [`@Bind`, '<', `${key}="$root.outer"`],
  (key) => [`@Bind('=')`, '=', `${key}="$root.outer"`],
  (key) => [`@Bind('@')`, '@', `${key}="at {{$root.outer}}"`],
  (key) => [`@Bind('&')`, '&', `${key}="$root.outer"`],
  (key) => [`@Bind('<?')`, '<?', `${key}="$root.outer"`],
  (key) => [`@Bind('<', 'my-${key}')`, `<myB${key.slice(1)}`, `my-${key}="$root.outer"`],
  (key) => [`@Bind`, '<?', `${key}="$root.outer"`, 5],
  () => [`@Bind`, '<?', '', 5],
  () => [`@Bind`, '<', ''],
];

const hook = (parameters = '') => ({ ours: '', parameters });

const MEMBERS = {
  init: ({ key }) => ({ ours: '@Init', init: `guard(this.#injector, () => this.${key}());` }),
  destroy: ({ key }) => ({
    ours: '@Destroy',
    wire: `this.#scope.$on('$destroy', () => ${followed(`this.${key}()`)});`,
  }),
  on: ({ key }) => ({
    ours: `@On('ping')`,
    parameters: '{ name }, value',
    logged: 'name, value',
    wire: `this.#scope.$on('ping', (...args) => ${followed(`this.${key}(...args)`)});`,
  }),
  watch: watch('Watch', '$watch', WATCHES),
  watchCollection: watch('WatchCollection', '$watchCollection', COLLECTIONS),
  schedule: ({ key }) => ({
    ours: '@Schedule(700)',
    wire: `const ${key} = this.#injector.get('$interval')(() => ${followed(`this.${key}()`)}, 700);
      this.#scope.$on('$destroy', () => this.#injector.get('$interval').cancel(${key}));`,
  }),
  debounce: ({ key, form }) => ({
    ours: form % 2 ? '@Debounce(50, false)' : '@Debounce(50)',
    parameters: 'value',
    make: `this.${key} = debounce(this.#injector, this.#scope, this.${key}.bind(this), 50, ${!(form % 2)});`,
  }),
  self: ({ key }) => ({
    ours: '@Self',
    neverFails: true,
    make: `this.${key} = this.${key}.bind(this);`,
  }),
  expose: ({ key }) => ({
    ours: '@Expose',
    neverFails: true,
    make: `this.#scope.${key} = this.${key}.bind(this);`,
  }),
  bind({ key, form }) {
    const [decorator, binding, attribute, initial] = pick(BINDINGS, form)(key);
    return {
      field: `${decorator} ${key}${initial ? ` = ${initial}` : ''};`,
      make: initial && `this.${key} = ${initial};`,
      bindings: `${key}: '${binding}'`,
      attribute,
    };
  },
  property({ key, form }, { builder }) {
    // One attribute is in use, and the twin binds that one. Under a router, it is the text.
    const isText = form % 2 === 0 || isRouted({ builder });
    return {
      field: `@Property ${key} = 'none';`,
      make: `this.${key} = 'none';`,
      bindings: `${key}: '${isText ? '@?' : `<?bindP${key.slice(1)}`}'`,
      attribute: isText ? `${key}="at {{$root.outer}}"` : `bind-${key}="$root.outer"`,
    };
  },
  require({ key, form }) {
    const request = pick(['^frame', '^^frame', '?^frame', '?^missing', '?missing'], form);
    return { field: `@Require('${request}') ${key};`, require: `${key}: '${request}'` };
  },
  $onInit: () => hook(),
  $onChanges: () => hook('changes'),
  // An async method there would start one digest after another.
  $doCheck: () => ({ ...hook(), neverFails: true }),
  $postLink: () => hook(),
  $onDestroy: () => hook(),
};

export const membersOf = (unit) =>
  unit.members.map((member) => ({ ...member, ...MEMBERS[member.type](member, unit) }));

const later = `new Promise((resolve) => setTimeout(resolve, 1))`;
const failure = `${later}.then(() => Promise.reject())`;

/** Each pauses, and runs `then` where it resumes. */
const PAUSES = {
  await: (then) => `await null; ${then}`,
  timer: (then) => `await ${later}; ${then}`,
  catch: (then) => `try { await ${failure}; } catch { ${then} }`,
  finally: (then) => `try { try { await ${failure}; } finally { ${then} } } catch {}`,
  'for await': (then) => `for await (const step of [${later}]) { ${then} }`,
  generator: (
    then,
  ) => `const steps = async function* () { try { yield; } finally { ${then} } }.call(this);
    steps.next(); steps.return(${later});`,
};

export const isAsync = ({ outcome, neverFails }) =>
  !neverFails && ['rejects', 'resumes'].includes(outcome);

/** The method of a member. It logs its call and the state of the instance, and may then fail. */
export function method(member, { name = member.key, note = member.key, afterAwait = '' } = {}) {
  const { parameters = '', logged = parameters } = member;
  const outcome = member.neverFails ? 'returns' : member.outcome;
  const log = `trace(this, '${note}', ${logged});`;
  const fail = `throw new Error(this.id + ' ${note}');`;
  if (outcome === 'resumes') {
    const change = `${member.digests ? 'digest();' : ''} resumed(); ${afterAwait}`;
    return `async ${name}(${parameters}) { ${log} ${PAUSES[member.pause](change)} }`;
  }
  if (outcome === 'rejects')
    return `async ${name}(${parameters}) { ${log} await null; ${afterAwait} ${fail} }`;
  return `${name}(${parameters}) { ${log} ${outcome === 'throws' ? fail : ''} }`;
}
