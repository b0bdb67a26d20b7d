import { CONTROLLER_LOCALS, tokenName } from 'ng-next-core';
import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Injection } from '../model/tokens/look-up.js';
import type { Finding } from '../support/finding.js';

/** A hand-written list that gives a parameter another service than the one it is named after. */
export function otherService(model: ScriptModel): Finding[] {
  return model.injections.all.flatMap((injection) => {
    const { name: token, outcome, injectable } = injection;
    const isMeant = outcome.is === 'found' && injectable.source === 'author';
    const parameter = isMeant ? parameterOf(injection, model) : undefined;
    if (!parameter || areAlike(parameter, token) || !isService(parameter, model)) return [];
    // A list that is out of order, or of another length, has a rule of its own.
    const listed = injectable.tokens!.map(({ name }) => model.evaluator.text(name));
    const { parameters } = model.evaluator.subjectOf(injectable);
    const isShifted = parameters.some(
      ({ name = '' }, index) =>
        listed[index] !== tokenName(name) && listed.includes(tokenName(name)),
    );
    if (isShifted || listed.length < parameters.length) return [];
    return findingAt('other-service', injection.token.place, token, { parameter, token });
  });
}

function parameterOf(
  { injectable, token }: Injection,
  { evaluator }: ScriptModel,
): string | undefined {
  const index = injectable.tokens?.indexOf(token) ?? -1;
  const name = evaluator.subjectOf(injectable).parameters[index]?.name;
  return name && tokenName(name);
}

/** A wrapper or a successor goes by the old name on purpose, as `authHttp` does by `$http`. */
function areAlike(...names: string[]): boolean {
  if (names[0] === names[1]) return true;
  const [first, second] = names.map((name) =>
    name.toLowerCase().replace(/[^a-z\d]|service|factory|svc/g, ''),
  );
  return first.includes(second) || second.includes(first);
}

/** A value such as `config` or `user` shares its name with many a parameter. */
function isService(name: string, { registry }: ScriptModel): boolean {
  const providers = registry.byToken.get(name) ?? registry.atConfigTime(name) ?? [];
  if (name.startsWith('$')) return providers.length > 0 || CONTROLLER_LOCALS.includes(name);
  return (
    /[A-Z]/.test(name) && providers.some(({ kind }) => /^(service|factory|provider)$/.test(kind))
  );
}
