import { CHANGES } from '../libraries/changes.js';
import type { ScriptModel } from '../model/scripts.js';
import { isEntry } from '../model/registry.js';
import type { OldUse } from '../summary/old-apis/facts.js';
import type { Finding } from '../support/finding.js';
import { findingsOfChanges } from './changes.js';

const BY_TOKEN = new Map(
  [...CHANGES.keys()].flatMap((change) =>
    (change.tokens ?? []).map((token) => [token, change] as const),
  ),
);

/** Code that relies on what its version of AngularJS, ui-router or jQuery no longer does. */
export function oldApi(model: ScriptModel): Finding[] {
  const { injections, registry, upgrades } = model;
  const injected = injections.all.flatMap(({ name, token }): OldUse[] => {
    const change = BY_TOKEN.get(name);
    const isOwn = (): boolean =>
      registry.providersOf('token', name.replace(/Provider$/, '')).some(isEntry);
    return change && !isOwn() ? [{ change, name, span: token.place }] : [];
  });
  return findingsOfChanges([...upgrades.uses(), ...injected], model);
}
