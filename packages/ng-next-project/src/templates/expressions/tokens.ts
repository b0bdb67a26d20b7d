import { refuse } from './faults.js';
import type { Span } from './nodes.js';

export interface Token extends Span {
  readonly kind: 'name' | 'constant' | 'symbol' | 'end';
  readonly text: string;
  readonly value?: string | number;
}

const SPACE = /[ \r\t\n\v\u00A0]*/y;
const NAME = /[A-Za-z_$][\w$]*/y;
// AngularJS takes any run of digits, dots and exponents for a number: `1.2.3` is NaN.
const NUMBER = /(?=\.?\d)(?:[\d.]|e[+-]?\d)+/iy;
const SIGNED_EXPONENT = /e[+-]/iy;
const SYMBOL = /[=!]==?|[<>]=|&&|\|\||[-+*/%<>!=|(){}[\].,;:?]/y;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', f: '\f', r: '\r', t: '\t', v: '\v' };

/** Splits a text as AngularJS's lexer does. The last token is always the `end`. */
export function tokenize(text: string, offset: number): Token[] {
  const tokens: Token[] = [];
  let index = matchAt(SPACE, text, 0).length;
  while (index < text.length) {
    const token = readToken(text, index, offset);
    tokens.push(token);
    index += token.text.length;
    index += matchAt(SPACE, text, index).length;
  }
  const end = offset + text.length;
  tokens.push({ kind: 'end', text: '', start: end, end });
  return tokens;
}

function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0] ?? '';
}

function readToken(text: string, index: number, offset: number): Token {
  if (text[index] === '"' || text[index] === "'") return readString(text, index, offset);
  const start = offset + index;

  const name = matchAt(NAME, text, index);
  if (name) return { kind: 'name', text: name, start, end: start + name.length };

  const number = matchAt(NUMBER, text, index);
  if (number) {
    const end = start + number.length;
    if (matchAt(SIGNED_EXPONENT, text, index + number.length)) {
      refuse({ start, end: end + 2 }, 'The exponent has no digits.', 'Write it as in `1e-3`.');
    }
    return { kind: 'constant', text: number, value: Number(number), start, end };
  }

  const symbol = matchAt(SYMBOL, text, index);
  if (symbol) return { kind: 'symbol', text: symbol, start, end: start + symbol.length };

  const character = String.fromCodePoint(text.codePointAt(index)!);
  return refuse(
    { start, end: start + character.length },
    `An expression cannot hold ${describe(character)} outside a string.`,
    fixForCharacter(character),
  );
}

function describe(character: string): string {
  if (character === '`') return 'a backtick';
  if (!/[\p{C}\p{Z}]/u.test(character)) return `\`${character}\``;
  return `the character U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

function fixForCharacter(character: string): string {
  if (character === '&') return 'Write `&&`: AngularJS has no bitwise operators.';
  if (character === '`') return 'Join strings with `+`: AngularJS has no template literals.';
  return 'Remove it, or put the text in quotes.';
}

function readString(text: string, first: number, offset: number): Token {
  const quote = text[first];
  const start = offset + first;
  let value = '';
  for (let index = first + 1; index < text.length; index++) {
    if (text[index] === quote) {
      const end = offset + index + 1;
      return { kind: 'constant', text: text.slice(first, index + 1), value, start, end };
    }
    if (text[index] !== '\\') {
      value += text[index];
    } else if (text[++index] === 'u') {
      const digits = text.slice(index + 1, index + 5);
      if (!/[\da-f]{4}/i.test(digits)) {
        const escape = { start: offset + index - 1, end: offset + index + 1 };
        refuse(escape, 'The escape `\\u` needs four hexadecimal digits.', 'Write it as `\\u00e9`.');
      }
      value += String.fromCharCode(parseInt(digits, 16));
      index += 4;
    } else {
      value += ESCAPES[text[index]] ?? text[index];
    }
  }
  const rest = { start, end: offset + text.length };
  return refuse(rest, 'The string is never closed.', `End it with ${quote}.`);
}
