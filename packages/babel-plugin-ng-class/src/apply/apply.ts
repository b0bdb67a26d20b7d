import type { NodePath } from '@babel/core';
import * as t from '@babel/types';
import type { Edit, Plan } from 'ng-next-core';
import { Builder } from './builder.js';
import { turnIntoFunction } from './functions.js';
import { leadFields, moveInitialisers, setBody } from './members.js';
import { repairScope } from './scope-repair.js';
import { reuseScopes, type ScopeCache } from './scope-reuse.js';
import { TreeEditor } from './tree-editor.js';

function wrap(
  { site, form, wrapper }: Edit & { type: 'wrap' },
  tree: TreeEditor,
  build: Builder,
): void {
  if (form !== 'method') {
    if (form === 'shorthand') (site.parent!.node as t.ObjectProperty).shorthand = false;
    return tree.replace(site, build.expression(wrapper, tree.current(site.node) as t.Expression));
  }
  const wrapped = tree.current(site.node);
  if (wrapped.type === 'ObjectProperty') {
    wrapped.value = build.expression(wrapper, wrapped.value as t.Expression);
    return;
  }
  const method = site.node as t.ObjectMethod;
  const { key, computed, params, body, generator, async, returnType, typeParameters, loc } = method;
  const fn = Object.assign(t.functionExpression(null, params, body, generator, async), {
    returnType,
    typeParameters,
    loc,
  });
  const property = t.objectProperty(key, build.expression(wrapper, fn), computed);
  tree.replace(site, t.inheritsComments(property, method));
}

function applyEdit(edit: Edit, tree: TreeEditor, build: Builder): void {
  switch (edit.type) {
    case 'name-default':
      (edit.site.node as t.Class).id = build.identifier(edit.variable);
      return;
    case 'insert':
      return tree.insert(edit.side, edit.site, build.statement(edit.statement));
    case 'wrap':
      return wrap(edit, tree, build);
    case 'to-function':
      return turnIntoFunction(edit.site.node as t.ArrowFunctionExpression);
    case 'unwrap':
      return tree.replace(edit.site, tree.current(edit.site.list('arguments')[0].node));
    case 'replace':
      return tree.replace(edit.site, build.expression(edit.value));
    case 'remove':
      return tree.remove(edit.site);
    case 'set-comment':
      edit.comment.value = edit.text;
      // A comment can hang on two nodes; this hides it from the printer at both.
      if (edit.isBlank) edit.comment.ignore = true;
      return;
    case 'set-value':
      (edit.site.node as t.ClassProperty).value = build.expression(edit.value);
      return;
    case 'set-body':
      return setBody(edit.site, build.statement(edit.statement));
    case 'lead-fields':
      return leadFields(edit.site, edit.fields, build);
    case 'prepend': {
      const body = tree.current(edit.site.node) as t.Statement;
      return tree.replace(edit.site, t.blockStatement([build.statement(edit.statement), body]));
    }
    case 'finally': {
      const block = t.blockStatement([tree.current(edit.site.node) as t.Statement]);
      const finalizer = t.blockStatement([build.statement(edit.statement)]);
      return tree.replace(edit.site, t.tryStatement(block, null, finalizer));
    }
    case 'move-initialisers':
      return moveInitialisers(edit);
    default:
      return edit satisfies never;
  }
}

/** Edits Babel's tree as the plan says, and brings Babel's scope up to date. */
export function applyPlan(
  { variables, loads, edits }: Plan,
  program: NodePath<t.Program>,
  scopes: ScopeCache | undefined,
): void {
  const names = new Map(
    variables.map((variable) => [
      variable,
      variable.isFree ? variable.hint : program.scope.generateUid(variable.hint),
    ]),
  );
  const tree = new TreeEditor();
  const build = new Builder(names, tree);
  for (const edit of edits) applyEdit(edit, tree, build);
  tree.finish();
  const loaded = loads.map((load) => build.load(load));
  program.node.body.unshift(...loaded);

  repairScope(program, edits, loaded, build.moved);
  const wrapped = edits.flatMap((edit) => (edit.type === 'wrap' ? [edit.site.node] : []));
  reuseScopes(
    wrapped.map((node) => ({ node, wrapper: tree.current(node) })),
    scopes,
  );
}
