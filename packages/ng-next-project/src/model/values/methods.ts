import { spreadOf, textAt, type Value } from '../../summary/value.js';

export function receiverOf(callee: Value): Value | undefined {
  if (callee.kind === 'member') return callee.of;
  const isPath = callee.kind === 'import' || callee.kind === 'global';
  return isPath && callee.path.length > 1
    ? { ...callee, path: callee.path.slice(0, -1) }
    : undefined;
}

/** It is that function, but with other parameters or another annotation for all we know. */
export function indirectly(value: Value): Value {
  return value.kind === 'callable' ? { ...value, isIndirect: true } : value;
}

/** The methods of functions, strings and lists that names are made with. */
export function resultOfMethod(receiver: Value, name: string, [first]: Value[]): Value | undefined {
  const someOf = (list: Value): Value => ({ kind: 'list', items: [spreadOf(list)] });
  if (name === 'bind') return indirectly(receiver);
  if (receiver.kind === 'list') {
    if (name === 'join' && first)
      return { kind: 'joined', items: receiver.items.flatMap((item) => [first, item]).slice(1) };
    // The parameter of such a callback stands for each item already.
    if (name === 'map' && first?.kind === 'callable' && first.callable.returns.length > 0)
      return someOf({ kind: 'list', items: first.callable.returns });
    return /^(filter|slice|sort|reverse)$/.test(name) ? someOf(receiver) : undefined;
  }
  if (receiver.kind !== 'text') return undefined;
  const { text, place } = receiver;
  if (name === 'split' && first?.kind === 'text')
    return { kind: 'list', items: text.split(first.text).map((part) => textAt(part, place)) };
  const isCase = name === 'toLowerCase' || name === 'toUpperCase';
  return isCase ? textAt(text[name](), place) : undefined;
}
