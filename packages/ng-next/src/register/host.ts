import type { Callable, Class, Injector, Instance } from '../core/angular-api.js';
import type { App, Declaration } from '../core/model.js';
import { read } from '../core/objects.js';
import { declarationsOf } from '../core/records.js';
import { APP } from '../loading/modules.js';

/** The `this` of decorated methods: the service if the class is one, else one instance. */
function hostOf(injector: Injector, target: Class): Instance {
  const app = injector.get<App>(APP);
  const isConfig = injector === app.providers;
  const service = declarationsOf(target).filter((entry) => entry.isService)[0];
  if (service && !isConfig) return injector.get<Instance>(service.token!);
  const hosts = (app[isConfig ? 'configHosts' : 'runHosts'] ||= new Map());
  if (!hosts.has(target)) hosts.set(target, injector.instantiate(target));
  return hosts.get(target);
}

/** Calls the method that carries the decorator. */
export function invokeMethod(injector: Injector, { target, origin }: Declaration): unknown {
  const { isStatic, needsNoInstance, key } = origin;
  const host = isStatic ? target : needsNoInstance ? target.prototype : hostOf(injector, target);
  const method = read<Callable | undefined>(host, key!);
  // A test's stub of the service may leave the method out.
  return method && injector.invoke(method, host);
}
