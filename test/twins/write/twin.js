// The same app as a careful person writes it with AngularJS alone.
import { registration, routing } from './by-hand.js';
import { isAsync, membersOf, method } from './members.js';
import { blocksOf, hasScope, isRouted, lines, plainMembers, takesArgument } from './shared.js';

const HELPERS = `
function follow($injector, result) {
  if (result instanceof Promise) result.catch($injector.get('$exceptionHandler'));
}
function guard($injector, call) {
  try {
    follow($injector, call());
  } catch (error) {
    $injector.get('$exceptionHandler')(error);
  }
}
function debounce($injector, $scope, run, millis, digest) {
  const $timeout = $injector.get('$timeout');
  let timer, isOver;
  $scope.$on('$destroy', () => { isOver = true; $timeout.cancel(timer); });
  return (...args) => {
    $timeout.cancel(timer);
    if (!isOver) timer = $timeout(() => guard($injector, () => run(...args)), millis, digest);
  };
}`;

const STARTS_SERVICE = ['init', 'on', 'watch', 'watchCollection', 'schedule'];
const isService = (unit) => ['service', 'factory'].includes(unit.kind) && !takesArgument(unit);
const isEager = (unit) =>
  isService(unit) && unit.members.some(({ type }) => STARTS_SERVICE.includes(type));
const isByHand = (unit) => unit.registeredBy === 'hand';

/** Nobody calls `$onInit` on these, so the constructor ends with their start. */
function startsItself(unit) {
  if (unit.kind === 'component') return false;
  return !unit.builder || ['ngRoute', '$controller'].includes(unit.builder);
}

const afterAwait = `this.#injector.get('$rootScope').$applyAsync();`;

/** AngularJS drops the promise of an async lifecycle hook, so the hook has to catch for itself. */
function twinMethod(member, start) {
  if (!member.key.startsWith('$')) return method(member, { afterAwait });
  const name = `#${member.key.slice(1)}`;
  const call = `this.${name}(...args)`;
  return lines(
    method(member, { name, afterAwait }),
    `${member.key}(...args) { ${member.key === '$onInit' ? start : ''} ${isAsync(member) ? `follow(this.#injector, ${call})` : call}; }`,
  );
}

function twinClass(unit) {
  const members = membersOf(unit);
  const statements = (stage) => members.map((member) => member[stage]);
  const start = lines(statements('wire'), statements('init'));
  const onInit = startsItself(unit) ? '' : start;
  const [fields, given] = [true, false].map((wanted) =>
    unit.needs.filter(({ by }) => (by === 'field') === wanted).map(({ token }) => token),
  );
  const tokens = [
    ...given,
    ...(hasScope(unit) ? ['$scope'] : []),
    ...(takesArgument(unit) ? ['argument'] : []),
    ...fields,
  ];
  const all = members.length > 0 ? [...tokens, '$injector'] : tokens;
  return lines(
    `class ${unit.className} {`,
    `static $inject = ${JSON.stringify(all)};`,
    members.length > 0 && '#injector; #scope;',
    plainMembers(unit),
    `constructor(${all.join(', ')}) {`,
    members.length > 0 &&
      `this.#injector = $injector; this.#scope = ${hasScope(unit) ? '$scope' : `$injector.get('$rootScope')`};`,
    statements('make'),
    `born(this, ${tokens});`,
    startsItself(unit) && start,
    '}',
    onInit && !members.some(({ key }) => key === '$onInit') && `$onInit() { ${onInit} }`,
    members.map((member) => !member.field && twinMethod(member, onInit)),
    '}',
    unit.kind === 'provider' && `${unit.className}.prototype.$get.$inject = ['ledger'];`,
  );
}

/** The calls that register the classes, each with the queue of the module that it adds to. */
function callsOf(units) {
  const queues = { config: 'config', decorator: 'config', run: 'run' };
  return units.flatMap((unit) => [
    { unit, queue: queues[unit.kind], text: registration(unit) },
    ...(isRouted(unit) ? [{ unit, queue: 'config', text: routing(unit) }] : []),
  ]);
}

/** If a block loads before its module exists, the blocks written by hand go first. */
function inQueueOrder(calls, earlier) {
  const waited = calls.filter(({ unit, queue }) => queue && earlier.includes(unit));
  const leads = ({ unit, queue }) => isByHand(unit) && waited.some((call) => call.queue === queue);
  return calls.toSorted((a, b) => leads(b) - leads(a)).map(({ text }) => text);
}

/** Services start first. The module's own blocks come before those of its classes. */
function twinModule(module, units, files) {
  const blocks = blocksOf(module);
  const calls = [
    ...units
      .filter((unit) => isEager(unit) && !isByHand(unit))
      .map(({ name }) => `run(['${name}', () => {}])`),
    ...(module.hasBlocks ? [`config(${blocks.config})`, `run(${blocks.run})`] : []),
    ...inQueueOrder(callsOf(units), files.slice(0, files.indexOf(module))),
  ];
  const created = `angular.module('${module.name}', ${JSON.stringify(module.requires)})`;
  return `${[created, ...calls].join('\n.')};`;
}

/** Asks for a digest, which starts with the services that are registered by hand in ours too. */
function firstDigest(units) {
  const tokens = units.filter((unit) => isEager(unit) && isByHand(unit)).map(({ name }) => name);
  return `['$rootScope', '$injector', ($rootScope, $injector) =>
    $rootScope.$evalAsync(() => ${JSON.stringify(tokens)}.forEach((token) => $injector.get(token)))]`;
}

/** Two scripts, `start` and `chunk`. */
export function writeTwin(app) {
  const unitsOf = (files) => files.filter((file) => !file.isModule);
  const modules = app.start.filter((file) => file.isModule);
  const loadedAt = ({ home }) => ['left', 'right', 'app'].indexOf(home.name);
  const byLoading = (a, b) => loadedAt(a) - loadedAt(b);
  // What a chunk adds to modules that have loaded takes effect module by module.
  const homes = [
    ...new Set(
      unitsOf(app.chunk)
        .toSorted(byLoading)
        .map(({ home }) => home),
    ),
  ];
  const lateModule = (home) => (home.late ? home : { name: `late-${home.name}`, requires: [] });
  const unitsIn = (home) => unitsOf(app.chunk).filter((unit) => unit.home === home);
  return {
    start: lines(
      HELPERS,
      unitsOf(app.start).map(twinClass),
      `angular.module('ng').run(${firstDigest(unitsOf(app.start).toSorted(byLoading))});`,
      modules.map((module) =>
        twinModule(
          module,
          app.start.filter(({ home }) => home === module),
          app.start,
        ),
      ),
    ),
    chunk: lines(
      unitsOf(app.chunk).map(twinClass),
      homes.map((home) => twinModule(lateModule(home), unitsIn(home), app.chunk)),
      unitsOf(app.chunk).some((unit) => !isByHand(unit) || isEager(unit)) &&
        `angular.element(document.body).injector().invoke(${firstDigest(unitsOf(app.chunk))});`,
      `angular.element(document.body).injector().loadNewModules(${JSON.stringify(homes.map((home) => lateModule(home).name))});`,
    ),
  };
}
