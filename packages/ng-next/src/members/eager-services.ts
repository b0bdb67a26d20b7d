import { config } from '../config.js';
import { extendApps } from '../core/extend-apps.js';
import type { App, Untyped } from '../core/model.js';
import { unwrap } from '../core/objects.js';
import type { Member } from './members.js';

function startWaiting(app: App): void {
  app.running = true;
  if (config.ALLOW_DECORATORS_IN_SERVICES) {
    app.eager.splice(0).forEach((name: string) => app.injector.get(name));
  }
}

/** Listens on `$provide`, so it covers services registered by hand too. */
function collectServices(app: App): void {
  const provide = app.providers.get('$provide');
  const service = provide.service;
  function note(injectable: Untyped, name: string): void {
    const members: Member[] = (unwrap(injectable) || {}).$$members || [];
    if (members.some((member) => member.startsService)) {
      app.eager.push(name);
      if (app.running) app.injector.get('$rootScope').$evalAsync(() => startWaiting(app));
    }
  }
  app.eager = [];
  provide.service = (name: Untyped, injectable: Untyped) => {
    if (angular.isString(name)) note(injectable, name);
    else angular.forEach(name, note);
    return service(name, injectable);
  };
}

export function startServicesWith(member: Member): void {
  member.startsService = true;
  extendApps('eagerServices', collectServices, startWaiting);
}
