/** The source of a regular expression that matches any of these names. */
export function anyName(names: Iterable<string>): string {
  return `(?:${[...new Set(names)].join('|').replaceAll('$', '\\$')})`;
}

/** Matches where any of the patterns does, in one pass over the text. Their flags are dropped. */
export function anyPattern(...patterns: (RegExp | string)[]): RegExp {
  const sources = patterns.map((pattern) =>
    typeof pattern === 'string' ? pattern : pattern.source,
  );
  return new RegExp(sources.join('|'));
}
