/** As in `paths` of a tsconfig.json: the text that `*` matches in `pattern` goes into `target`. */
export interface Alias {
  pattern: string;
  target: string;
}

/** The paths that a specifier may stand for, the likeliest first. */
export function expandAliases(aliases: Alias[], specifier: string): string[] {
  return aliases.flatMap(({ pattern, target }) => {
    const [prefix, suffix] = pattern.split('*') as [string, string?];
    if (suffix === undefined) return pattern === specifier ? [target] : [];
    if (!specifier.startsWith(prefix) || !specifier.endsWith(suffix)) return [];
    return [
      target.replace('*', () => specifier.slice(prefix.length, specifier.length - suffix.length)),
    ];
  });
}
