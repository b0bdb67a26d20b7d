import type { Class, Declaration, Injector, Untyped } from '../core/model.js';
import { APP } from '../core/modules.js';
import { declarationsOf } from '../tokens/token.js';

/** The `this` of decorated methods: the service if the class is one, else one instance. */
function instanceOf(
  injector: Injector & { $$hosts?: Map<Class, unknown> },
  target: Class,
): Untyped {
  const service = declarationsOf(target).filter((entry) => entry.isService && entry.token)[0];
  if (service && injector !== injector.get(APP).providers) return injector.get(service.token!);
  const hosts = (injector.$$hosts ||= new Map());
  if (!hosts.has(target)) hosts.set(target, injector.instantiate(target));
  return hosts.get(target);
}

/** Calls the method that carries the decorator. */
export function invokeMethod(injector: Injector, declaration: Declaration): Untyped {
  const target = declaration.target;
  const { isStatic, needsNoInstance, key } = declaration.origin;
  const host = isStatic
    ? target
    : needsNoInstance
      ? target.prototype
      : instanceOf(injector, target);
  return injector.invoke(host[key!], host);
}
