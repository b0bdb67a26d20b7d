import { writeOurs } from '../write/ours.js';
import { writeTwin } from '../write/twin.js';
import { Stage } from './stage.js';
import { runUnitTest } from './unit-test.js';
import { use } from './use.js';

function callMethods(stage, instance) {
  for (const [key, value] of Object.entries(instance).sort()) {
    if (key.startsWith('self')) value();
    if (key.startsWith('debounce')) ['first', 'second'].forEach((text) => value(text));
  }
  const scope = stage.scopes.get(instance) ?? {};
  for (const key of Object.keys(scope)) if (key.startsWith('expose')) scope[key].call(undefined);
}

function change(instance) {
  instance.count++;
  instance.later = 'set';
  instance.list.push(instance.count);
  instance.nested.depth++;
}

async function poke(stage) {
  const root = stage.get('$rootScope');
  const lively = stage.instances.filter((instance) => instance.list);
  await stage.step('broadcast', () => root.$broadcast('ping', 'all'));
  await stage.step('change', () => root.$apply(() => (root.outer++, lively.forEach(change))));
  await stage.step('call', () => lively.forEach((instance) => callMethods(stage, instance)), 700);
  stage.log('text', stage.text());
}

function logLeftovers(stage) {
  const root = stage.get('$rootScope');
  const listeners = root.$$listenerCount.ping ?? 0;
  stage.log('left', {
    watchers: root.$$watchersCount,
    listeners,
    timers: stage.clock.countTimers(),
  });
}

async function play(stage, app, load) {
  const apply = (action) => () => stage.get('$rootScope').$apply(action);
  const endings = [];
  const useAll = async (late) => {
    for (const unit of app.units.filter((other) => other.late === late))
      await stage.step(
        `use ${unit.id}`,
        apply(() => void endings.push(use(stage, unit))),
      );
  };

  await stage.step('load', () => {
    if (app.stub === 'modules') load('start', 'earlier/');
    load('start');
  });
  if (['$rootScope', '$scope', 'services'].includes(app.stub)) {
    await stage.step('unit test', () => runUnitTest(stage, app));
    stage.instances.length = 0;
  }
  await stage.step('start', () => stage.bootstrap());
  if (!stage.injector) return;
  await useAll(false);
  if (app.chunk.length > 0) {
    await stage.step('chunk', () => load('chunk'));
    await stage.step('digest', apply());
    await useAll(true);
  }
  await stage.step('ledger', () => stage.log('ledger', stage.get('ledger')));
  stage.log('registered', [...stage.registered].sort());
  await poke(stage);
  await stage.step('call and destroy', () => {
    stage.instances.forEach((instance) => callMethods(stage, instance));
    stage.apply(() => endings.forEach((end) => end?.()));
  });
  await poke(stage);
  logLeftovers(stage);
  await stage.step('destroy the app', () => stage.get('$rootScope').$destroy(), 1000);
  stage.log('timers', stage.clock.countTimers());
}

async function trace(app, files, load) {
  const stage = new Stage(app, files);
  try {
    await play(stage, app, (...entry) => load(stage, ...entry));
    return stage.reports;
  } finally {
    stage.close();
  }
}

export function traceOurs(app, files = writeOurs(app)) {
  // A test runner that resets its modules runs each file again.
  const copies = Object.entries(files).map(([name, text]) => [`earlier/${name}`, text]);
  const all = { ...files, ...Object.fromEntries(copies) };
  return trace(app, all, (stage, entry, folder = '') => stage.load(folder + entry));
}

export function traceTwin(app) {
  const scripts = writeTwin(app);
  return trace(app, {}, (stage, entry) => stage.window.eval(scripts[entry]));
}
