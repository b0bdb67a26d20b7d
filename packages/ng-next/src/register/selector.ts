import type { Declaration } from '../core/model.js';

export function camelCase(name: string): string {
  return name.replace(/[-:]+(.)/g, (_, letter: string) => letter.toUpperCase());
}

/**
 * Turns `my-tag`, `[attr]` or `.cls` into the directive's name, and returns the `restrict` it
 * implies. AngularJS drops `x-` and `data-` from the markup, so they go here too.
 */
export function applySelector(declaration: Declaration): string | undefined {
  const selector: string = declaration.name;
  declaration.name = camelCase(selector.replace(/^[[.]?((x|data)-)?|]$/g, ''));
  return selector[0] === '[' ? 'A' : selector[0] === '.' ? 'C' : undefined;
}
