import { memberSymbol, symbolAt } from '../../model/member-symbol.js';
import type { ProjectSymbol } from '../../model/symbols.js';
import { startOf } from '../../support/span.js';
import type { Link } from '../linking/links.js';
import type { Definition } from '../scopes/scope.js';
import type { Binding } from '../views/bindings.js';
import type { Directive } from '../views/directives.js';
import type { State } from '../views/states.js';

/** A binding whose attribute is named as its property is one symbol with that member. */
export function bindingSymbol(binding: Binding, { isLibrary }: Directive): ProjectSymbol {
  const { holder, attribute, property, span } = binding;
  const symbol =
    holder && attribute === property
      ? memberSymbol(holder, property)
      : symbolAt('binding', attribute, span);
  return { ...symbol, kind: 'binding', isLibrary };
}

export function definitionSymbol(definition: Definition, name: string): ProjectSymbol {
  if (definition.is === 'member') return memberSymbol(definition.members, name);
  if (definition.is === 'local') return symbolAt('local', name, definition.span);
  const { owner, controller } = definition;
  const span = owner.aliases.get(name);
  return {
    ...symbolAt('local', name, span ?? owner.place),
    declarations: span ? [span] : [],
    definition: controller.members.callables[0]?.declaration.span,
  };
}

export function stateSymbol(states: readonly State[]): ProjectSymbol {
  const [{ name, options, isLibrary }] = states;
  const declarations = states.map(({ place }) => place);
  const definition = options.places.at(-1);
  return { id: `state:${name}`, kind: 'state', name, declarations, definition, isLibrary };
}

export function templateSymbol(target: NonNullable<Link['target']>, url: string): ProjectSymbol {
  const [name, declarations] =
    'file' in target ? [target.file, [startOf(target.file)]] : [url, target.keys];
  return { id: `template:${name}`, kind: 'template', name, declarations, isLibrary: false };
}
