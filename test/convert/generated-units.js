// ES5 units with the traps of converting in them, and code that uses each in telling ways.
import fc from 'fast-check';

/** Some are also names of members, or mean something to AngularJS or to a promise. */
const VARIABLES = ['count', 'then', 'name'];
const FUNCTIONS = ['load', 'save', 'reset', 'link'];

const variable = fc.constantFrom(...VARIABLES);
const functionName = fc.constantFrom(...FUNCTIONS);

/** `v` is a variable, `f` an earlier function, and `self` the object. */
const BODIES = [
  ({ v }) => `return ++${v};`,
  ({ v }) => `return { ${v}: ${v}, greeting: greeting };`,
  ({ f }) => `return ${f}(1);`,
  ({ f }) => `return [1, 2].map(${f});`,
  ({ f }) => `return ${f}.call({ mark: 'other' }, 1);`,
  ({ f }) => `return ${f} === ${f};`,
  ({ self, f }) => `return ${self}.${f}(1);`,
  ({ self, f }) => `var taken = ${self}.${f}; return taken(1);`,
  ({ self, v }) => `return [${self}.${v}, ${v}];`,
  ({ self, v }) => `${self}.${v} = 'member'; return ${v};`,
  ({ v }) => `return [typeof this, this && this.mark, ${v}];`,
  ({ v }) => `var that = this; return [1].map(function () { return [that && that.mark, ${v}]; });`,
  ({ v }) => `return [1].map(function () { return [this.mark, ${v}]; }, { mark: 'given' });`,
  ({ v }) => `return [1].map(function () { return [this && this.mark, ${v}]; }.bind(this));`,
  ({ v }) => `return [7].map(function () { return [arguments[0], ${v}]; });`,
  ({ v }) => `return [arguments.length, ${v}];`,
  ({ v }) => `return inner(); function inner() { return ${v}++; }`,
  ({ v }) => `function inner() { return ${v}++; } return inner();`,
  ({ v }) => `var ${v} = 'local'; return [${v}, greeting];`,
  ({ v }) => `function Made() { this.got = ${v}; } return new Made().got;`,
  ({ v }) => `var Made = function () { return { got: ${v} }; }; return new Made().got;`,
  ({ v }) => `return (function again(n) { return n ? again(n - 1) : ${v}; })(2);`,
  ({ v, f }) => `${v} = ${f}; return ${v}(1);`,
  ({ v }) => `greeting += '!'; return [greeting, ${v}];`,
  ({ self }) => `return Object.keys(${self});`,
  () => `stray = 1; return stray;`,
];

/** Statements of the unit's own function, which may come before what they mention. */
const STEPS = [
  ({ f }) => `attempt(function () { return ${f}(0); });`,
  ({ f }) => `try { report(${f}(0)); } catch (error) { report('threw'); }`,
  ({ f }) => `report(typeof ${f});`,
  ({ self, f }) => `report(${self} && typeof ${self}.${f});`,
  ({ v }) => `${v} = 10;`,
  ({ v }) => `report(typeof ${v});`,
  ({ f }) => `$q.when(1).then(${f}).then(report, function () { report('threw'); });`,
  ({ v }) => `if (greeting) { var ${v} = 20; }`,
];

/** What other code does with the object `it`. */
const USES = [
  ({ f }) => `it.${f}(1)`,
  ({ f }) => `it.${f}(1)`,
  ({ f }) => `[1].map(it.${f})`,
  ({ f }) => `it.${f}.call({ mark: 'theirs' }, 1)`,
  ({ f }) => `(it.${f} = function () { return 'replaced'; }, 0)`,
  ({ f }) => `typeof it.${f}`,
  ({ v }) => `it.${v}`,
  ({ v }) => `(it.${v} = 'theirs')`,
  ({ f }) => `it.${f}(1)`,
];
const WHOLE_USES = [
  () => 'Object.keys(it)',
  ({ f }) => `angular.extend({}, it).${f}(1)`,
  ({ v }) => `typeof it['${v}'.slice(0)]`,
];

const pickOf = (list) =>
  fc.record({ make: fc.constantFrom(...list), v: variable, f: functionName });

export const units = fc.record({
  shape: fc.constantFrom('literal', 'alias', 'service', 'controller'),
  isStrict: fc.boolean(),
  isNamed: fc.boolean(),
  starts: fc.array(fc.constantFrom('', ' = 0', ' = 5'), { minLength: 3, maxLength: 3 }),
  functions: fc.array(
    fc.record({
      form: fc.constantFrom('declared', 'declared', 'variable', 'member'),
      isPublic: fc.boolean(),
      body: pickOf(BODIES),
    }),
    { minLength: 4, maxLength: 4 },
  ),
  steps: fc.array(pickOf(STEPS), { maxLength: 2 }),
  order: fc.array(fc.nat(100), { minLength: 16, maxLength: 16 }),
  uses: fc.array(pickOf(USES), { minLength: 2, maxLength: 4 }),
  whole: fc.option(pickOf(WHOLE_USES), { freq: 2 }),
  usesWhole: fc.boolean(),
});

function bodyOf(unit) {
  const { shape, starts, functions, steps, order } = unit;
  const self = { literal: 'api', alias: 'api', service: 'self', controller: 'vm' }[shape];
  const statements = VARIABLES.map((name, index) => `var ${name}${starts[index]};`);
  const properties = ["mark: 'own'"];
  const publish = (name, value) =>
    shape === 'literal'
      ? properties.push(`${name}: ${value}`)
      : statements.push(`${self}.${name} = ${value};`);
  for (const [index, { form, isPublic, body }] of functions.entries()) {
    const name = FUNCTIONS[index];
    // A function only leads to an earlier one, so that none recurses.
    const f = FUNCTIONS[FUNCTIONS.indexOf(body.f) % Math.max(index, 1)];
    const code =
      index === 0 && /\{ (\w+, )?f \}/.test(String(body.make))
        ? 'return 0;'
        : body.make({ ...body, f, self });
    const rest = `(first) {\n${code}\n}`;
    if (form === 'member') publish(name, `function ${rest}`);
    else
      statements.push(
        form === 'declared' ? `function ${name}${rest}` : `var ${name} = function ${rest};`,
      );
    if (form !== 'member' && isPublic) publish(name, name);
  }
  statements.push(...steps.map((step) => step.make({ ...step, self })));
  if (shape === 'literal') statements.push(() => `var api = {\n${properties.join(',\n')}\n};`);
  const shuffled = statements
    .map((code, index) => ({
      code: typeof code === 'function' ? code() : code,
      rank: order[index],
    }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ code }) => code);
  const opening = { literal: [], alias: ["var api = { mark: 'own' };"] }[shape] ?? [
    `var ${self} = this;`,
    `${self}.mark = 'own';`,
  ];
  return [...opening, ...shuffled, ...(self === 'api' ? ['return api;'] : [])].join('\n');
}

/** The file of a unit, and a run block that uses it. Both report under `name`. */
export function sourcesOf(unit, name) {
  const { shape, isStrict, isNamed, uses, whole, usesWhole } = unit;
  const method = { literal: 'factory', alias: 'factory' }[shape] ?? shape;
  const fn = `function ${isNamed ? name : ''}(greeting, $q) {\n${bodyOf(unit)}\n}`;
  const call = `angular.module('app').${method}('${name}', ${isNamed ? name : fn});`;
  const own = `(function () {\n${isStrict ? "'use strict';" : ''}\n${call}\n${isNamed ? fn : ''}\n})();`;
  const all = [
    ...uses,
    ...(whole && usesWhole ? [whole] : []),
    ...FUNCTIONS.map((f) => ({ make: USES[0], f })),
  ];
  const lookUp = shape === 'controller' ? `$controller('${name}')` : `$injector.get('${name}')`;
  const user = `angular.module('app').run(function ($injector, $controller, $rootScope) {
    report('unit:${name}');
    var it;
    try { it = ${lookUp}; } catch (error) { return report('not made'); }
    ${all.map((use) => `attempt(function () { var result = ${use.make(use)}; return result; });`).join('\n')}
    $rootScope.$digest();
  });`;
  return { own, user };
}
