import type { Evaluator } from '../../model/evaluator.js';
import type { CodeFacts, Registration } from '../../summary/values/facts.js';
import { substitute } from '../../model/substitute.js';

/**
 * The registrations, and for one inside a helper such as `register(name, options)`, what each call
 * of the helper makes of it. The one with the computed name stays, for the calls that are not seen.
 */
export function withHelpersCalled(facts: CodeFacts, evaluator: Evaluator): Registration[] {
  return facts.registrations.flatMap((registration) => {
    const { name, target, isLibrary } = registration;
    if (name.kind !== 'parameter' || isLibrary) return registration;
    const calls = facts.namingCalls.filter(({ callee }) => {
      const helper = evaluator.resolve(callee);
      return helper.kind === 'callable' && helper.callable === name.callable;
    });
    const made = calls.map(({ args }) => ({
      ...registration,
      name: substitute(name, name.callable, args),
      target: substitute(target, name.callable, args),
    }));
    return [registration, ...made];
  });
}
