import {
  calleeName,
  isCall,
  isMember,
  keyOf,
  patternOf,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import { accessOf, carrierOf, isSamePath, isWritten } from './access.js';
import type { Detachment } from './facts.js';
import type { Flow } from './flow.js';
import type { References } from './references.js';

/** These call the function that they are given, and never with its object. */
export const CALLS_BACK =
  /^(then|catch|finally|\$?timeout|\$?interval|set(Timeout|Interval)|requestAnimationFrame|\$on|\$watch\w*|\$observe|\$apply(Async)?|\$evalAsync|forEach|map|flatMap|filter|reduce|some|every|find|findIndex|sort|on|addEventListener|subscribe)$/;
/** These only compare it, show it or bind it. */
const LEAVES_UNCALLED =
  /^(off|unbind|remove\w*|un[a-z]+|de(register|tach)\w*|indexOf|includes|has|delete|log|debug|info|warn|bind\w*|proxy|annotate|to[A-Z]\w*|equal\w*|called\w*)$/;

const NO_HOLDER: Detachment = { holderHas: [] };

/** Tells where a member that is passed on ends up, if the code shows that its object stays behind. */
export class Detachments {
  /** `flowWith` gives the flow in which a member expression was sighted. */
  constructor(
    private readonly references: References,
    private readonly flowWith: (member: Site) => Flow | undefined,
  ) {}

  /** `member` is an expression such as `Users.list`, or a property of a pattern. */
  of(member: Site, flow: Flow): Detachment | undefined {
    const isObject = (site: Site): boolean =>
      flow.has(unwrap(site)) || isSamePath(site, member.get('object'));
    if (member.is('ObjectProperty'))
      return this.ofVariable(patternOf(member.get('value')!), isObject);
    const site = carrierOf(member);
    if (site.parent!.is('VariableDeclarator'))
      return this.ofVariable(site.parent!.get('id')!, isObject);
    if (site.key === 'value') return ofProperty(site.parent!.parent!, isObject);
    if (site.key !== 'right' || !site.parent!.is('AssignmentExpression'))
      return ofArgument(site, isObject);
    const target = unwrap(site.parent!.get('left')!);
    const holder =
      isMember(target) && !isObject(target.get('object')!) ? this.flowWith(target) : undefined;
    const names = holder?.members
      .filter(({ access }) => access === 'written')
      .map(({ name }) => name);
    return names && !names.includes('*') ? { holderHas: [...new Set(names)] } : undefined;
  }

  private ofVariable(id: Site, isObject: (site: Site) => boolean): Detachment | undefined {
    const mentions = id.is('Identifier') ? this.references.like(id) : [];
    const isLost = (site: Site): boolean =>
      (site.key === 'callee' && accessOf(site) === 'called') ||
      ofArgument(site, isObject) !== undefined;
    return !mentions.some(isWritten) && mentions.some(isLost) ? NO_HOLDER : undefined;
  }
}

function ofProperty(literal: Site, isObject: (site: Site) => boolean): Detachment | undefined {
  if (!literal.is('ObjectExpression')) return undefined;
  const properties = literal.list('properties');
  const around = literal.key === 'arguments' ? literal.parent!.list('arguments') : [];
  const values = [...properties.flatMap((site) => site.get('value') ?? []), ...around];
  // It may be merged into something that has what the method needs.
  const isMerged = /^(extend|assign|merge|defaults|mixin)$/.test(
    (around.length > 0 && calleeName(literal.parent!)) || '',
  );
  const keys = properties.map(({ node }) => keyOf(node));
  const isOpen =
    isMerged || literal.key !== 'arguments' || keys.includes(undefined) || values.some(isObject);
  return isOpen ? undefined : { holderHas: keys as string[] };
}

function ofArgument(site: Site, isObject: (site: Site) => boolean): Detachment | undefined {
  const call = site.parent!;
  if (site.key !== 'arguments' || !(isCall(call) || call.is('NewExpression'))) return undefined;
  if (
    call
      .list('arguments')
      .some((other) => isObject(other) || other.is('ThisExpression', 'SpreadElement'))
  )
    return undefined;
  const name = calleeName(call) ?? '';
  const receiver = unwrap(call.get('callee')!).get('object');
  const isOwnMethod = receiver !== undefined && isObject(receiver) && !name.startsWith('$');
  if (isOwnMethod || LEAVES_UNCALLED.test(name)) return undefined;
  // What returns something may return a wrapper, which passes its own `this` on.
  const isDropped = carrierOf(call).parent!.is('ExpressionStatement');
  return CALLS_BACK.test(name) || (isDropped && !/^(push|unshift|add|set|splice)$/.test(name))
    ? NO_HOLDER
    : undefined;
}
