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
