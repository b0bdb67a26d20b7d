import { findingAt } from '../messages/findings.js';
import { keyOfCallable, type LinkedUses, MemberUses } from '../model/member-uses.js';
import type { Members } from '../model/members.js';
import type { ScriptModel } from '../model/scripts.js';
import type { DeclaredMember, Detachment, ObjectUses } from '../summary/member-uses/facts.js';
import type { Summary } from '../summary/summary.js';
import type { Finding } from '../support/finding.js';

/** Whether anything may put a bound function in the method's place, such as `autoBind(this)`. */
function mayBeBound(name: string, everywhere: readonly LinkedUses[]): boolean {
  return everywhere.some(({ declared, members, wholes }) =>
    declared
      ? wholes.some(({ how }) => how === 'escaped') ||
        declared.some((one) => one.name === name && !one.needs) ||
        members.some((use) => use.name === '*' && use.access === 'written')
      : members.some((use) => use.name === name && use.access === 'written'),
  );
}

/** The method, with a member that it reaches through `this` and will not find where it is put. */
function lossIn(
  owner: Members,
  name: string,
  { holderHas }: Detachment,
  memberUses: MemberUses,
): { method: DeclaredMember; needed: string } | undefined {
  const keys = owner.callables.map(keyOfCallable);
  const everywhere = keys.flatMap((key) => memberUses.of(key));
  if (owner.isPartial || mayBeBound(name, everywhere)) return undefined;
  const method = keys
    .flatMap((key) => memberUses.declaredBy(key))
    .find((declared) => declared.name === name);
  const needed = method?.needs?.find((one) => owner.names.has(one) && !holderHas.includes(one));
  return method && needed !== undefined ? { method, needed } : undefined;
}

/** Those that pass on a member named like a method that its own class leaves unbound. Most have none. */
function filesToAsk({ running }: ScriptModel): Summary[] {
  const names = new Set<string>();
  for (const { declared = [] } of running.flatMap(({ memberUses }) => memberUses)) {
    const values = new Set(declared.flatMap(({ name, needs }) => (needs ? [] : name)));
    for (const { name, needs } of declared) if (needs?.length && !values.has(name)) names.add(name);
  }
  const isSuspect = ({ members, declared = [] }: ObjectUses): boolean =>
    members.some(
      ({ name, detachment }) =>
        detachment && names.has(name) && !declared.some((one) => one.name === name && !one.needs),
    );
  return running.filter(({ memberUses }) => memberUses.some(isSuspect));
}

/**
 * Reports a method that uses `this` and is passed on without its object. It is silent where the
 * object goes along, where anything may have bound the method, and where it may not be called.
 */
export function unboundMethod(model: ScriptModel): Finding[] {
  const files = filesToAsk(model);
  if (files.length === 0) return [];
  const memberUses = new MemberUses(model);
  return files
    .flatMap(({ file }) => memberUses.in(file))
    .filter(({ isCertain, owners }) => isCertain && owners.length > 0)
    .flatMap(({ members, owners }) =>
      members.flatMap(({ name, span, isCertain, detachment }) => {
        if (!detachment || !isCertain) return [];
        const [loss, ...others] = owners.map((one) => lossIn(one, name, detachment, memberUses));
        if (!loss || others.includes(undefined)) return [];
        const related = [{ span: loss.method.span, message: 'The method is declared here.' }];
        return findingAt('unbound-method', span, name, { name, member: loss.needed }, { related });
      }),
    );
}
