import type { Applied } from 'ng-next-core';
import { keyOf, literalText, membersOf, type Site } from 'ng-next-core/syntax';
import { normalize } from '../../support/names.js';
import { addBase, setMember } from '../reader/shapes.js';
import type { ValueReader } from '../reader/value-reader.js';
import { emptyShape, type Shape, textAt, UNKNOWN, type Value } from '../value.js';
import { foreignAmong } from './foreign.js';

const CLASS_OPTIONS: Record<string, string | undefined> = {
  View: 'view',
  Alias: 'controllerAs',
  Transclude: 'transclude',
  Require: 'require',
};

function bindingsOf(
  { name, key, args, decorator }: Applied,
  reader: ValueReader,
): [string, Value][] {
  const texts = args.map(({ node }) => literalText(node));
  const binding = (mode: string, attribute = ''): Value =>
    texts.includes(undefined)
      ? UNKNOWN
      : textAt(mode + normalize(attribute), reader.placeOf(args.at(-1) ?? decorator));
  if (name === 'Bind') return [[key, binding(texts[0] ?? '<', texts[1])]];
  if (name !== 'Property') return [];
  const attribute = texts[0] ?? key;
  return [
    [key, binding('@', attribute)],
    [normalize(`bind-${attribute}`), binding('<')],
  ];
}

function addOption(options: Shape, { name, args }: Applied, reader: ValueReader): void {
  const key = CLASS_OPTIONS[name];
  if (!key) return;
  const value: Value = args[0] ? reader.of(args[0]) : { kind: 'flag', isTrue: true };
  if (key === 'view' && value.kind === 'shape') addBase(options, value);
  else options.members.set(key === 'view' ? 'viewOrUrl' : key, value);
}

/** Notes on a class the options and bindings that `@View`, `@Bind` and their like give it. */
export function readViewDecorators(cls: Site, reader: ValueReader): void {
  const callable = reader.shapes.callable(cls);
  const own = reader.facts.classes.get(cls.node);
  const options = emptyShape();
  const bindings = emptyShape();
  const required = emptyShape();
  for (const applied of own?.decorators ?? []) {
    callable.exposes ||= applied.name === 'Expose';
    if (applied.target === 'class') addOption(options, applied, reader);
    else if (applied.name === 'Require' && applied.args[0])
      required.members.set(applied.key, reader.of(applied.args[0]));
    for (const [name, value] of bindingsOf(applied, reader))
      setMember(bindings, name, value, reader.shapes.nameSpan(applied.subject));
  }
  for (const member of membersOf(cls)) {
    const foreign = foreignAmong(member.list('decorators'), reader);
    if (foreign.some(({ name }) => /^(Input|Output|Attr)$/.test(name)))
      setMember(bindings, keyOf(member.node) ?? '', UNKNOWN, reader.shapes.nameSpan(member));
  }
  // A decorator that we do not know may add members and options.
  const others = cls.list('decorators').filter(({ node }) => !own?.ours.has(node));
  if (others.length > foreignAmong(others, reader).length)
    callable.instance.isDynamic = options.isDynamic = true;
  options.members.set('bindings', { kind: 'shape', shape: bindings });
  if (required.members.size > 0)
    options.members.set('requiredFields', { kind: 'shape', shape: required });
  callable.decorated = options;
}
