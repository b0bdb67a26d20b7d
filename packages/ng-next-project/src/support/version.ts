/** Compares two versions such as `1.5.11`. Only the parts that both have count. */
export function compareVersions(first: string, second: string): number {
  const [left, right] = [first, second].map((version) => version.split('.').map(Number));
  const index = left.findIndex((part, at) => at < right.length && part !== right[at]);
  return index < 0 ? 0 : left[index] - right[index];
}

/** The versions that something may be. Without `highest`, it may be any later one. */
export interface VersionRange {
  lowest: string;
  highest?: string;
}

const RANGE =
  /^(?:npm:.*@|.*#)?(\^|~|>=?|=)?\s*v?(\d+)(?:\.(\d+|[x*]))?(?:\.(\d+|[x*]))?(?:-[\w.]+)?$/;

/** Reads a range as a manifest has it. One with several terms, a tag or a URL gives nothing. */
export function rangeOf(text: string): VersionRange | undefined {
  const [, operator = '', ...rest] = RANGE.exec(text.trim()) ?? [];
  const parts = rest.filter((part) => /^\d/.test(part ?? ''));
  if (parts.length === 0) return undefined;
  const lowest = [...parts, '0', '0'].slice(0, 3).join('.');
  if (operator.startsWith('>')) return { lowest };
  const fixed = operator === '^' && parts[0] !== '0' ? 1 : operator === '=' || !operator ? 3 : 2;
  return { lowest, highest: parts.slice(0, fixed).join('.') };
}

/** Nothing if the range has versions on both sides. */
export function reaches({ lowest, highest }: VersionRange, version: string): boolean | undefined {
  if (compareVersions(lowest, version) >= 0) return true;
  return highest !== undefined && compareVersions(highest, version) < 0 ? false : undefined;
}
