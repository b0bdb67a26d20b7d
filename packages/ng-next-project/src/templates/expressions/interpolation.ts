import type { Span } from './nodes.js';

/** What stands between the braces. */
export interface Interpolation extends Span {
  readonly text: string;
}

export interface InterpolationSymbols {
  readonly start: string;
  readonly end: string;
}

/** As in `$interpolate`, the first end symbol closes, even in a string, and without one it is text. */
export function splitInterpolation(
  text: string,
  offset = 0,
  symbols: InterpolationSymbols = { start: '{{', end: '}}' },
): Interpolation[] {
  const found: Interpolation[] = [];
  // `$interpolateProvider` ignores an empty symbol.
  const opener = symbols.start || '{{';
  const closer = symbols.end || '}}';
  for (let open = text.indexOf(opener); open >= 0;) {
    const start = open + opener.length;
    const end = text.indexOf(closer, start);
    if (end < 0) break;
    found.push({ text: text.slice(start, end), start: offset + start, end: offset + end });
    open = text.indexOf(opener, end + closer.length);
  }
  return found;
}
