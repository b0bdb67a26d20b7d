import { isFunction, keyOf, literalText, type Site } from 'ng-next-core/syntax';
import type { ValueReader } from '../reader/value-reader.js';
import type { OldApis } from './facts.js';
import { isOfLibrary, pathOf } from './paths.js';

const COPIERS = ['extend', 'assign', 'defineProperty', 'defineProperties'];
/** What such a file does to one object, it may do to all that a service hands out. */
const DECORATES =
  /\$delegate\b|\bdecorator\(|\.prototype\b[^]*\$q\b|\$q\b[^]*(\.prototype\b|getPrototypeOf|__proto__)/;

/** Notes `owner.name = …`. */
export function noteWrite(facts: OldApis, member: Site, reader: ValueReader): void {
  const name = keyOf(member.node)!;
  const owner = pathOf(member.get('object')!, reader);
  if (isOfLibrary(owner)) return void facts.defined.push(name);
  const value = reader.source.values.only(member.parent!.get('right'));
  if (!value || !isFunction(value)) return;
  (DECORATES.test(reader.summary.text) ? facts.defined : facts.patched).push(name);
}

/** Notes `jQuery.fn.extend({ name })`, `Object.defineProperty(angular, "name")` and their like. */
export function noteCopies(facts: OldApis, reader: ValueReader): void {
  for (const call of COPIERS.flatMap((name) => reader.callsNamed(name))) {
    const args = call.list('arguments');
    const target = args.length === 1 ? call.get('callee')!.get('object') : args.shift();
    if (!target || target.is('ObjectExpression') || !isOfLibrary(pathOf(target, reader))) continue;
    for (const given of args) {
      const names = given.list('properties').map(({ node }) => keyOf(node));
      for (const name of [literalText(given.node), ...names]) if (name) facts.defined.push(name);
    }
  }
}
