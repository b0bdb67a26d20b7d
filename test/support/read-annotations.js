import * as babel from '@babel/core';

/** What an expression refers to, by Babel's own scopes and so apart from the plugin's analysis. */
function follow(path, assigned) {
  if (path.isIdentifier()) {
    const binding = path.scope.getBinding(path.node.name);
    const init = binding?.path.isVariableDeclarator() && binding.path.get('init');
    if (init?.node) return follow(init, assigned);
    if (binding && !init) return binding.path;
  }
  if (path.isCallExpression() && path.get('callee').isFunction()) {
    const body = path.get('callee.body');
    const returned = body.isExpression()
      ? body
      : body
          .get('body')
          .find((statement) => statement.isReturnStatement())
          .get('argument');
    return follow(returned, assigned);
  }
  return assigned.get(path.toString()) ?? path;
}

/** For each function and class of the code, in source order, its tokens or null. */
export function readAnnotations(code) {
  const subjects = [];
  const tokens = new Map();
  const assigned = new Map();
  const pending = [];
  const ast = babel.parseSync(code, { configFile: false, babelrc: false });
  babel.traverse(ast, {
    'Function|Class'(path) {
      subjects.push(path.node);
    },
    ArrayExpression({ node: { elements } }) {
      if (elements.length > 1 && babel.types.isFunction(elements.at(-1))) {
        tokens.set(
          elements.at(-1),
          elements.slice(0, -1).map((element) => element.value),
        );
      }
    },
    AssignmentExpression(path) {
      const { left, right } = path.node;
      if (left.property?.name !== '$inject')
        return void assigned.set(path.get('left').toString(), path.get('right'));
      const known = new Map(assigned);
      pending.push(() =>
        tokens.set(
          follow(path.get('left.object'), known).node,
          right.elements.map((element) => element.value),
        ),
      );
    },
  });
  for (const note of pending) note();
  return subjects.map((node) => tokens.get(node) ?? null);
}
