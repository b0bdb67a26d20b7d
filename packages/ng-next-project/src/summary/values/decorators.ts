import { keyOf, literalText, outsideOf, type Site } from 'ng-next-core/syntax';
import { detached } from '../plain-refs.js';
import { normalize } from '../../support/names.js';
import { addBase, emptyShape, type Shape, UNKNOWN, type Value } from './facts.js';
import type { Registered } from './source.js';
import type { ValueReader } from './value-reader.js';

interface Applied {
  /** Absent if it is not one of ng-next's. */
  name?: string;
  /** Its name, if it comes from a library that gives AngularJS the decorators of Angular. */
  borrowed?: string;
  args: Site[];
  site: Site;
}

const BORROWING = /^(ng-metadata|angular-ts-decorators)(\/|$)/;
const CLASS_OPTIONS: Record<string, string | undefined> = {
  View: 'view',
  Alias: 'controllerAs',
  Transclude: 'transclude',
  Require: 'require',
};

function decoratorsOf(subject: Site, values: ValueReader): Applied[] {
  return subject.list('decorators').map((site) => {
    const expression = site.get('expression')!;
    const outside = outsideOf(expression.get('callee') ?? expression, values.source.scopes);
    const isOurs = /^(ng-next(\/|$)|ngNext$)/.test(outside?.source ?? '');
    const name = isOurs ? outside!.path.at(-1) : undefined;
    const borrowed = BORROWING.test(outside?.source ?? '') ? outside!.path.at(-1) : undefined;
    return { name, borrowed, args: expression.list('arguments'), site };
  });
}

function bindingsOf(key: string, applied: Applied, values: ValueReader): [string, Value][] {
  const texts = applied.args.map(({ node }) => literalText(node));
  const place = values.placeOf(applied.site.node);
  const binding = (mode: string, attribute = ''): Value =>
    texts.includes(undefined)
      ? UNKNOWN
      : { kind: 'text', text: detached(mode + normalize(attribute)), place };
  if (/^(Input|Output|Attr)$/.test(applied.borrowed ?? '')) return [[key, UNKNOWN]];
  if (applied.name === 'Bind') return [[key, binding(texts[0] ?? '<', texts[1])]];
  if (applied.name !== 'Property') return [];
  const attribute = texts[0] ?? key;
  return [
    [key, binding('@', attribute)],
    [normalize(`bind-${attribute}`), binding('<')],
  ];
}

function addOption(options: Shape, { name, args }: Applied, values: ValueReader): void {
  const key = CLASS_OPTIONS[name ?? ''];
  if (!key) return;
  const value: Value = args[0] ? values.of(args[0]) : { kind: 'flag', isTrue: true };
  if (key === 'view' && value.kind === 'shape') addBase(options, value);
  else options.members.set(key === 'view' ? 'viewOrUrl' : key, value);
}

function borrowedRegistration({ borrowed, args: [options] }: Applied, target: Site): Registered[] {
  const properties = options?.list('properties') ?? [];
  const option = (key: string): Site | undefined =>
    properties.find(({ node }) => keyOf(node) === key)?.get('value');
  if (borrowed === 'Pipe') return [{ kind: 'filter', name: option('name'), target }];
  // `legacy` holds further options, which only that library merges.
  if (borrowed !== 'Component' || option('legacy')) return [];
  const declared = { options, alias: '$ctrl' };
  return [{ kind: 'component', name: option('selector'), target, declared }];
}

/**
 * Adds what `@View`, `@Bind` and their like say of a class. Returns what the decorators of other
 * libraries register.
 */
export function readDecorators(cls: Site, values: ValueReader): Registered[] {
  const callable = values.shapes.callable(cls);
  const onClass = decoratorsOf(cls, values);
  const options = emptyShape();
  const bindings = emptyShape();
  for (const applied of onClass) {
    // Another library's decorator may add members and options.
    if (!applied.name && !applied.borrowed) callable.instance.isDynamic = options.isDynamic = true;
    callable.exposes ||= applied.name === 'Expose';
    addOption(options, applied, values);
  }
  for (const member of cls.get('body')!.list('body')) {
    for (const applied of decoratorsOf(member, values)) {
      callable.exposes ||= applied.name === 'Expose';
      const key = detached(keyOf(member.node) ?? '');
      for (const [name, value] of bindingsOf(key, applied, values))
        bindings.members.set(name, value);
    }
  }
  options.members.set('bindings', { kind: 'shape', shape: bindings });
  callable.decorated = options;
  return onClass.flatMap((applied) => borrowedRegistration(applied, cls));
}
