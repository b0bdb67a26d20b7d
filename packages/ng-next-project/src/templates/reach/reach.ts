import path from 'node:path';
import { addTo } from 'ng-next-core';
import { libraryOf, mayProvide } from '../../libraries/index.js';
import { wildcard } from '../../support/wildcard.js';
import type { TemplateModel } from '../template-model.js';
import { type BlindSpot, findBlindSpots } from './blind-spots.js';
import { Edges } from './edges.js';
import { mentionsByFile } from './texts.js';
import { type Unit, Units } from './units.js';

export interface Reach {
  /** What nothing that runs leads to, each with the others among them that use it. */
  unused: { unit: Unit; users: Unit[] }[];
  /** What only a blind spot may lead to. */
  inDoubt: Unit[];
  blindSpots: BlindSpot[];
}

/** Follows all uses from what always runs: the pages, the blocks and routes, the tests and libraries. */
export function findReach(model: TemplateModel): Reach {
  const units = new Units(model);
  const texts = mentionsByFile(model);
  const { from } = new Edges(model, units, texts);
  const named = [...units.named.values()];
  // Whoever uses a class by itself would miss it too.
  for (const unit of named) if (unit.parts.length > 0) addTo(from, unit.parts[0], unit);

  const reached = new Set<Unit | undefined>();
  const spread = (start: (Unit | undefined)[]): void => {
    for (let count = start.length; count > 0; count = start.length) {
      const unit = start.pop();
      if (!reached.has(unit)) for (const used of from.get(unit) ?? []) start.push(used);
      reached.add(unit);
    }
  };
  spread([undefined, ...named.filter((unit) => isVouchedFor(unit, model))]);
  const unsure = named.filter((unit) => !reached.has(unit));

  const blindSpots: BlindSpot[] = [];
  let waiting = findBlindSpots(model, texts);
  // A blind spot counts only once the code that has it is reached.
  for (let size = 0; size < reached.size;) {
    size = reached.size;
    waiting = waiting.filter((spot) => {
      const hidden = unitsBehind(spot, named).filter((unit) => !reached.has(unit));
      if (hidden.length === 0) return false;
      if (!reached.has(units.at(spot.span.file, spot.span.start))) return true;
      blindSpots.push(spot);
      spread(hidden);
      return false;
    });
  }

  const unused = unsure.filter((unit) => !reached.has(unit));
  const users = new Map<Unit, Unit[]>();
  for (const user of unused)
    for (const used of new Set([user, ...user.parts].flatMap((one) => from.get(one) ?? [])))
      if (used !== user) addTo(users, used, user);
  return {
    unused: unused.map((unit) => ({ unit, users: users.get(unit) ?? [] })),
    inDoubt: unsure.filter((unit) => reached.has(unit)),
    blindSpots,
  };
}

/** By `--allow`, or by a name that AngularJS or a library looks for. */
function isVouchedFor({ kind, name }: Unit, { scripts }: TemplateModel): boolean {
  if (kind === 'template')
    return (
      /[\\/](uib[\\/])?template[\\/][a-z]+[\\/][\w-]+\.html$/i.test(name) ||
      scripts.isAllowed(scripts.host.displayPath(name))
    );
  const isOfLibrary = [...scripts.modules.unread].some(
    (module) =>
      libraryOf(module) &&
      mayProvide(
        module,
        kind === 'token' ? name : name + (kind === 'filter' ? 'Filter' : 'Directive'),
      ),
  );
  return scripts.isAllowed(name) || (kind !== 'controller' && isOfLibrary);
}

function unitsBehind({ kinds, pattern, module }: BlindSpot, units: Unit[]): Unit[] {
  const ofKind = units.filter(
    ({ kind, entries }) =>
      kinds.includes(kind) && (!module || entries.some((entry) => entry.module === module)),
  );
  if (kinds.join() !== 'template') {
    const fits = wildcard([pattern]);
    return ofKind.filter(({ name }) => fits(name));
  }
  // The folders of a URL need not be those on the disk.
  const parts = pattern.replace(/\?.*/, '').split('/');
  for (; parts.length > 0; parts.shift()) {
    const fits = wildcard([`*/${parts.join('/')}`]);
    const found = ofKind.filter(({ name }) => fits(name.replaceAll(path.sep, '/')));
    if (found.length > 0) return found;
  }
  return [];
}
