// The signs that a read of a member which is not set yet may do no harm.
import {
  calleeName,
  contains,
  isCall,
  isFunction,
  keyOf,
  lastName,
  type Site,
} from 'ng-next-core/syntax';
import { isWritten } from '../member-uses/access.js';
import type { ValueReader } from '../reader/value-reader.js';

/** `this.b = this.a` or `{ b: this.a }`, where the file assigns a `b` elsewhere too. */
export function isCopiedAgain({ key, parent }: Site, reader: ValueReader): boolean {
  const isAssigned = key === 'right' && parent!.is('AssignmentExpression');
  const target = isAssigned ? parent!.get('left')! : key === 'value' ? parent! : undefined;
  const name = target && keyOf(target.node);
  return (
    name !== undefined &&
    [...reader.mentions(name)].some(
      ({ key: role, parent: member }) =>
        role === 'property' && member!.node !== target!.node && isWritten(member!),
    )
  );
}

/** `this.a !== undefined`, which shows that the code is ready for it to be absent. */
export function asksForPresence({ parent }: Site): boolean {
  if (parent!.is('UnaryExpression')) return parent.node.operator === 'typeof';
  if (isCall(parent!)) return /^is(Defined|Undefined|Nil)$/.test(calleeName(parent!) ?? '');
  const isNothing = (site: Site): boolean =>
    site.is('NullLiteral') || lastName(site) === 'undefined';
  return parent!.is('BinaryExpression') && parent.children().some(isNothing);
}

/** The read in `this.a = this.a || 1` and in `if (!this.a) this.a = 1`. */
export function servesDefault(member: Site, name: string): boolean {
  const holder = member.pastChain();
  const statement = holder?.is('UnaryExpression', 'ConditionalExpression')
    ? holder.above((site) => site.is('AssignmentExpression', 'IfStatement') || isFunction(site))
    : holder;
  return (
    member.key !== 'object' &&
    statement?.is('AssignmentExpression', 'IfStatement') === true &&
    contains(
      statement.node,
      (node) => node.type === 'AssignmentExpression' && keyOf(node.left) === name,
    )
  );
}
