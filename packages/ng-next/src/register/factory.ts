import { MEMBERS } from '../core/construction.js';
import { declare, describe } from '../core/declare.js';
import type { Callable, Class, Dictionary, Injector, Origin } from '../core/model.js';
import { $$service } from './service.js';

/** The compiler gives the nth @Arg parameter this token, followed by n. */
const ARG = '$$arg';

export function $$factory(target: Class, origin: Origin, args?: unknown[]): void {
  const signature = target.create && target.create.$inject ? target.create : target;
  // A parent without tokens makes `$inject` throw, which has to wait for the first use.
  const described = Object.getOwnPropertyDescriptor(signature, '$inject');
  const tokens: string[] = (described ? described.value : signature.$inject) || [];
  const argTokens = tokens.filter((token) => token.indexOf(ARG) === 0);
  if (!argTokens.length && !angular.isFunction(target.create))
    return $$service(target, origin, args);

  const declaration = describe(target, origin, args);
  const create: Callable = (...values: unknown[]) => target.create.apply(target, values);
  create.$inject = tokens;
  create.$$steps = signature.$$steps && signature.$$steps.slice(0, MEMBERS);

  function factory(injector: Injector): unknown {
    function build(...values: unknown[]): unknown {
      const locals: Dictionary = {};
      argTokens.forEach((token, index) => (locals[token] = values[index]));
      return target.create
        ? injector.invoke(create, null, locals)
        : injector.instantiate(declaration.target, locals);
    }
    return argTokens.length ? build : build();
  }

  declaration.token = declaration.name;
  declare(declaration, (app) =>
    app.providers.get('$provide').factory(declaration.name, ['$injector', factory]),
  );
}
