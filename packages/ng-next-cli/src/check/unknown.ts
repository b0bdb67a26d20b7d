import { nearest } from 'babel-plugin-ng-class/analysis';
import type { Place } from '../facts/model.js';
import { describePlace, type Findings } from '../report/findings.js';
import type { Modules } from './modules.js';
import { addTo } from './multimap.js';
import type { Providers } from './providers.js';
import { wildcard } from './wildcard.js';

interface Sighting {
  place: Place;
  /** What could have been meant there, besides the registered names. */
  locals: ReadonlySet<string>[];
  atConfigTime: boolean;
  /** Its caller, or the names of the locals that it passes, cannot be seen. */
  hiddenLocals: boolean;
}

const MOST_LISTED = 8;
/** A name that this many places agree on is hardly a slip of the hand. */
const CONSISTENT = 3;

function list(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const more = all.length - MOST_LISTED;
  return all.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function isSlip(token: string, known: string): boolean {
  const letters = (word: string): string => [...word].sort().join('');
  const allowed = token.length >= 10 ? 2 : token.length >= 4 ? 1 : 0;
  return nearest(token, [known], allowed) !== undefined || (letters(token) === letters(known) && nearest(token, [known], 2) !== undefined);
}

/** Sorts tokens that nothing provides into faults, and those that unread code may explain. */
export class UnknownTokens {
  private readonly sightings = new Map<string, Sighting[]>();

  add(token: string, sighting: Sighting): void {
    addTo(this.sightings, token, sighting);
  }

  names(): string[] {
    return [...this.sightings.keys()];
  }

  report(providers: Providers, modules: Modules, unparsed: string[], findings: Findings): void {
    const runTime = [...providers.byToken.keys()];
    const configTime = runTime.map((name) => (providers.atConfigTime(name) ? name : `${name}Provider`)).concat('$provide');
    const computed = providers.computed.map(({ pattern, registration }) => ({
      matches: wildcard([pattern, `${pattern}Provider`]),
      label: `the computed name at ${describePlace(registration.place)}`,
    }));
    const excused = new Map<string, Place>();
    const causes = new Set<string>();

    for (const [token, sightings] of this.sightings) {
      const general = [
        ...[...modules.unread].map((name) => `module "${name}"`),
        ...unparsed,
        ...computed.filter(({ matches }) => matches(token)).map(({ label }) => label),
      ];
      const isConsistent = new Set(sightings.map(({ place }) => place.file)).size >= CONSISTENT;
      const registered = new Map<boolean, string | undefined>();
      for (const { place, locals, atConfigTime, hiddenLocals } of sightings) {
        const within = Math.max(2, Math.floor(token.length / 3));
        if (!registered.has(atConfigTime)) registered.set(atConfigTime, nearest(token, atConfigTime ? configTime : runTime, within));
        const like = nearest(token, [registered.get(atConfigTime) ?? '', ...locals.flatMap((names) => [...names])].filter(Boolean), within);
        const explanations = hiddenLocals ? [...general, 'a caller that may pass locals'] : general;
        if (explanations.length > 0 && (isConsistent || !like || !isSlip(token, like) || (hiddenLocals && like === `$${token}`))) {
          if (!excused.has(token)) excused.set(token, place);
          for (const cause of explanations) causes.add(cause);
        } else {
          const advice = like ? `Did you mean "${like}"?` : 'Register it, pass its library with --lib, or list it with --allow.';
          findings.add('unknown-token', place, { token, advice });
        }
      }
    }
    const [first] = excused.values();
    const what = excused.size === 1 ? 'One token' : `${excused.size} tokens`;
    if (first) findings.add('cannot-tell', first, { what, names: list(excused.keys()), unread: list(causes) });
  }
}
