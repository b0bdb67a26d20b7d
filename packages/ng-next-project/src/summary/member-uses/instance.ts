import {
  isClass,
  isFunction,
  isMember,
  isStatic,
  keyOf,
  kindOf,
  membersOf,
  returnedBy,
  type Site,
  unwrap,
  type Values,
  withWrappers,
} from 'ng-next-core/syntax';
import { Flow } from './flow.js';
import type { References } from './references.js';

/** A member as a class, a prototype or an object literal declares it, or as code assigns it. */
export interface Declared {
  name: string;
  /** The member, property or member expression. */
  site: Site;
  /** The function that it is given, if it is plain which. */
  method?: Site;
}

/** The object that a class or function makes, with all that its file does to it. */
export interface Instance {
  flow: Flow;
  declared: Declared[];
}

/** The identifier that a function or class is known by in its file. */
export function identifierOf(definition: Site): Site | undefined {
  const outer = withWrappers(definition);
  const id = outer.key === 'init' ? outer.parent!.get('id') : definition.get('id');
  return id?.is('Identifier') ? id : undefined;
}

export function instanceOf(definition: Site, values: Values, references: References): Instance {
  const flow = new Flow(values, references, definition);
  const declared: Declared[] = [];

  function declare(site: Site, value: Site | undefined): void {
    const name = keyOf(site.node);
    const inner = value && unwrap(value);
    const only = inner?.is('Identifier') ? values.only(inner) : inner;
    const method = only && isFunction(only) ? only : undefined;
    if (method) flow.followThis(method);
    const isAccessor = /^[gs]et$/.test(kindOf(site) ?? '');
    if (name !== undefined) declared.push({ name, site, method: isAccessor ? undefined : method });
  }

  function declareProperties(object: Site): void {
    for (const property of object.list('properties'))
      declare(property, property.is('ObjectMethod') ? property : property.get('value'));
  }

  function declareOnPrototype(prototype: Site): void {
    const member = prototype.key === 'object' ? prototype.parent! : prototype;
    const value = member.key === 'left' ? unwrap(member.parent!.get('right')!) : undefined;
    if (value && member !== prototype) declare(member, value);
    else if (value?.is('ObjectExpression')) declareProperties(value);
  }

  if (isClass(definition)) {
    for (const member of membersOf(definition).filter((site) => !isStatic(site))) {
      flow.followThis(member);
      if (kindOf(member) !== 'constructor')
        declare(member, isFunction(member) ? member : member.get('value'));
    }
  } else {
    flow.followThis(definition);
    for (const object of returnedBy(definition).flatMap((value) => values.of(value))) {
      if (!object.is('ObjectExpression')) continue;
      flow.follow(object);
      declareProperties(object);
    }
    const id = identifierOf(definition);
    for (const { parent } of id ? references.like(id) : [])
      if (isMember(parent!) && keyOf(parent!.node) === 'prototype') declareOnPrototype(parent!);
  }
  // The list grows while it is read, as each method that is assigned has a `this` to follow.
  for (const { site, access } of flow.members) {
    if (access !== 'written') continue;
    const isAssigned = site.key === 'left' && site.parent!.is('AssignmentExpression');
    declare(site, isAssigned ? site.parent!.get('right') : site.get('value'));
  }
  return { flow, declared };
}
