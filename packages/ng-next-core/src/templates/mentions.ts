import type { Source } from '../source/source.js';
import { outsideOf } from '../syntax/imports.js';
import { isCall, isMember, lastName, literalText } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import { isFilledIn, isStatic, MAY_INCLUDE, type Mention } from './request.js';
import type { Slot, Slots } from './slots.js';
import { HOLE, type Spelling, spellingsOf } from './spellings.js';

export interface Mentioned extends Pick<Mention, 'kind' | 'text' | 'isSure'> {
  site: Site;
  /** The site always comes to this text, which only the cache sees, so other text may take its place. */
  mayChange: boolean;
}

/** Tests make up URLs, and answer them themselves. */
const TEST = /[.\-_](spec|test)\.\w+$|Spec\.\w+$|[\\/]__(tests|mocks)__[\\/]/;

/** Not a URL that is only handed on, nor the import of an HTML file, which a loader deals with. */
function isComputed({ site, texts }: Spelling, { scopes }: Source): boolean {
  if (texts.some((text) => text !== HOLE)) return texts.some((text) => text.includes(HOLE));
  const outside = outsideOf(site, scopes);
  if (outside && !outside.isGlobal) return !/\.(html?|pug|jade)\b/i.test(outside.source);
  if (site.is('Identifier')) return outside !== undefined && site.node.name !== 'undefined';
  if (isMember(site)) return !/template|url$/i.test(lastName(site) ?? '');
  return isCall(site) && site.list('arguments').some(({ node }) => literalText(node) !== undefined);
}

function mentionsIn({ holds }: Slot, spellings: Spelling[]): Mentioned[] {
  // In `attrs.url || "default.html"`, the default may never be used.
  const isFallback = spellings.some(({ texts }) => texts.includes(HOLE));
  return spellings.flatMap(({ site, texts }) =>
    texts.flatMap((text): Mentioned[] => {
      if (holds !== 'url' && text.includes('<')) {
        const isSure = holds === 'markup' || holds === 'view';
        return MAY_INCLUDE.test(text)
          ? [{ site, kind: 'markup', text, isSure, mayChange: false }]
          : [];
      }
      const isUrl = holds === 'url' || holds === 'view';
      if (isFilledIn(text) || !isStatic(text)) return [];
      return [
        {
          site,
          kind: 'url',
          text,
          isSure: isUrl && !isFallback,
          mayChange: texts.length === 1 && (isUrl || holds === 'request'),
        },
      ];
    }),
  );
}

/** What a script says of templates, and the sites of the URLs that it computes. */
export function readMentions(
  source: Source,
  { slots, modules }: Slots,
): { mentioned: Mentioned[]; computed: Spelling[] } {
  const spelt = slots.map((slot) => ({ slot, spellings: spellingsOf(slot.site, source.values) }));
  const mentioned = [
    ...spelt.flatMap(({ slot, spellings }) => mentionsIn(slot, spellings)),
    ...modules.map(({ site, source: text }): Mentioned => ({
      site,
      kind: 'module',
      text,
      isSure: true,
      mayChange: false,
    })),
  ];
  if (TEST.test(source.file.filename ?? ''))
    return { mentioned: mentioned.map((one) => ({ ...one, isSure: false })), computed: [] };
  const computed = spelt.flatMap(({ slot, spellings }) =>
    slot.holds === 'url'
      ? spellings
          .filter((one) => isComputed(one, source))
          .slice(0, 1)
          .map(({ texts }) => ({ site: slot.site, texts }))
      : [],
  );
  return { mentioned, computed };
}
