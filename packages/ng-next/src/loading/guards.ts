import type { Dictionary, Callable, Entry } from '../core/angular-api.js';
import type { App, Declaration, Feature } from '../core/model.js';
import { APP } from './modules.js';

/** One entry in a queue, which decides for each injector which of its declarations take effect. */
export interface Guard {
  entry: Entry;
  declarations: Declaration[];
}

export function runEntries(app: App, entries: Entry[]): void {
  entries.forEach((entry) => {
    const provider = app.providers.get<Dictionary<Callable>>(entry[0]);
    provider[entry[1]].apply(provider, entry[2] as unknown[]);
  });
}

/** True the first time that it is asked. */
export function join(app: App, part: Declaration | Feature): boolean {
  const isNew = !app.joined.has(part);
  app.joined.add(part);
  return isNew;
}

let guards = 0;

export function guardOf(first: Declaration): Guard {
  const module = first.module;
  const declarations = [first];
  const id = APP + guards++;
  function block(app: App): void {
    declarations.forEach((declaration) => {
      if (
        declaration.module === module &&
        join(app, declaration) &&
        (!declaration.admit || declaration.admit(app, declaration))
      ) {
        runEntries(app, declaration.entries!);
      }
    });
  }
  block.$inject = [APP];
  // ocLazyLoad drops a block whose text it has seen before.
  block.toString = () => id;
  return { entry: ['$injector', 'invoke', [block]], declarations };
}
