import type * as t from '@babel/types';
import {
  calleeName,
  dottedPath,
  isCall,
  isFunction,
  isMember,
  keyOf,
  lastName,
  literalText,
  parametersOf,
  patternOf,
  type Site,
  unwrap,
  type Values,
  withWrappers,
} from 'ng-next-core/syntax';
import { type Access, accessOf, carrierOf, isSamePath, isTested, isWritten } from './access.js';
import type { References } from './references.js';

export interface MemberSighting {
  /** `*` if it is computed. */
  name: string;
  /** The member expression, or the property or string that names the member. */
  site: Site;
  access: Access;
  /** False if the expression may be another object as well. */
  isCertain: boolean;
}

/** A use of the object as a whole. */
export interface WholeSighting {
  /** `copied` covers all that depends on its own keys. `stored` is on a scope or an instance. */
  how: 'copied' | 'stored' | 'escaped';
  site: Site;
  /** The member that it is assigned to. */
  target?: Site;
}

const MERGES = /^(extend|merge|assign|assignIn|defaults|defaultsDeep)$/;
const READS_KEYS =
  /^(copy|clone|cloneDeep|keys|values|entries|forEach|each|stringify|toJson|equals|create)$/;
export const SPIES = /^(spyOn|spy|stub)$/;
/** These call their function with the argument that follows it as `this`. */
const TAKES_CONTEXT = /^(forEach|map|filter|some|every|find|findIndex)$/;
const COMPARES_KEYS = /equal|eql|deep|keys|match|property|contain/i;

/** Follows one object forwards through a file, and notes all that is done with it. */
export class Flow {
  readonly members: MemberSighting[] = [];
  readonly wholes: WholeSighting[] = [];
  private readonly seen = new Set<t.Node>();

  /** `maker` is the function whose `return` hands the object to the injector. */
  constructor(
    private readonly values: Values,
    private readonly references: References,
    private readonly maker?: Site,
  ) {}

  /** Whether the expression was found to be the object. */
  has(site: Site): boolean {
    return this.seen.has(site.node);
  }

  followThis(owner: Site, isCertain = true): void {
    for (const self of this.references.thisIn(owner)) this.follow(self, isCertain);
  }

  /** From a name or a pattern that the object is given to. */
  followTarget(target: Site, isCertain: boolean): void {
    if (target.is('ObjectPattern')) return this.destructure(target, isCertain);
    if (!target.is('Identifier') || !this.references.scopes.bindingOf(target))
      return void this.wholes.push({ how: 'escaped', site: target });
    const mentions = this.references.like(target);
    const isOnlyValue = isCertain && !mentions.some(isWritten);
    for (const mention of mentions) if (!isWritten(mention)) this.follow(mention, isOnlyValue);
  }

  follow(start: Site, wasCertain = true): void {
    if (this.seen.has(start.node)) return;
    this.seen.add(start.node);
    if (start.is('ObjectProperty'))
      return this.followTarget(patternOf(start.get('value')!), wasCertain);
    const site = carrierOf(start);
    const isCertain = wasCertain && site.node === withWrappers(start).node;
    const holder = site.parent!;
    if (site.key === 'object' && isMember(holder)) this.noteMember(holder, isCertain);
    else if (holder.is('VariableDeclarator')) this.followTarget(holder.get('id')!, isCertain);
    else if (holder.is('AssignmentExpression')) this.assign(holder, site, isCertain);
    else if (site.key === 'value' && this.isMergedIntoHolder(holder.parent!))
      this.wholes.push({ how: 'stored', site, target: holder });
    else if (site.key === 'arguments' && isCall(holder)) this.hand(holder, site, isCertain);
    else if (holder.is('SpreadElement', 'ForInStatement'))
      this.wholes.push({ how: 'copied', site });
    else if (holder.is('BinaryExpression') && holder.node.operator === 'in')
      this.noteNamed(holder.get('left')!, 'tested', isCertain);
    else if (!isTested(site) && !this.isResult(site)) this.wholes.push({ how: 'escaped', site });
  }

  private isResult(site: Site): boolean {
    const isReturned = site.key === 'body' || site.parent!.is('ReturnStatement');
    return isReturned && site.above(isFunction)?.node === this.maker?.node;
  }

  private noteMember(site: Site, isCertain: boolean): void {
    const name = keyOf(site.node) ?? '*';
    if (name === 'hasOwnProperty') this.wholes.push({ how: 'copied', site });
    else this.members.push({ name, site, access: accessOf(site), isCertain });
  }

  private noteNamed(site: Site, access: Access, isCertain: boolean): void {
    this.members.push({ name: literalText(site.node) ?? '*', site, access, isCertain });
  }

  private destructure(pattern: Site, isCertain: boolean): void {
    for (const site of pattern.list('properties')) {
      if (site.is('RestElement')) this.wholes.push({ how: 'copied', site });
      else this.members.push({ name: keyOf(site.node) ?? '*', site, access: 'passed', isCertain });
    }
  }

  private assign(assignment: Site, site: Site, isCertain: boolean): void {
    if (site.key === 'left') return;
    const target = unwrap(assignment.get('left')!);
    if (!isMember(target)) this.followTarget(target, isCertain);
    else if (keyOf(target.node) === undefined) this.wholes.push({ how: 'escaped', site });
    else {
      const how = this.isHolder(unwrap(target.get('object')!)) ? 'stored' : 'escaped';
      this.wholes.push({ how, site, target });
    }
    this.follow(assignment, isCertain);
  }

  /** As the literal in `Object.assign(this, { users })` is. */
  private isMergedIntoHolder(literal: Site): boolean {
    const call = literal.key === 'arguments' ? literal.parent! : undefined;
    const isPlain = literal.list('properties').every(({ node }) => keyOf(node) !== undefined);
    return (
      call !== undefined &&
      isPlain &&
      /^(assign|extend)$/.test(calleeName(call) ?? '') &&
      this.isHolder(call.list('arguments')[0])
    );
  }

  /** What a scope or an instance holds is found again by the member's name. */
  private isHolder(site: Site): boolean {
    return (
      /scope$/i.test(lastName(site) ?? '') || this.values.only(site)?.node.type === 'ThisExpression'
    );
  }

  private hand(call: Site, site: Site, isCertain: boolean): void {
    const name = calleeName(call) ?? '';
    const given = call.list('arguments').filter((argument) => !argument.is('BooleanLiteral'));
    const index = given.findIndex(({ node }) => node === site.node);
    const context = contextOf(call, given, index);
    if (context) return this.handAsThis(context, site);
    const named = call.get('callee')!;
    const callee = named.is('Identifier') ? this.values.only(named) : undefined;
    if (callee && isFunction(callee)) return this.handToLocal(callee, call, site);
    if (MERGES.test(name) && index === 0) {
      for (const source of given.slice(1)) this.mergeFrom(source, isCertain);
      this.follow(call, isCertain);
    } else if (MERGES.test(name) || READS_KEYS.test(name) || comparesKeys(call))
      this.wholes.push({ how: 'copied', site });
    else if (SPIES.test(name) && index === 0 && given.length > 1)
      this.noteNamed(given[1], 'written', isCertain);
    else if (!isTested(site)) this.wholes.push({ how: 'escaped', site });
  }

  private mergeFrom(source: Site, isCertain: boolean): void {
    for (const site of source.is('ObjectExpression') ? source.list('properties') : [source]) {
      const name = source.is('ObjectExpression') ? keyOf(site.node) : undefined;
      this.members.push({ name: name ?? '*', site, access: 'written', isCertain });
    }
  }

  private handAsThis(receiver: Site, site: Site): void {
    if (isMember(receiver) && isSamePath(receiver.get('object'), site)) return;
    const fn = this.values.only(receiver);
    if (fn && isFunction(fn)) this.followThis(fn, receiver.node === fn.node);
    else this.wholes.push({ how: 'escaped', site });
  }

  private handToLocal(fn: Site, call: Site, site: Site): void {
    const given = call.list('arguments');
    const parameters = parametersOf(fn);
    const isPlain =
      ![...given, ...parameters].some((entry) => entry.is('SpreadElement', 'RestElement')) &&
      this.references.argumentsIn(fn).length === 0;
    const parameter = parameters.at(given.findIndex(({ node }) => node === site.node));
    if (!isPlain) this.wholes.push({ how: 'escaped', site });
    else if (parameter) this.followTarget(patternOf(parameter), false);
  }
}

/** The function that the call gives its argument at `index` to, as `this`. */
function contextOf(call: Site, given: Site[], index: number): Site | undefined {
  const callee = unwrap(call.get('callee')!);
  const name = calleeName(call) ?? '';
  if (dottedPath(callee.node) === 'angular.bind') return index === 0 ? given.at(1) : undefined;
  if (/^(bind|call|apply)$/.test(name) && index === 0 && isMember(callee))
    return unwrap(callee.get('object')!);
  const isLast = index > 0 && index === given.length - 1;
  return isLast && TAKES_CONTEXT.test(name) ? unwrap(given[index - 1]) : undefined;
}

/** As `expect(service).toEqual(…)` does. */
function comparesKeys(call: Site): boolean {
  if (calleeName(call) !== 'expect') return false;
  for (let link = call; link.key === 'object'; link = link.parent!)
    if (COMPARES_KEYS.test(keyOf(link.parent!.node) ?? '')) return true;
  return false;
}
