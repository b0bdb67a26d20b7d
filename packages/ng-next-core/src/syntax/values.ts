import type * as t from '@babel/types';
import { Additions } from './additions.js';
import type { Assignments } from './assignments.js';
import { Calls } from './calls.js';
import { classOfMember, findMember, isStatic, kindOf } from './classes.js';
import { mergedBy } from './merges.js';
import {
  calleeName,
  isCall,
  isClass,
  isFunction,
  isMember,
  keyOf,
  lastName,
  literalText,
  unwrap,
  withWrappers,
} from './nodes.js';
import { declaredProperty, propertiesOf, type Property } from './properties.js';
import type { Binding, Scopes } from './scopes.js';
import { Searches } from './searches.js';
import type { Site } from './site.js';
import { ownerOfThis, returnedBy } from './statements.js';

export type { Property };

/** Members and calls nest the search; the limit keeps long chains linear. */
const MOST_NESTING = 5;

/** Follows an expression, within the file, to the values it may have. */
export class Values {
  /** For `flows.ts`. */
  readonly flows = new Searches();
  readonly items = new Searches();
  private readonly steps = new Searches();
  private readonly additions: Additions;
  private readonly calls: Calls;
  /** Several steps ask about one object, each for a key or two. */
  private readonly knownProperties = new Map<t.Node, readonly Property[]>();

  constructor(
    readonly scopes: Scopes,
    readonly assignments: Assignments,
    calls: ReadonlyMap<string, Site[]>,
  ) {
    const resolve = (site: Site): Site[] => this.of(site);
    this.additions = new Additions(assignments, calls, scopes, resolve);
    this.calls = new Calls(calls, scopes, resolve);
  }

  /** An expression that leads nowhere, such as an import, is its own result. */
  of(start: Site, nesting = 0): Site[] {
    const first = unwrap(start);
    const waiting = nesting > MOST_NESTING ? [] : this.step(first, nesting + 1).toReversed();
    if (waiting.length === 0) return [first];

    const results: Site[] = [];
    const seen = new Set<t.Node>().add(first.node);
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const site = unwrap(next);
      if (seen.has(site.node)) continue;
      seen.add(site.node);
      const steps = nesting > MOST_NESTING ? [] : this.step(site, nesting + 1);
      if (steps.length === 0) results.push(site);
      for (let index = steps.length - 1; index >= 0; index--) waiting.push(steps[index]);
    }
    return results;
  }

  /** The value, if there is just one. */
  only(site: Site | undefined): Site | undefined {
    const values = site ? this.of(site) : [];
    return values.length === 1 ? values[0] : undefined;
  }

  text(site: Site | undefined): string | undefined {
    return literalText(this.only(site)?.node);
  }

  /** An object literal, or a call that merges or copies objects. */
  isObject(site: Site): boolean {
    return site.node.type === 'ObjectExpression' || mergedBy(site, this.scopes) !== undefined;
  }

  /**
   * With those that are spread, merged or assigned later, by the object's own name or by that of
   * `reference`. What is out of sight has no key.
   */
  properties(object: Site, reference?: Site): readonly Property[] {
    const alias = reference?.node === object.node ? undefined : reference;
    const known = alias ? undefined : this.knownProperties.get(object.node);
    if (known) return known;
    const properties = propertiesOf(this, object, 0, (site) =>
      this.additions.to(site, site === object ? alias : undefined),
    );
    if (!alias) this.knownProperties.set(object.node, properties);
    return properties;
  }

  /** With those that are spread or pushed. */
  elements(array: Site, reference?: Site): Site[] {
    const pushed = this.additions.to(array, reference).map(({ value }) => value);
    return [...array.list('elements'), ...pushed].flatMap((element) =>
      element.is('SpreadElement')
        ? this.of(element.get('argument')!).flatMap((list) => list.list('elements'))
        : element,
    );
  }

  /** What the file exports from a namespace, which `reference` names. */
  exportedBy(namespace: Site, reference: Site): Site[] {
    const bindings = this.scopes.exportsOf(namespace, lastName(unwrap(reference)))?.values();
    return [...(bindings ?? [])].flatMap((binding) => this.ofBinding(binding, 0));
  }

  /** The calls of a function or other value, among those that use this name for it. */
  callsOf(value: Site, name: string | undefined): readonly Site[] {
    return this.calls.of(value, name?.split('.').at(-1) ?? '');
  }

  property(object: Site, key: string): Site | undefined {
    return this.properties(object).findLast((property) => property.key === key)?.value;
  }

  /** The values that the site leads to directly. */
  private step(site: Site, nesting: number): readonly Site[] {
    switch (site.node.type) {
      case 'Identifier':
        return this.ofIdentifier(site, nesting);
      case 'TSQualifiedName':
        return this.ofKey(site.get('left')!, site.node.right.name, nesting);
      case 'ThisExpression': {
        const owner = ownerOfThis(site);
        return owner && isStatic(owner) ? [classOfMember(owner)!] : [];
      }
      case 'AssignmentExpression':
        return [site.get('right')!];
      case 'SequenceExpression':
        return site.list('expressions').slice(-1);
      case 'ConditionalExpression':
        return [site.get('consequent')!, site.get('alternate')!];
      case 'LogicalExpression':
        return [site.get('left')!, site.get('right')!];
      default:
        if (!isMember(site) && !isCall(site)) return [];
        return this.steps.once(site, nesting, () =>
          isMember(site) ? this.ofMember(site, nesting) : this.ofCall(site, nesting),
        );
    }
  }

  private ofIdentifier(site: Site, nesting: number): Site[] {
    const binding = this.scopes.bindingOf(site);
    const declared = binding ? this.ofBinding(binding, nesting) : [];
    const isVariable = !binding || binding.kind === 'variable';
    return isVariable ? declared.concat(this.assignments.valuesOf(site)) : declared;
  }

  private ofBinding({ kind, site }: Binding, nesting: number): Site[] {
    if (kind === 'declaration' || kind === 'namespace') return [site];
    if (kind === 'parameter') {
      // Compiled TypeScript hands what it wraps to an arrow, so that it keeps its type.
      const arrow = lastName(site) === '$$it' ? withWrappers(site.parent!) : undefined;
      return arrow?.key === 'callee' ? arrow.parent!.list('arguments').slice(0, 1) : [];
    }
    if (kind === 'destructured') {
      const key = site.key === 'value' ? keyOf(site.parent!.node) : undefined;
      const whole = key !== undefined && site.parent!.parent!.parent!.get('init');
      return whole
        ? [...this.steps.once(site, nesting, () => this.ofKey(whole, key, nesting))]
        : [];
    }
    const value = site.get('init') ?? site.get('moduleReference');
    return value && !value.is('TSExternalModuleReference') ? [value] : [];
  }

  private ofMember(site: Site, nesting: number): Site[] {
    const key = keyOf(site.node);
    if (key === undefined) return [];
    return [...this.ofKey(site.get('object')!, key, nesting), ...this.assignments.valuesOf(site)];
  }

  private ofKey(owner: Site, key: string, nesting: number): Site[] {
    const object = unwrap(owner);
    const declared = this.classesOfInstance(object, nesting).map((cls) =>
      memberValue(cls, key, false),
    );
    for (const holder of this.of(object, nesting)) {
      if (isClass(holder)) declared.push(memberValue(holder, key, true));
      else if (this.isObject(holder)) declared.push(declaredProperty(this, holder, key, nesting));
      else if (holder.node.type === 'TSModuleDeclaration') {
        const binding = this.scopes
          .exportsOf(holder, lastName(object.get('right') ?? object))
          ?.get(key);
        declared.push(...(binding ? this.ofBinding(binding, nesting) : []));
      }
    }
    return declared.filter((value) => value !== undefined);
  }

  /** For `this` in an instance member, for `Class.prototype` and for `new Class()`. */
  private classesOfInstance(object: Site, nesting: number): Site[] {
    if (isMember(object) && keyOf(object.node) === 'prototype') {
      return this.of(object.get('object')!, nesting).filter(isClass);
    }
    if (object.is('NewExpression')) return this.of(object.get('callee')!, nesting).filter(isClass);
    const owner = object.is('ThisExpression') ? ownerOfThis(object) : undefined;
    const cls = owner && !isStatic(owner) && classOfMember(owner);
    return cls ? [cls] : [];
  }

  private ofCall(site: Site, nesting: number): Site[] {
    // These hand back their first argument; the first is how Babel ends a lowered class.
    if (/^(_createClass\d*|freeze)$/.test(calleeName(site) ?? ''))
      return site.list('arguments').slice(0, 1);
    const merged = mergedBy(site, this.scopes);
    if (merged) {
      const targets = merged.length > 0 ? this.of(merged[0], nesting) : [];
      return targets.filter((target) => isFunction(target) || isClass(target));
    }
    return this.of(site.get('callee')!, nesting).flatMap((callee) => {
      const { async, generator } = callee.node as t.Function;
      return isFunction(callee) && !async && !generator ? returnedBy(callee) : [];
    });
  }
}

export function memberValue(cls: Site, key: string, wantStatic: boolean): Site | undefined {
  const member = findMember(cls, key, wantStatic);
  if (!member || !isFunction(member)) return member?.get('value');
  return kindOf(member) === 'get' ? returnedBy(member)[0] : member;
}
