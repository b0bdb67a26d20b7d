import type { NodePath, PluginObj, PluginPass, types } from '@babel/core';

interface Pass extends PluginPass {
  addHelper(name: string): types.Identifier;
  waiting?: NodePath<types.ClassProperty>[];
}

/**
 * Babel's legacy decorators leave a placeholder in each decorated field, which throws unless the
 * class-properties transform replaces it. Where that transform is not in use, this does.
 */
export function legacyFieldInitialisers({ types: t }: { types: typeof types }): PluginObj<Pass> {
  function isPlaceholder(node: types.Node | null | undefined): node is types.CallExpression {
    return (
      t.isCallExpression(node) &&
      t.isIdentifier(node.callee) &&
      /^_initializerWarningHelper\d*$/.test(node.callee.name)
    );
  }

  return {
    name: 'ng-next-legacy-fields',
    visitor: {
      ClassProperty(path) {
        if (isPlaceholder(path.node.value)) (this.waiting ??= []).push(path);
      },
      Program: {
        exit() {
          for (const path of this.waiting ?? []) {
            const { node } = path;
            if (!t.isClassProperty(node) || !isPlaceholder(node.value)) continue;
            const key =
              t.isIdentifier(node.key) && !node.computed
                ? t.stringLiteral(node.key.name)
                : node.key;
            const [descriptor] = node.value.arguments;
            const initialise = t.callExpression(this.addHelper('initializerDefineProperty'), [
              t.thisExpression(),
              key,
              descriptor,
              t.thisExpression(),
            ]);
            // A private field runs at the same moment, without hiding the decorator's accessors.
            path.replaceWith(
              t.classPrivateProperty(
                t.privateName(path.scope.generateUidIdentifier('init')),
                initialise,
              ),
            );
          }
        },
      },
    },
  };
}
