import type { Callable, Value } from '../summary/values/facts.js';

const MOST_DEPTH = 6;

/** What a function returns, with the arguments of one call in place of its parameters. */
export function substitute(start: Value, callable: Callable, args: Value[]): Value {
  const copies = new Map<Value, Value>();

  function copy(value: Value, depth: number): Value {
    const inner = (item: Value): Value => {
      if (!copies.has(item)) copies.set(item, copy(item, depth + 1));
      return copies.get(item)!;
    };
    if (value.kind === 'parameter' && value.callable === callable)
      return args[value.index] ?? { kind: 'unknown' };
    if (depth > MOST_DEPTH) return value;
    switch (value.kind) {
      case 'joined':
      case 'either':
      case 'list':
        return { ...value, items: value.items.map(inner) };
      case 'member':
        return { ...value, of: inner(value.of) };
      case 'call':
        return { ...value, callee: inner(value.callee), args: value.args.map(inner) };
      case 'shape': {
        const { shape } = value;
        if (shape.isThis) return value;
        const members = new Map([...shape.members].map(([key, item]) => [key, inner(item)]));
        return { ...value, shape: { ...shape, members, bases: shape.bases?.map(inner) } };
      }
      case 'callable': {
        // A mixin: `(Base) => class extends Base {}`
        const { instance, isDerived } = value.callable;
        if (!isDerived) return value;
        const derived = { ...instance, bases: instance.bases?.map(inner) };
        return { ...value, callable: { ...value.callable, instance: derived } };
      }
      default:
        return value;
    }
  }

  return args.length === 0 ? start : copy(start, 0);
}
