import { findingAt } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import { addTo } from 'ng-next-core';
import { cause, REMEDIES, type ScriptCause } from '../model/doubt/cause.js';
import type { Place } from '../support/finding.js';
import type { Span } from '../support/span.js';

interface NameInDoubt {
  name: string;
  place: Span;
  causes: ScriptCause[];
}

const MOST_LISTED = 8;

export function list(names: string[]): string {
  const more = names.length - MOST_LISTED;
  return names.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function namesInDoubt({
  moduleUses,
  presence,
  injections,
  unknownTokens,
  doubt,
  loader,
}: ScriptModel): NameInDoubt[] {
  const isLocalOfLibrary = ({ kind, span }: ScriptCause): boolean =>
    kind === 'caller' && loader.isThirdParty(span.file);
  return [
    ...[...moduleUses.absent.values()].map((use) => ({
      ...use,
      causes: doubt.ofAbsentModule(use.name),
    })),
    ...[...presence.unmet.values()].map(({ name, place, source, isSure }) => ({
      name,
      place,
      causes: isSure
        ? doubt.ofImports(name)
        : [cause('entry', 'the registration that nothing imports', source)],
    })),
    ...injections.absent
      .map((one) => ({
        name: one.name,
        place: one.token.place,
        causes: unknownTokens.causesOf(one),
      }))
      .filter(({ causes }) => !causes.some(isLocalOfLibrary)),
  ];
}

/** Gathers what cannot be told into one warning for each kind of cause. */
export function cannotTell(model: ScriptModel): Finding[] {
  const { host } = model;
  const shown = ({ file, line, column }: Span): Place => ({
    file: host.displayPath(file),
    line,
    column,
  });
  const distinct = <T>(items: T[], keyOf: (item: T) => [string, Span]): T[] => {
    const keyed = items.map((item) => {
      const [text, { file, line, column }] = keyOf(item);
      return [`${text} ${file} ${line} ${column}`, item] as const;
    });
    return [...new Map(keyed).values()];
  };
  const byKind = new Map<ScriptCause['kind'], NameInDoubt[]>();
  for (const doubt of namesInDoubt(model))
    for (const kind of new Set(doubt.causes.map((one) => one.kind))) addTo(byKind, kind, doubt);
  return [...byKind].map(([kind, all]) => {
    const doubts = distinct(all, ({ name, place }) => [name, place]);
    const names = [...new Set(doubts.map(({ name }) => name))];
    const ofKind = [...new Set(doubts.flatMap((doubt) => doubt.causes))].filter(
      (one) => one.kind === kind,
    );
    const causes = distinct(ofKind, ({ label, span }) => [label, span]);
    const details = {
      what: names.length === 1 ? 'One name' : `${names.length} names`,
      names: list(names),
      causes: list(causes.map(({ label, span }) => `${label} at ${host.displayPlace(span)}`)),
      remedy: REMEDIES[kind],
    };
    return findingAt('cannot-tell', doubts[0].place, names[0], details, {
      tokens: doubts.map(({ name, place }) => ({ token: name, ...shown(place) })),
      causes: causes.map(({ label, span }) => ({ cause: label, ...shown(span) })),
      related: causes.map(({ reason, span, origin }) => ({
        span: origin ?? span,
        message: reason,
      })),
    });
  });
}
