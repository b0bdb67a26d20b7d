import type * as t from '@babel/types';
import {
  constructorOf,
  contains,
  descend,
  findMember,
  isCall,
  isClass,
  isFunction,
  isMember,
  isStatic,
  keyOf,
  membersOf,
  parametersOf,
  patternOf,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import { isWritten } from '../member-uses/access.js';
import { asksForPresence, isCopiedAgain, servesDefault } from './early-reads.js';
import type { EarlyUse } from './facts.js';
import { guardsOf } from './guards.js';
import { type Holders, ownerOfThis } from './holders.js';

/** Code that runs, with the calls that lead to it from the constructor. */
interface Step {
  site: Site;
  calls: Site[];
}

/** Goes through all that runs while one function or class is constructed, in that order. */
class Construction {
  readonly uses = new Map<string, EarlyUse>();
  /** The functions and fields whose `this` is the instance. */
  private readonly owners = new Set<t.Node | undefined>();
  private readonly entered = new Set<t.Node>();
  private readonly assigned = new Map<string, Site>();

  constructor(
    private readonly definition: Site,
    private readonly holders: Holders,
  ) {
    const constructor = isClass(definition) ? constructorOf(definition) : definition;
    const fields = isClass(definition)
      ? membersOf(definition).filter(
          (one) => !isFunction(one) && !isStatic(one) && one.get('value'),
        )
      : [];
    for (const parameter of parametersOf(constructor)) {
      const { name } = patternOf(parameter).node as t.Identifier;
      if (parameter.is('TSParameterProperty')) this.note(name, parameter, 'write', []);
    }
    for (const field of fields) {
      const name = keyOf(field.node) ?? '';
      this.run(field, field.get('value'));
      this.note(name, field, 'write', []);
      this.assigned.set(name, field.get('value')!);
    }
    if (constructor) this.run(constructor, constructor.get('body'));
  }

  private run(owner: Site, site: Site | undefined): void {
    this.owners.add(owner.node);
    if (site) descend<Step>({ site, calls: [] }, (step) => this.visit(step));
  }

  private visit({ site, calls }: Step): Step[] {
    if (isFunction(site) || isClass(site)) return [];
    const steps = (sites: Site[]): Step[] => sites.map((inner) => ({ site: inner, calls }));
    const name = this.ownName(site);
    if (name !== undefined) {
      this.noteUse(name, site, calls);
      return [];
    }
    if (site.is('AssignmentExpression')) return steps(site.children().reverse());
    if (site.is('VariableDeclarator')) this.notePattern(site, calls);
    const called = isCall(site) ? this.calledBy(site) : undefined;
    if (!called || this.entered.has(called.node)) return steps(site.children());
    this.entered.add(called.node);
    return [...steps(site.children()), { site: called.get('body')!, calls: [...calls, site] }];
  }

  private isInstance(site: Site | undefined): boolean {
    const self = site && this.holders.selfIn(site);
    return self !== undefined && this.owners.has(ownerOfThis(self)?.node);
  }

  private ownName(site: Site): string | undefined {
    return isMember(site) && this.isInstance(site.get('object')) ? keyOf(site.node) : undefined;
  }

  private methodNamed(name: string): Site | undefined {
    const { definition, holders } = this;
    if (!isClass(definition)) return holders.onPrototype(definition, name);
    const member = findMember(definition, name, false);
    return member && isFunction(member) ? member : undefined;
  }

  private calledBy(call: Site): Site | undefined {
    const { holders } = this;
    const callee = unwrap(call.get('callee')!);
    const name = this.ownName(callee);
    if (name === undefined && isMember(callee)) return undefined;
    const given = name === undefined ? callee : (this.assigned.get(name) ?? this.methodNamed(name));
    const fn = given && !isFunction(given) ? holders.reader.source.values.only(given) : given;
    if (!fn || !isFunction(fn) || (fn.node as t.Function).generator) return undefined;
    // What follows an `await` finds the bindings in place.
    if (contains(fn.node, ({ type }) => type === 'AwaitExpression')) return undefined;
    if (name !== undefined) this.owners.add(fn.node);
    return fn;
  }

  private noteUse(name: string, member: Site, calls: Site[]): void {
    const { parent } = member;
    const isAssigned = member.key === 'left' && parent!.is('AssignmentExpression');
    if (isAssigned) this.assigned.set(name, parent!.get('right')!);
    if (this.uses.has(name) || this.methodNamed(name)) return;
    const isDefault = isAssigned
      ? /^(\|\||\?\?)=$/.test((parent!.node as t.AssignmentExpression).operator)
      : servesDefault(member, name);
    this.note(name, member, isDefault ? 'default' : isWritten(member) ? 'write' : 'read', calls);
  }

  /** `const { member } = this` */
  private notePattern(declarator: Site, calls: Site[]): void {
    if (!this.isInstance(declarator.get('init'))) return;
    for (const property of declarator.get('id')!.list('properties'))
      this.note(keyOf(property.node) ?? '', property, 'read', calls);
  }

  private note(name: string, site: Site, how: EarlyUse['how'], calls: Site[]): void {
    if (this.uses.has(name)) return;
    const mayBeHarmless =
      how === 'read' &&
      ([site, ...calls].some((one) => guardsOf(one).length > 0) ||
        isCopiedAgain(site, this.holders.reader) ||
        asksForPresence(site));
    const span = this.holders.reader.placeOf(site);
    this.uses.set(name, { name, span, how, mayBeHarmless });
  }
}

/** The first use of each member of `this`, while the function or class is constructed. */
export function earlyUsesOf(definition: Site, holders: Holders): EarlyUse[] {
  return [...new Construction(definition, holders).uses.values()];
}
