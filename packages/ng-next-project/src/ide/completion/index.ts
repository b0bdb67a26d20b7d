import { isSource } from '../../host/files.js';
import type { Model } from '../../project/model.js';
import { completeMarkup } from './markup.js';
import type { Offer } from './offer.js';
import { completeScript } from './script.js';

export type { Completion } from './offer.js';

export function completionsAt(model: Model, file: string, offset: number): Offer | undefined {
  const inScript = isSource(file) ? completeScript(model, file, offset) : undefined;
  const offer = inScript ?? completeMarkup(model, file, offset);
  if (!offer) return undefined;
  const firsts = new Map(offer.items.toReversed().map((item) => [item.label, item]));
  return { ...offer, items: offer.items.filter((item) => firsts.get(item.label) === item) };
}
