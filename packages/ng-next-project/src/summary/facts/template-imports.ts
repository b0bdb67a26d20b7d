import { outsideOf, type Site } from 'ng-next-core/syntax';
import type { Reader } from '../reader/reader.js';
import type { Draft } from '../summary.js';

/** Our decorators take the markup out of a module, and Angular's are none of our business. */
function isInOwnDecorator(object: Site, { facts, source }: Reader): boolean {
  const decorator = object.above((site) => site.is('Decorator'));
  if (!decorator) return false;
  const callee = decorator.get('expression')!.get('callee');
  return (
    (callee && outsideOf(callee, source.scopes)?.source === '@angular/core') ||
    [...facts.classes.values()].some(({ ours }) => ours.has(decorator.node))
  );
}

/** Notes each `template` that is the whole of an imported HTML file, and not its default export. */
export function addTemplateImports(draft: Draft, reader: Reader, objects: Site[]): void {
  const { values, scopes } = reader.source;
  for (const object of objects) {
    const given = values.property(object, 'template');
    const value = values.only(given);
    const outside = value && outsideOf(value, scopes);
    if (!outside || outside.path.length > 0 || !/\.html?(\?|$)/i.test(outside.source)) continue;
    if (isInOwnDecorator(object, reader)) continue;
    const isNamespace =
      value.is('Identifier') && scopes.bindingOf(value)!.site.is('ImportNamespaceSpecifier');
    draft.templateImports.push({
      source: outside.source,
      isNamespace,
      place: reader.placeOf(given!),
    });
  }
}
