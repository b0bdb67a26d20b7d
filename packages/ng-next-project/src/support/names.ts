import { nearest } from 'ng-next-core';

/** As AngularJS turns the name of an element or attribute into that of a directive. */
export function normalize(name: string): string {
  if (!/[:_-]/.test(name)) return name;
  return name
    .replace(/^(x|data)[:_-]/i, '')
    .replace(/[:_-]+(.)/g, (_, letter: string, at: number) => (at ? letter.toUpperCase() : letter));
}

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter, at: number) => (at ? '-' : '') + letter.toLowerCase());
}

export function firstWord(name: string): string {
  return /^.[^A-Z]*/.exec(name)?.[0] ?? '';
}

export function looksLikeAlias(name: string): boolean {
  return /^\$?(vm|ctrl)$|[a-z](Ctrl|Controller|Vm|VM)$/.test(name);
}

/** `vm` in `"UserCtrl as vm"`. */
export function aliasInName(controller: string): string | undefined {
  return /\S\s+as\s+([\w$]+)\s*$/.exec(controller)?.[1];
}

/** `UserCtrl` in `"UserCtrl as vm"`. */
export function withoutAlias(controller: string): string {
  return controller.trim().split(/\s/)[0];
}

export function looksLikeScope(name: string): boolean {
  return /scope_?$/i.test(name);
}

/** The choice that `word` is most likely a slip of the fingers for. */
export function misspelt(
  word: string,
  choices: Iterable<string>,
  within = word.length < 12 ? 1 : 2,
): string | undefined {
  const others: string[] = [];
  for (const choice of choices) {
    // Short words are all alike.
    const isLongEnough = Math.max(choice.length, word.length) > 3;
    if (choice !== word && isLongEnough && Math.abs(choice.length - word.length) <= within)
      others.push(choice);
  }
  return others.find((choice) => isSwapOf(word, choice)) ?? nearest(word, others, within);
}

/** Whether two neighbouring letters have changed places. */
export function isSwapOf(word: string, other: string): boolean {
  if (word.length !== other.length) return false;
  const [first, second] = [word.toLowerCase(), other.toLowerCase()];
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  return second === first.slice(0, at) + first[at + 1] + first[at] + first.slice(at + 2);
}

/** More generous than `misspelt`, for a name that is already known to be wrong. */
export function similar(word: string, choices: Iterable<string>): string | undefined {
  const all = [...choices].filter(
    (choice) => choice[0] !== '$' || word[0] === '$' || /ctrl/.test(choice),
  );
  return misspelt(word, all) ?? nearest(word, all, Math.floor(word.length / 3));
}

/** For `my-tag`, `myTag`, `[attr]` and `.cls`. */
export function nameInSelector(selector: string): string {
  return normalize(selector.replace(/^[[.]|]$/g, ''));
}
