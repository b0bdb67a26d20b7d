import type { PluginObj } from '@babel/core';

/**
 * Babel 7 accepts `declare name: string` only with an option that also makes every bare field
 * overwrite injected and inherited values. Dropping such fields first needs no option.
 */
export function declaredFields(): PluginObj {
  return {
    name: 'ng-next-declared-fields',
    visitor: {
      Class(path) {
        for (const member of path.get('body').get('body')) {
          if (member.isClassProperty() && member.node.declare && !member.node.decorators?.length)
            member.remove();
        }
      },
    },
  };
}
