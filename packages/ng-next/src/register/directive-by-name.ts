import type { Declaration, Dictionary } from '../core/model.js';

/**
 * An extra for a directive registered by its name alone. A factory written by hand, in any
 * module, may return an instance of the class, and that shows only once the factory has run.
 */
export function $$unlessReturned(declaration: Declaration): void {
  const register = declaration.register;
  const name: string = declaration.name;
  declaration.register = (app, late) => {
    const hiddenName = name + '$' + app.joined.size;
    const placeholder = {};
    declaration.name = hiddenName;
    register(app, late);
    declaration.name = name;
    app.providers.get('$compileProvider').directive(name, () => placeholder);
    app.providers.get('$provide').decorator(name + 'Directive', [
      '$delegate',
      (definitions: Dictionary[]) => {
        const others = definitions.filter((definition) => definition !== placeholder);
        return others.some((definition) => definition instanceof declaration.target)
          ? others
          : others.concat(app.injector.get(hiddenName + 'Directive'));
      },
    ]);
  };
}
