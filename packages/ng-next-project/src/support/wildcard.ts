/** Tests a name against patterns in which `*` matches any text. */
export function wildcard(patterns: string[]): (name: string) => boolean {
  const sources = patterns.map((pattern) =>
    pattern
      .replace(/[^\w*]/g, (sign) => (/[ -~]/.test(sign) ? `\\${sign}` : sign))
      .replace(/\*+/g, '.*'),
  );
  const expression = new RegExp(`^(${sources.join('|')})$`);
  return (name) => patterns.length > 0 && expression.test(name);
}

/** Matches any of the texts as it stands. */
export function anyWord(texts: string[], flags = ''): RegExp {
  const sources = texts.map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return new RegExp(sources.join('|') || '(?!)', flags);
}
