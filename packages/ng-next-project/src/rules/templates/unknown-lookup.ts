import { hint } from '../../messages/templates.js';
import { codeOf } from '../../summary/summary.js';
import { withoutAlias } from '../../support/names.js';
import { resolveRegistered } from '../../templates/names/registered.js';
import { finding, type TemplateRule } from './rule.js';

/** `$filter("name")` or `$controller("Name")` asks for what nothing registers. */
export const unknownLookup: TemplateRule = (model, file) => {
  const { running, loading } = model.scripts;
  const allowsGlobals = running.some(({ views }) => views.allowsGlobals);
  return running.flatMap((summary) => {
    if (summary.isLibrary || (file ?? summary.file) !== summary.file) return [];
    const built = summary.uses.filter(
      ({ role, definition, registration, certain }) =>
        role === 'controller' && certain && !definition && !registration && !allowsGlobals,
    );
    return [
      ...summary.filterNames.map(({ name }) => ['filter', name] as const),
      ...built.map(({ target }) => ['controller', target] as const),
    ].flatMap(([kind, given]) => {
      if (given.kind !== 'text' || loading.isOnlyForTests(summary.file)) return [];
      const name = withoutAlias(given.text);
      if (!/^[\w$.]+$/.test(name)) return [];
      const { resolution, unloaded } = resolveRegistered(kind, name, [summary.file], model);
      if (resolution.is !== 'missing' || unloaded) return [];
      // Code that asks first, or catches errors, may be ready for it.
      if (summary.optionalTokens.length > 0 || /\btry\s*\{/.test(codeOf(summary))) return [];
      return finding(`unknown-${kind}`, given.place, { name, hint: hint(resolution.suggestion) });
    });
  });
};
