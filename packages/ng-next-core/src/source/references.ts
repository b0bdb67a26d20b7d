import { isReferenced } from '@babel/types';
import type { Site } from '../syntax/site.js';
import { type Source, visitorKeysOf } from './source.js';
import { walkAll } from './walk.js';

function isUse({ node, parent, key }: Site): boolean {
  const holder = parent!.node;
  if (holder.type === 'TSQualifiedName') return key === 'left';
  if (holder.type === 'TSImportEqualsDeclaration') return key === 'moduleReference';
  if (holder.type === 'AssignmentExpression') return true;
  return isReferenced(node, holder, parent!.parent?.node);
}

/** Where the file uses variables of these names, in types too. It walks the whole file. */
export function referencesTo({ file, program }: Source, names: ReadonlySet<string>): Site[] {
  const found: Site[] = [];
  walkAll(program, visitorKeysOf(file), (site, node) => {
    const isName = node.type === 'Identifier' || node.type === 'JSXIdentifier';
    if (isName && names.has(node.name)) found.push(site);
  });
  return found.filter(isUse);
}
