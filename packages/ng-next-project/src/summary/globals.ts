import {
  dottedPath,
  isClass,
  isFunction,
  keyOf,
  type Site,
  valueChildrenOf,
} from 'ng-next-core/syntax';
import { namespacesAround } from './clues.js';
import { isReference } from './mentions.js';
import type { FileFacts } from './model.js';
import { detached } from './plain-refs.js';
import type { RefReader } from './refs.js';
import { globalPathOf } from './wrappers.js';

/** `App.Users = …`, `root.App = …` and `app = …`, but not `$scope.x = …` or `vm.x = …`. */
const MAY_BE_SHARED = /^([A-Z]|(window|globalThis|global|root|app|ns)\.|[\w$]+(\.[A-Z]|$))/;

/** Adds what a script shares with other files: its top-level names and its namespaces' exports. */
export function addGlobals(facts: FileFacts, refs: RefReader): void {
  const declare = (statement: Site, prefix: string): void => {
    const parts = statement.is('VariableDeclaration')
      ? statement.list('declarations')
      : [statement];
    for (const part of (statement.node as { declare?: boolean }).declare ? [] : parts) {
      const id = part.get('id');
      if (!id?.is('Identifier')) continue;
      const name = detached(prefix + id.node.name);
      const body = part.is('TSModuleDeclaration') ? part.get('body') : undefined;
      if (body?.is('TSModuleDeclaration')) declare(body, `${name}.`);
      else if (body) {
        for (const inner of body.list('body'))
          if (inner.get('declaration')) declare(inner.get('declaration')!, `${name}.`);
      } else if (part.is('VariableDeclarator')) facts.globals.set(name, refs.of(id));
      else if (isClass(part) || isFunction(part) || part.is('TSEnumDeclaration'))
        facts.globals.set(name, refs.of(part));
    }
  };
  for (const statement of facts.isModule ? [] : refs.source.program.list('body'))
    declare(statement, '');

  for (const assignments of refs.source.candidates.assignments.values()) {
    for (const assignment of assignments) {
      const left = assignment.get('left')!;
      if (MAY_BE_SHARED.test(dottedPath(left.node) ?? '')) addAssigned(facts, refs, left);
    }
  }
}

/** The target is a global, or a static member of one of the file's own functions or classes. */
function addAssigned(facts: FileFacts, refs: RefReader, left: Site): void {
  const { scopes, values } = refs.source;
  const value = left.parent!.get('right');
  const path = globalPathOf(left, scopes);
  if (path) {
    facts.globals.set(detached(path.join('.')), refs.of(value));
    return;
  }
  const owner = values.only(left.get('object'));
  if (owner && (isClass(owner) || isFunction(owner)) && keyOf(left.node) !== '$inject')
    refs.injectables.addStatic(owner, keyOf(left.node)!, value);
}

/** Adds the names that the file's namespaces use and the file does not declare. */
export function addFreeNames(facts: FileFacts, refs: RefReader): void {
  const { program, scopes } = refs.source;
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
    facts.freeNames.push({
      path: [detached(site.node.name)],
      namespaces: namespacesAround(site),
      place: refs.placeOf(site),
    });
  }
}
