import 'zone.js';
import { requestDigest } from './async/digest.js';
import { NgZone } from './async/ng-zone.js';
import { config } from './config.js';
import { extendApps } from './core/extend-apps.js';
import { page } from './core/global.js';
import type { App, Callable, Dictionary } from './core/model.js';
import { registry } from './core/registry.js';

export { NgZone };

/** A digest is idle when it had no queued work and found nothing changed. */
interface Digest {
  idle?: boolean;
}

function install(): void {
  const outerZone = Zone.current;
  const causes = new WeakMap<Task, Digest>();
  /** The digest that the running code stems from. */
  let cause: Digest | undefined;

  function digestAll(): void {
    outerZone.run(() => registry().apps.forEach((app) => app.inZone && requestDigest(app)));
  }

  function causedBy<Result>(digest: Digest | undefined, work: () => Result): Result {
    const outer = cause;
    cause = digest;
    try {
      return work();
    } finally {
      cause = outer;
    }
  }

  const zone = outerZone.fork({
    name: 'ng-next',
    onScheduleTask(delegate, _current, target, task) {
      if (cause && task.type !== 'eventTask') causes.set(task, cause);
      return delegate.scheduleTask(target, task);
    },
    onInvokeTask(delegate, _current, target, task, self, args) {
      const digest = causes.get(task);
      try {
        return causedBy(digest, () => delegate.invokeTask(target, task, self, args));
      } finally {
        // Only a watch function schedules work in an idle digest, and it would do so for ever.
        if (!(digest && digest.idle)) digestAll();
      }
    },
  });

  function enterZoneIn(owner: Dictionary, method: string): void {
    const original: Callable = owner[method];
    owner[method] = function (this: unknown, ...args: unknown[]): unknown {
      return zone.run(original, this, args);
    };
  }

  function watchDigests(app: App): void {
    if (!app.inZone) return;
    const rootScope = app.injector.get('$rootScope');
    const scopes = Object.getPrototypeOf(rootScope);
    const digest: Callable = scopes.$digest;
    let passes = 0;
    rootScope.$watch(() => void passes++);
    scopes.$digest = function (this: unknown): void {
      const current: Digest = {};
      const hadWork = rootScope.$$asyncQueue.length || rootScope.$$applyAsyncQueue.length;
      const before = passes;
      causedBy(current, () => digest.call(this));
      current.idle = !hadWork && passes - before === 1;
    };
    enterZoneIn(scopes, '$digest');
    enterZoneIn(scopes, '$apply');
  }

  NgZone.runOutsideAngular = (task) => outerZone.run(task);
  NgZone.run = (task) => {
    try {
      return causedBy(undefined, () => zone.run(task));
    } finally {
      digestAll();
    }
  };
  page().NgZone = NgZone;

  extendApps(
    'zone',
    (app) => {
      app.providers.get('$provide').constant('NgZone', NgZone);
      app.inZone = config.ZONE_JS;
      // Bootstrap, by hand or by ng-app, and all the user's code are called by the injector.
      if (app.inZone)
        ['invoke', 'instantiate'].forEach((method) => enterZoneIn(app.injector, method));
    },
    watchDigests,
  );
}

if (!registry().zone) install();
