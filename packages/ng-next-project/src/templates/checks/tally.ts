import { addTo } from 'ng-next-core';
import { firstWord, misspelt } from '../../support/names.js';

const MOST_SLIPS = 3;

/** `item` and `items`, or `line1` and `line2`, are often both meant. */
function stem(name: string): string {
  return name.replace(/(s|\d+)$/, '');
}

/** How often a name has to be used for one with `count` uses to pass for its slip. */
function usesToOutweigh(count: number): number {
  if (count <= 1) return 2;
  return count * (count <= MOST_SLIPS ? 5 : 30);
}

/** Counts the uses of names, to tell a slip from a name that merely comes from out of sight. */
export class Tally {
  private readonly counts = new Map<string, number>();
  private readonly byInitial = new Map<string, string[]>();

  add(name: string): void {
    const count = this.counts.get(name) ?? 0;
    if (count === 0) addTo(this.byInitial, name[0], name);
    this.counts.set(name, count + 1);
  }

  startingWith(word: string): string[] {
    return this.byInitial.get(word[0])?.filter((name) => firstWord(name) === word) ?? [];
  }

  /** Nobody makes one slip so often, unless the right name is all over the project. */
  isCommon(name: string): boolean {
    return (this.counts.get(name) ?? 0) > MOST_SLIPS && !this.meantBy(name);
  }

  /** What a rare name is a letter away from: one that is `known`, or one that is used more. */
  meantBy(name: string, known: () => Iterable<string> = () => []): string | undefined {
    const count = this.counts.get(name) ?? 0;
    const enough = usesToOutweigh(count);
    const common = this.byInitial
      .get(name[0])
      ?.filter((other) => this.counts.get(other)! >= enough);
    const choices = [...(count > 1 ? [] : known()), ...(common ?? [])];
    return misspelt(
      name,
      choices.filter((other) => other[0] === name[0] && stem(other) !== stem(name)),
      1,
    );
  }
}
