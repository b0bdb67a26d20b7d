import 'zone.js';
import { requestDigest } from './async/digest.js';
import { NgZone } from './async/ng-zone.js';
import type { Callable, Dictionary } from './core/angular-api.js';
import { config } from './core/config.js';
import type { App } from './core/model.js';
import { read } from './core/objects.js';
import { realScope } from './core/scopes.js';
import { extendApps } from './loading/extend-apps.js';
import { registry } from './loading/registry.js';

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

  function enterZoneIn(owner: object, method: string): void {
    const original = read<Callable>(owner, method);
    (owner as Dictionary)[method] = function (this: unknown, ...args: unknown[]): unknown {
      return zone.run(original, this, args);
    };
  }

  function watchDigests(app: App): void {
    const rootScope = app.inZone && realScope(app.peek('$rootScope'));
    if (!rootScope) return;
    const { $$asyncQueue, $$applyAsyncQueue } = rootScope;
    const scopes = Object.getPrototypeOf(rootScope);
    const digest: Callable = scopes.$digest;
    let passes = 0;
    rootScope.$watch(() => void passes++);
    scopes.$digest = function (this: unknown): void {
      const current: Digest = {};
      const hadWork = $$asyncQueue.length || $$applyAsyncQueue.length;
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
  angular.extend(window, { NgZone });

  extendApps('zone', {
    onConfig(app) {
      app.providers.get('$provide').constant('NgZone', NgZone);
      app.inZone = config.ZONE_JS;
      // Bootstrap, by hand or by ng-app, and all the user's code are called by the injector.
      if (app.inZone)
        ['invoke', 'instantiate'].forEach((method) => enterZoneIn(app.injector, method));
    },
    onRun: watchDigests,
  });
}

if (!registry().features.has('zone')) install();
