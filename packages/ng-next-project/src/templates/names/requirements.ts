import type { NameUse } from '../../model/symbols.js';
import type { Value } from '../../summary/value.js';
import type { Span } from '../../support/span.js';
import type { Directive } from '../views/directives.js';
import { spanOfWord } from '../views/view.js';
import type { Context } from './context.js';
import { resolveRegistered } from './registered.js';

/** The directives that the option `require` names. In an object, a key may stand for the name. */
export function requirementUses({ options, place }: Directive, context: Context): NameUse[] {
  const { evaluator } = context.scripts;
  const useOf = (value: Value, key?: string, keySpan?: Span): NameUse[] => {
    const written = evaluator.text(value)?.replace(/^[\^?]*/, '');
    const name = written || key;
    if (written === undefined || !name) return [];
    const span = written ? spanOfWord(evaluator.resolve(value), name, 'last') : keySpan;
    const { resolution } = resolveRegistered('directive', name, [place.file], context);
    return [
      {
        kind: 'directive',
        name,
        span: span ?? place,
        spelling: span ? 'exact' : 'indirect',
        resolution,
      },
    ];
  };
  const byKey = options.inner('require');
  const listed = evaluator
    .all(options.get('require'))
    .flatMap((value) => (value.kind === 'list' ? value.items : value));
  return [
    ...listed.flatMap((value) => useOf(value)),
    ...byKey.keys().flatMap((key) => useOf(byKey.get(key)!, key, byKey.siteOf(key))),
  ];
}
