import type { Members } from '../../model/members.js';
import type { TemplateScope, Variable } from '../model.js';
import type { Controller, Setting } from '../views/view.js';

/** The names that an element adds to those around it. */
export class Scope implements TemplateScope {
  readonly variables = new Map<string, Variable>();
  readonly controllers = new Map<string, Controller>();
  readonly owners: TemplateScope['owners'][number][] = [];
  /** What controllers and link functions put on it. */
  readonly given: Members[] = [];
  /** A directive may add names that cannot be seen. */
  isLoose = false;
  /** The element is one that no file defines. It may show its content with its own scope. */
  unknownElement?: string;
  /** Controllers that may stand in for the one that an alias names. */
  readonly rivals: Setting[] = [];

  constructor(readonly parent?: Scope) {}

  with({ controller, aliases, scope }: Setting): this {
    this.given.push(scope);
    const declaration = controller?.members.callables[0]?.declaration;
    this.owners.push({ names: scope.names, declaration });
    for (const alias of controller ? aliases : []) {
      this.variables.set(alias, { kind: 'controller', declaration });
      this.controllers.set(alias, controller!);
    }
    return this;
  }

  /** From the innermost outwards. */
  chain(): Scope[] {
    const scopes: Scope[] = [this];
    for (let outer = this.parent; outer; outer = outer.parent) scopes.push(outer);
    return scopes;
  }

  /** The scope that has the name. */
  find(name: string): Scope | undefined {
    return this.chain().find(
      ({ variables, given }) => variables.has(name) || given.some(({ names }) => names.has(name)),
    );
  }

  controllerNamed(name: string): Controller | undefined {
    return this.find(name)?.controllers.get(name);
  }

  names(): string[] {
    return this.chain().flatMap(({ variables, given }) => [
      ...variables.keys(),
      ...given.flatMap(({ names }) => [...names.keys()]),
    ]);
  }

  aliases(): string[] {
    return this.chain().flatMap(({ controllers }) => [...controllers.keys()]);
  }
}
