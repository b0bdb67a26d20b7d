import type { CallValue, Loop, Value } from '../../summary/value.js';

const MOST_DEPTH = 8;

/** Gives what stands in for a variable, or nothing for any other value. */
export type Replacer = (value: Value) => Value | undefined;

/** A copy of the values, with variables replaced. `onCall` is told of each call in the copy. */
export function substitute(
  values: Value[],
  replace: Replacer,
  onCall?: (call: CallValue) => void,
): Value[] {
  const copies = new Map<Value, Value>();
  const loops = new Map<Loop, Loop>();

  function copyOnce(value: Value, depth: number): Value {
    if (!copies.has(value)) {
      // An object may hold itself.
      copies.set(value, value);
      copies.set(value, replace(value) ?? (depth > MOST_DEPTH ? value : copy(value, depth)));
    }
    return copies.get(value)!;
  }

  function copy(value: Value, depth: number): Value {
    const inner = (item: Value): Value => copyOnce(item, depth + 1);
    switch (value.kind) {
      case 'joined':
      case 'either':
      case 'list':
        return { ...value, items: value.items.map(inner) };
      case 'member':
        return { ...value, of: inner(value.of) };
      case 'module':
        return { ...value, name: inner(value.name) };
      case 'element':
        if (!loops.has(value.loop)) loops.set(value.loop, { over: inner(value.loop.over) });
        return { ...value, loop: loops.get(value.loop)! };
      case 'call': {
        const call = { ...value, callee: inner(value.callee), args: value.args.map(inner) };
        onCall?.(call);
        return call;
      }
      case 'shape': {
        const { shape } = value;
        if (shape.isThis) return value;
        const members = new Map([...shape.members].map(([key, item]) => [key, inner(item)]));
        return { ...value, shape: { ...shape, members, bases: shape.bases?.map(inner) } };
      }
      case 'callable': {
        // A mixin: `(Base) => class extends Base {}`
        const { instance, parent } = value.callable;
        if (!parent || inner(parent) === parent) return value;
        const derived = { ...instance, bases: instance.bases?.map(inner) };
        return {
          ...value,
          callable: { ...value.callable, instance: derived, parent: inner(parent) },
        };
      }
      default:
        return value;
    }
  }

  return values.map((value) => copyOnce(value, 0));
}
