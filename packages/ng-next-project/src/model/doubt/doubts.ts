import { addTo } from 'ng-next-core';
import type { Finding, Place } from '../../support/finding.js';
import type { Findings } from '../../messages/findings.js';
import type { Host } from '../../host/host.js';

const REMEDIES = {
  module: 'install the library, pass its files with --lib, or name the module with --allow',
  list: 'write out the modules in the list, or pass their files with --lib',
  name: 'write out the name where it is registered',
  file: 'mend the file',
  import: 'add the alias to "paths" in tsconfig.json or jsconfig.json',
  caller: 'write out the locals in the call that builds it',
  script: 'register it in a file of the app with a plain call',
  entry: 'import the file, or name the entry points with --entry',
};

/** Something that may explain a name which nothing is seen to provide. */
export interface Cause {
  kind: keyof typeof REMEDIES;
  /** Such as `module "toastr"`. */
  label: string;
  place: Place;
}

interface Doubt {
  token: string;
  place: Place;
  causes: Cause[];
}

const MOST_LISTED = 8;

function list(names: string[]): string {
  const more = names.length - MOST_LISTED;
  return names.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Gathers what cannot be told into one warning for each kind of cause. */
export class Doubts {
  private readonly byKind = new Map<Cause['kind'], Doubt[]>();

  constructor(private readonly host: Host) {}

  add(token: string, place: Place, causes: Cause[]): void {
    for (const kind of new Set(causes.map((cause) => cause.kind)))
      addTo(this.byKind, kind, {
        token,
        place,
        causes: causes.filter((cause) => cause.kind === kind),
      });
  }

  report(findings: Findings): void {
    const shown = ({ file, line, column }: Place): Place => ({
      file: this.host.displayPath(file),
      line,
      column,
    });
    for (const [kind, all] of this.byKind) {
      const doubts = [
        ...new Map(
          all.map((doubt) => [doubt.token + this.host.displayPlace(doubt.place), doubt]),
        ).values(),
      ];
      const names = [...new Set(doubts.map(({ token }) => token))];
      const causes = new Map(
        [...new Set(doubts.flatMap((doubt) => doubt.causes))].map((cause) => [
          `${cause.label} at ${this.host.displayPlace(cause.place)}`,
          cause,
        ]),
      );
      const place: Place & Partial<Finding> = {
        ...doubts[0].place,
        tokens: doubts.map((doubt) => ({ token: doubt.token, ...shown(doubt.place) })),
        causes: [...causes.values()].map((cause) => ({
          cause: cause.label,
          ...shown(cause.place),
        })),
      };
      findings.add('cannot-tell', place, {
        what: names.length === 1 ? 'One name' : `${names.length} names`,
        names: list(names),
        causes: list([...causes.keys()]),
        remedy: REMEDIES[kind],
      });
    }
  }
}
