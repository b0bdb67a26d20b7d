import { isClass, isFunction, type Site, valueChildrenOf } from 'ng-next-core/syntax';
import { isReference } from '../reader/mentions.js';
import { isReopening } from '../reader/old-modules.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { Draft } from '../summary.js';

/** Adds what a script shares with other files: its top-level names and its namespaces' exports. */
export function addGlobals(draft: Draft, reader: ValueReader): void {
  const declare = (statement: Site, prefix: string): void => {
    const parts = statement.is('VariableDeclaration')
      ? statement.list('declarations')
      : [statement];
    for (const part of (statement.node as { declare?: boolean }).declare ? [] : parts) {
      const id = part.get('id');
      if (!id?.is('Identifier')) continue;
      const name = prefix + id.node.name;
      const body = part.is('TSModuleDeclaration') ? part.get('body') : undefined;
      if (body?.is('TSModuleDeclaration')) declare(body, `${name}.`);
      else if (body) {
        for (const inner of body.list('body'))
          if (inner.get('declaration')) declare(inner.get('declaration')!, `${name}.`);
      } else if (part.is('VariableDeclarator')) {
        const init = part.get('init');
        const value = reader.of(id);
        const isShared = init ? isReopening(init) : value.kind === 'global';
        if (!isShared) draft.globals.set(name, value);
      } else if (isClass(part) || isFunction(part) || part.is('TSEnumDeclaration'))
        draft.globals.set(name, reader.of(part));
    }
  };
  for (const statement of draft.isModule ? [] : reader.source.program.list('body'))
    declare(statement, '');
}

/** Adds the names that the file's namespaces use and the file does not declare. */
export function addFreeNames(draft: Draft, reader: ValueReader): void {
  const { program, scopes } = reader.source;
  const isErased = (site: Site): boolean =>
    /^TS(Interface|TypeAlias|Declare|IndexSignature)/.test(site.node.type) ||
    (site.node as { declare?: boolean }).declare === true ||
    /^(implements|superType)/.test(site.key);
  const waiting: Site[] = program.list('body').filter((site) => site.is('TSModuleDeclaration'));
  const seen = new Set<string>();
  for (let site = waiting.pop(); site; site = waiting.pop()) {
    if (isErased(site)) continue;
    for (const child of valueChildrenOf(site).reverse()) waiting.push(child);
    if (!site.is('Identifier') || site.key === 'id' || seen.has(site.node.name)) continue;
    if (!isReference(site) || scopes.bindingOf(site)) continue;
    seen.add(site.node.name);
    draft.freeNames.push(reader.names.global(site, [site.node.name]));
  }
}
