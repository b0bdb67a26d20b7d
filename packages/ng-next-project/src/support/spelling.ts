import { CONTROLLER_LOCALS, LIBRARY_SERVICES, nearest, OFFICIAL_SERVICES } from 'ng-next-core';

const ANGULAR_NAMES = [...OFFICIAL_SERVICES.ng, ...CONTROLLER_LOCALS].filter((name) =>
  /^\$.{3}/.test(name),
);

function hasSwappedLetters(token: string, known: string): boolean {
  const letters = (word: string): string => [...word].sort().join('');
  return (
    token.length === known.length &&
    letters(token) === letters(known) &&
    nearest(token, [known], 2) !== undefined
  );
}

/** Edit distance counts a swap as two slips, which can tie with an unrelated name. */
export function likeliest(token: string, names: string[]): string | undefined {
  const slips = token.length < 5 ? 1 : Math.max(2, Math.floor(token.length / 4));
  return names.find((name) => hasSwappedLetters(token, name)) ?? nearest(token, names, slips);
}

/** After this many comparisons, a token is compared only with its neighbours in the alphabet. */
const MOST_COMPARISONS = 200_000;
const NEIGHBOURS = 10;

/** Finds the likeliest of many names, for many tokens, without comparing each with each. */
export class Speller {
  private readonly known = new Map<string, string | undefined>();
  private comparisons = 0;
  private sorted?: [forwards: string[], backwards: string[]];

  constructor(private readonly names: string[]) {}

  likeliest(token: string): string | undefined {
    if (!this.known.has(token)) this.known.set(token, likeliest(token, this.candidatesFor(token)));
    return this.known.get(token);
  }

  candidatesFor(token: string): string[] {
    this.comparisons += this.names.length;
    return this.comparisons < MOST_COMPARISONS ? this.names : this.neighboursOf(token);
  }

  /** A slip leaves either the start or the end of a name as it was. */
  private neighboursOf(token: string): string[] {
    const reversed = (word: string): string => [...word].reverse().join('');
    this.sorted ??= [this.names.toSorted(), this.names.map(reversed).sort()];
    return [
      ...around(token, this.sorted[0]),
      ...around(reversed(token), this.sorted[1]).map(reversed),
    ];
  }
}

function around(word: string, sorted: string[]): string[] {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < word) low = middle + 1;
    else high = middle;
  }
  return sorted.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS);
}

/** One slip of the hand away from a name of AngularJS itself, which no library would choose. */
export function isSlipOfAngularName(token: string): boolean {
  const service = token.replace(/Provider$/, '');
  if (
    !token.startsWith('$') ||
    LIBRARY_SERVICES.includes(service) ||
    ANGULAR_NAMES.includes(service)
  )
    return false;
  return (
    nearest(service, ANGULAR_NAMES, 1) !== undefined ||
    ANGULAR_NAMES.some((name) => hasSwappedLetters(service, name))
  );
}

/** What names in different styles have in common. */
export function lettersOf(name: string): string {
  return name.replace(/[^a-z\d]/gi, '').toLowerCase();
}

/** The same for a library, whose package, module and global may each add "angular" or "ng". */
export function coreOf(name: string): string {
  return lettersOf(name).replace(/angular(js)?|^ng/g, '');
}

/** The words of a name in any style, or of a path. */
export function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]?[a-z\d]+|[A-Z]+(?![a-z])/g) ?? []).map((word) => word.toLowerCase());
}
