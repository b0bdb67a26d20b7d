import type * as t from '@babel/types';
import { calleeName, dottedPath, isCall, isFunction, type Site, unwrap } from 'ng-next-core/syntax';
import { either, type Loop, UNKNOWN, type Value } from '../value.js';
import type { Reader } from './reader.js';

const LOOPS = /^(forEach|each|map|forOwn|forIn)$/;
const READS_ONLY = /^(keys|entries|values|forEach|each|map|forOwn|forIn|concat|module|log)$/;

/** Describes the variables of loops: `for`, `forEach` and their like. */
export class Loops {
  private readonly byCollection = new Map<t.Node, Loop>();
  /** By the declaration of the index, and the path of the collection. */
  private readonly byIndex = new Map<t.Node, Map<string | undefined, Loop>>();
  private readonly lent = new Map<string, boolean>();

  constructor(private readonly reader: Reader) {}

  /** `target` is a declared name, a parameter or a pattern. */
  variable(target: Site): Value | undefined {
    const pair = target.parent!.is('ArrayPattern') ? target.parent : undefined;
    const stepping = steppingOf(pair ?? target);
    if (!stepping) return undefined;
    const { collection, isKey } = stepping;
    const helper = isCall(collection) ? (calleeName(collection) ?? '') : '';
    const isHelped = /^(keys|values|entries)$/.test(helper);
    if ((helper === 'entries') !== (pair !== undefined) || (isKey && isHelped)) return UNKNOWN;
    const source = isHelped ? collection.list('arguments').at(0) : collection;
    const loop = source && this.loopOver(source);
    if (!loop) return UNKNOWN;
    const takesKey = pair ? pair.node.elements[0] === target.node : isKey || helper === 'keys';
    if (takesKey) this.byIndex.set(target.node, new Map([[dottedPath(source.node), loop]]));
    return { kind: 'element', loop, part: takesKey ? 'key' : 'item' };
  }

  /** `collection[index]` is some item, and the same one wherever that index is used. */
  indexed(collection: Site, index: Site): Value {
    const declared = this.reader.source.scopes.bindingOf(index)?.site;
    const { node } = declared?.get('id') ?? declared ?? index;
    const loops = this.byIndex.get(node) ?? this.byIndex.set(node, new Map()).get(node)!;
    const path = dottedPath(collection.node);
    if (path === undefined || !loops.has(path)) loops.set(path, this.loopOver(collection));
    return { kind: 'element', loop: loops.get(path)!, part: 'item' };
  }

  private loopOver(collection: Site): Loop {
    let loop = this.byCollection.get(collection.node);
    if (!loop) {
      const value = this.reader.of(collection);
      const isOpen = (value.kind === 'list' || value.kind === 'shape') && this.isLent(collection);
      loop = { over: isOpen ? either([value, UNKNOWN]) : value };
      this.byCollection.set(collection.node, loop);
    }
    return loop;
  }

  /** It is passed to a function, which may add to it. */
  private isLent(collection: Site): boolean {
    if (!collection.is('Identifier') || this.reader.summary.compilation.isThirdParty) return false;
    const { name } = collection.node;
    if (!this.lent.has(name)) {
      const isLending = ({ key, parent }: Site): boolean =>
        key === 'arguments' && !READS_ONLY.test(calleeName(parent!) ?? '');
      this.lent.set(name, [...this.reader.mentions(name)].some(isLending));
    }
    return this.lent.get(name)!;
  }
}

/** What the variable or parameter steps through, if it belongs to a loop. */
function steppingOf(target: Site): { collection: Site; isKey: boolean } | undefined {
  const holder = target.parent!;
  if (target.key === 'id' && holder.parent!.key === 'left') {
    const loop = holder.parent!.parent!;
    return { collection: unwrap(loop.get('right')!), isKey: loop.is('ForInStatement') };
  }
  if (target.key !== 'params' || holder.key !== 'arguments' || !isFunction(holder))
    return undefined;
  const call = holder.parent!;
  const index = (holder.node as t.Function).params.indexOf(target.node as t.Identifier);
  if (index > 1 || !LOOPS.test(calleeName(call) ?? '')) return undefined;
  const [first] = call.list('arguments');
  const receiver = call.get('callee')!.get('object');
  const isKeyFirst = /^(\$|jQuery)$/.test((receiver && dottedPath(receiver.node)) ?? '');
  const collection = first.node === holder.node ? receiver : first;
  return collection && { collection: unwrap(collection), isKey: (index === 0) === isKeyFirst };
}
