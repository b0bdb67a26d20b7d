import type { Facts } from '../model/facts.js';
import { handedOverImports } from '../registrations/handed-over.js';
import { calleeName, isFunction, isMember } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import { isInStatementList } from '../syntax/statements.js';
import { lower } from './lower.js';
import type { Edit } from './plan.js';
import type { RuntimeLink } from './runtime-link.js';

function rootOf(name: Site): Site {
  let root = name;
  while (isMember(root)) root = root.get('object')!;
  return root;
}

function runsOnLoad(statement: Site): boolean {
  return isInStatementList(statement) && statement.parent!.is('Program', 'TSModuleBlock');
}

/** Tells the runtime of such classes as the file loads, as a factory runs too late for that. */
export function handedOverEdits(facts: Facts, runtime: RuntimeLink): Edit[] {
  const { scopes, candidates } = facts.source;
  const sites = handedOverImports(facts);
  if (sites.length > 0 && candidates.calls.some((call) => calleeName(call) === '$$byHand'))
    return [];
  return sites.flatMap((site): Edit[] => {
    // A name that is local to a function cannot be read from outside it.
    if (scopes.bindingOf(rootOf(site))?.site.above(isFunction)) return [];
    const value = lower({ helper: '$$byHand', args: [{ later: site }] }, runtime);
    return [
      {
        type: 'insert',
        side: 'before',
        site: site.above(runsOnLoad)!,
        statement: { type: 'expression', value },
      },
    ];
  });
}
