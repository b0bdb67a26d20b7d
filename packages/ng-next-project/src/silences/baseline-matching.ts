import { addTo } from 'ng-next-core';
import { type Code, MESSAGES } from '../messages/explain.js';
import type { Entry } from './baseline-file.js';

interface Pass {
  key(entry: Entry): unknown[];
  /** Narrows the pairs that share a key. */
  fits?(listed: Entry, found: Entry): boolean;
}

/** Like findings on one line are few, so this bounds the work and loses nothing. */
const MOST_TRIED = 50;

const namesIn = ({ message }: Entry): string[] =>
  [...message.matchAll(/"([^"]*)"|<([\w:-]+)>/g)].map((match) => match[1] ?? match[2]);

/** No message of this release could read like the entry. */
function isOutdated({ code, message }: Entry): boolean {
  if (!Object.hasOwn(MESSAGES, code)) return true;
  let from = 0;
  return MESSAGES[code as Code].message.split(/\{\w+\}/).some((words) => {
    from = message.indexOf(words, from);
    return from < 0;
  });
}

function sharesSubject(listed: Entry, found: Entry): boolean {
  const [before, now] = [namesIn(listed), namesIn(found)];
  if (before.length === 0 || now.length === 0) return true;
  return now.includes(before[0]) || before.includes(now[0]);
}

/** The surest first. The later ones find an entry that another release wrote in other terms. */
const PASSES: Pass[] = [
  // The line's text tells which of two like findings is the new one, but need not stay the same.
  { key: ({ code, severity, message, source }) => [code, severity, message, source] },
  // A type in a message may change.
  { key: (entry) => [entry.code, entry.source, namesIn(entry).sort()] },
  { key: ({ code, severity, message }) => [code, severity, message] },
  { key: ({ code, message }) => [code, message] },
  {
    key: ({ source }) => [source],
    fits: (listed, found) =>
      (listed.code !== found.code || isOutdated(listed)) && sharesSubject(listed, found),
  },
  { key: (entry) => [entry.code, namesIn(entry)[0]], fits: isOutdated },
];

/** Removes from both sets each finding and the entry that hides it. One entry hides one finding. */
export function cancelPairs(found: Set<Entry>, listed: Set<Entry>): void {
  for (const { key, fits = () => true } of PASSES) {
    const keyOf = (entry: Entry): string => JSON.stringify([entry.file, key(entry)]);
    const waiting = new Map<string, Entry[]>();
    for (const entry of listed) addTo(waiting, keyOf(entry), entry);
    for (const entry of found) {
      const candidates = waiting.get(keyOf(entry)) ?? [];
      const partner = candidates.slice(-MOST_TRIED).findLast((one) => fits(one, entry));
      if (!partner) continue;
      candidates.splice(candidates.lastIndexOf(partner), 1);
      found.delete(entry);
      listed.delete(partner);
    }
  }
}
