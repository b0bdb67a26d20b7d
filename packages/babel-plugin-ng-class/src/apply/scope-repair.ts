import type { NodePath } from '@babel/core';
import * as t from '@babel/types';
import type { Edit } from 'ng-next-core';
import { descend, enclosingStatement, Site, valueChildrenOf } from 'ng-next-core/syntax';

/** The top-level variables that go with a removed import or declaration, or with a part of one. */
function namesDeclaredBy(site: Site): string[] {
  const { node } = site;
  if (!enclosingStatement(site)?.parent!.is('Program')) return [];
  if (node.type === 'TSImportEqualsDeclaration') return [node.id.name];
  return Object.keys(t.getOuterBindingIdentifiers(node));
}

/**
 * Tells Babel's scope about declarations that came and went, and moved references, at a fraction of the cost of
 * crawling the file again. Without it TypeScript would drop imports that seem unused.
 */
export function repairScope(
  program: NodePath<t.Program>,
  edits: readonly Edit[],
  loaded: t.Node[],
  moved: t.Node[],
): void {
  const { scope } = program;
  const declared = [...loaded];
  for (const edit of edits) {
    if (edit.type === 'name-default') declared.push(edit.site.parent!.node);
    else if (edit.type === 'remove')
      for (const name of namesDeclaredBy(edit.site)) scope.removeOwnBinding(name);
  }
  const markUsed = (name: string): void => scope.getOwnBinding(name)?.reference(program);
  for (const node of declared) {
    const index = program.node.body.indexOf(node as t.Statement);
    scope.registerDeclaration(program.get(`body.${index}`) as NodePath);
    Object.keys(t.getOuterBindingIdentifiers(node)).forEach(markUsed);
  }
  // Babel does not count every parameter decorator as a use of the names in it.
  const markUses = (site: Site): Site[] => {
    const { node } = site;
    if (node.type === 'Identifier') markUsed(node.name);
    if (node.type === 'MemberExpression' && !node.computed) return [site.get('object')!];
    if (node.type === 'ObjectProperty' && !node.computed) return [site.get('value')!];
    return valueChildrenOf(site);
  };
  for (const node of moved) descend(new Site(node, undefined, ''), markUses);
}
