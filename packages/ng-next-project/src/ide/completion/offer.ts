import type { SymbolKind } from '../../model/symbols.js';
import type { Model } from '../../project/model.js';
import { labelOf } from '../labels.js';

export interface Completion {
  label: string;
  kind: SymbolKind;
  detail?: string;
}

/** Each of the items takes the place of the text from `start` to the cursor. The likeliest is first. */
export interface Offer {
  start: number;
  items: Completion[];
}

/** All that is registered of one kind, the project's own first. */
export function registeredAs(model: Model, kind: SymbolKind): Completion[] {
  return model
    .registered()
    .filter((symbol) => symbol.kind === kind && !/^\$\$|[*#]/.test(symbol.name))
    .sort((a, b) => Number(a.isLibrary) - Number(b.isLibrary) || a.name.localeCompare(b.name))
    .map((symbol) => ({ label: symbol.name, kind, detail: labelOf(model, symbol) }));
}

export function named(kind: SymbolKind, names: Iterable<string>): Completion[] {
  return [...names].map((label) => ({ label, kind }));
}

/** The end of a text, as far as it consists of such characters. */
export function typedAtEnd(text: string, character: RegExp): string {
  let start = text.length;
  while (start > 0 && character.test(text[start - 1])) start--;
  return text.slice(start);
}
