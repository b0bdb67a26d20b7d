import { config } from '../config.js';
import { extendApps } from '../core/extend-apps.js';
import type { App, Declaration, Dictionary, Untyped } from '../core/model.js';
import { APP, findModule } from '../core/modules.js';
import { unwrap } from '../core/objects.js';
import { registry } from '../core/registry.js';
import { declarationsOf } from '../tokens/token.js';
import type { Member } from './members.js';

/** Stands for the module of services that no run block of ours will start. */
const NO_MODULE = '';

function isEager(target: Untyped): boolean {
  return ((target && target.$$members) || []).some((member: Member) => member.startsService);
}

function start(app: App, module: string): void {
  const names: string[] = (app.eager[module] || []).splice(0);
  if (config.ALLOW_DECORATORS_IN_SERVICES) names.forEach((name) => app.injector.get(name));
}

function startAtNextDigest(app: App): void {
  app.running = true;
  if (app.eager[NO_MODULE]) app.injector.get('$rootScope').$evalAsync(() => start(app, NO_MODULE));
}

/** After the run blocks of the modules it requires, which routers need, and before its own. */
function startWithModule(declaration: Declaration): void {
  const module: Dictionary | undefined = findModule(declaration.home);
  if (module)
    module.$$eager ||= module._runBlocks.unshift([APP, (app: App) => start(app, module.name)]);
}

/** Listens on `$provide`, so it covers services registered by hand too. */
function collectServices(app: App): void {
  const provide = app.providers.get('$provide');
  const service = provide.service;
  function note(injectable: Untyped, name: string): void {
    if (!isEager(unwrap(injectable))) return;
    const own = declarationsOf(injectable).filter((entry) => entry.token === name)[0];
    (app.eager[(!app.running && own && own.home) || NO_MODULE] ||= []).push(name);
    if (app.running) startAtNextDigest(app);
  }
  app.eager = Object.create(null);
  provide.service = (name: Untyped, injectable: Untyped) => {
    if (angular.isString(name)) note(injectable, name);
    else angular.forEach(name, note);
    return service(name, injectable);
  };
  registry()
    .declarations.filter((entry) => isEager(entry.target))
    .forEach(startWithModule);
}

export function startServicesWith(member: Member): void {
  member.startsService = true;
  extendApps('eagerServices', collectServices, startAtNextDigest);
}
