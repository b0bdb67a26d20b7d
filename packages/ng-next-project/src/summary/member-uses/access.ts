import type * as t from '@babel/types';
import {
  calleeName,
  dottedPath,
  isCall,
  isMember,
  keyOf,
  type Site,
  unwrap,
  withWrappers,
} from 'ng-next-core/syntax';

/** What code does with a variable or a member. */
export type Access =
  /** For a member, with its object as `this`. */
  | 'called'
  | 'constructed'
  | 'written'
  /** Only looked at, as by `if`, `typeof` or `===`. */
  | 'tested'
  /** A member of it is used in turn. */
  | 'read'
  /** Given a `this` by `bind`, `call` or `apply`, which is not plainly its object. */
  | 'rebound'
  /** The value goes somewhere else, without its object. */
  | 'passed';

const TESTS =
  /^(is(Function|Defined|Undefined|Object|Nil|Null|Array|String|Number)|expect|assert)$/;
const REBINDS = /^(bind|call|apply)$/;

/** Whether the expression is assigned, updated or deleted. */
export function isWritten(site: Site): boolean {
  const { key, parent } = withWrappers(site);
  switch (parent?.node.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return key === 'left';
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true;
    case 'UnaryExpression':
      return parent.node.operator === 'delete';
    case 'ObjectProperty':
      return key === 'value' && parent.parent!.is('ObjectPattern');
    default:
      return false;
  }
}

/** The widest expression that may have the site's value, such as `a || b` for `b`. */
export function carrierOf(site: Site): Site {
  for (let outer = withWrappers(site); ; outer = withWrappers(outer.parent!)) {
    const holder = outer.parent!.node;
    const carries =
      holder.type === 'LogicalExpression'
        ? outer.key === 'right' || holder.operator !== '&&'
        : holder.type === 'ConditionalExpression'
          ? outer.key !== 'test'
          : holder.type === 'SequenceExpression' && holder.expressions.at(-1) === outer.node;
    if (!carries) return outer;
  }
}

/** Whether the value is only looked at, or dropped. */
export function isTested(site: Site): boolean {
  const { key, parent } = carrierOf(site);
  const { node } = parent!;
  if (key === 'test' || key === 'discriminant' || node.type === 'ForStatement') return true;
  if (key === 'arguments') return isCall(parent!) && TESTS.test(calleeName(parent!) ?? '');
  if (node.type === 'BinaryExpression') return key === 'left' || node.operator !== 'instanceof';
  return /^(Unary|Logical|Sequence)Expression$|^ExpressionStatement$/.test(node.type);
}

/** Whether two expressions are the same name, `this`, or chain of members. */
export function isSamePath(one: Site | undefined, other: Site | undefined): boolean {
  const path = one && dottedPath(unwrap(one).node);
  return path !== undefined && other !== undefined && path === dottedPath(unwrap(other).node);
}

/** For `fn` in `fn.bind(…)`, `fn.call(…)` or `fn.apply(…)`: that call. */
export function rebindingOf(site: Site): Site | undefined {
  const { key, parent } = withWrappers(site);
  const isRebinding = key === 'object' && isMember(parent!) && REBINDS.test(keyOf(parent!.node)!);
  return isRebinding && parent!.key === 'callee' ? parent!.parent : undefined;
}

export function accessOf(site: Site): Access {
  if (isWritten(site)) return 'written';
  const { key, parent } = withWrappers(site);
  const holder = parent!.node as t.Node & { operator?: string };
  if (holder.type === 'NewExpression' && key === 'callee') return 'constructed';
  if (key === 'superClass' || (holder.operator === 'instanceof' && key === 'right'))
    return 'constructed';
  if (key === 'callee' || key === 'tag') return 'called';
  const rebinding = rebindingOf(site);
  if (rebinding) {
    const owner = isMember(site) ? site.get('object') : undefined;
    return isSamePath(owner, rebinding.list('arguments').at(0)) ? 'called' : 'rebound';
  }
  if (key === 'object') return 'read';
  return isTested(site) ? 'tested' : 'passed';
}
