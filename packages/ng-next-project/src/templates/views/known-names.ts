import type { Place } from '../../support/finding.js';
import type { Entry as Registration } from '../../model/registry.js';
import { firstWord, misspelt } from '../../support/names.js';

/** The names of one kind that the project and its libraries define. */
export class Names {
  readonly all: Set<string>;
  /** The project registers some under names that are computed. */
  computedAt?: Place;
  /** A library does. */
  computedByLibraryAt?: Place;
  private readonly ownPrefixes = new Map<string, number>();
  private readonly slips = new Map<string, string | undefined>();

  constructor(builtIn: Iterable<string>) {
    this.all = new Set(builtIn);
  }

  add(name: string, isLibrary: boolean): void {
    const prefix = firstWord(name);
    if (!isLibrary && prefix !== name && !this.all.has(name))
      this.ownPrefixes.set(prefix, (this.ownPrefixes.get(prefix) ?? 0) + 1);
    this.all.add(name);
  }

  addComputed({ isLibrary, place }: Registration): void {
    this[isLibrary ? 'computedByLibraryAt' : 'computedAt'] ??= place;
  }

  /** The known name that an unknown one is a slip for. */
  slipOf(name: string): string | undefined {
    if (!this.slips.has(name)) this.slips.set(name, misspelt(name, this.all));
    return this.slips.get(name);
  }

  /** Whether it starts as several of the project's own names do. */
  hasOwnPrefix(name: string): boolean {
    return firstWord(name) !== name && (this.ownPrefixes.get(firstWord(name)) ?? 0) >= 3;
  }
}
