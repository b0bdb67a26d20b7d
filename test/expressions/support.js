import fc from 'fast-check';

export * from '../../packages/ng-next-project/lib/templates/expressions/index.js';

export const RUNS = { seed: 20_261_220, numRuns: 3000 };

const words = (text) => fc.constantFrom(...text.split(' '));
const name = words('a vm $x _1 e E1 this $locals true null undefined constructor in');
const constant = words(String.raw`0 1.5 .5 1. 1e3 1E-2 1.2.3 1e2e3 'a' "b'" '\n\q\'' '\u00e9' ')'`);
const operator = words('+ - * / % == != === !== < > <= >= && || =');
const space = fc.constantFrom('', '', ' ', '\n', '\t', '\u00a0');
const spaced = (...parts) =>
  fc
    .tuple(...parts.flatMap((part) => [typeof part === 'string' ? fc.constant(part) : part, space]))
    .map((pieces) => pieces.join(''));
const several = (item, separator) =>
  fc.array(item, { maxLength: 3 }).map((items) => items.join(separator));

const { chain } = fc.letrec((tie) => {
  const value = tie('value');
  const property = fc.oneof(
    name,
    spaced(fc.oneof(name, constant, spaced('[', value, ']')), ':', value),
  );
  return {
    chain: fc.oneof(
      value,
      spaced(value, '|', name),
      spaced(value, '|', name, ':', value, ':', value, '|', name),
    ),
    value: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      fc.oneof(name, constant),
      spaced(value, operator, value),
      spaced(words('! - +'), value),
      spaced(value, '?', value, ':', value),
      spaced(value, '.', name),
      spaced(value, '[', value, ']'),
      spaced(value, '(', several(tie('chain'), ','), ')'),
      spaced('(', tie('chain'), ')'),
      spaced('[', several(value, ','), fc.constantFrom(']', ',]')),
      spaced('{', several(property, ','), fc.constantFrom('}', ',}')),
    ),
  };
});

/** Mostly valid. */
export const programs = spaced(space, fc.constantFrom('', '', '::'), several(chain, ';'));

const junk = fc.oneof(
  words(String.raw`( ) [ ] { } . , ; : :: ? | & ' " \ \u \u12 e+ e- 1e # é 😀 ++ =>`),
  fc.constantFrom('\f', '\v', '\ufeff', '\u2003', '\0'),
  name,
  constant,
  operator,
  space,
);

/** Mostly broken: programs with a piece replaced, heaps of tokens, and any text at all. */
export const damaged = fc.oneof(
  fc.tuple(programs, fc.nat(), fc.nat(2), junk).map(([text, place, length, piece]) => {
    const index = place % (text.length + 1);
    return text.slice(0, index) + piece + text.slice(index + length);
  }),
  fc.array(junk, { maxLength: 8 }).map((pieces) => pieces.join('')),
  fc.string({ unit: 'binary' }),
);
