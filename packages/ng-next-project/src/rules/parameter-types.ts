import { OFFICIAL_SERVICES } from 'ng-next-core';
import type { Injectable, Token } from '../summary/model.js';
import type { Finding, Place } from '../support/finding.js';
import type { Findings } from '../messages/findings.js';
import { ancestorsOf } from '../model/lineage.js';
import type { Linked } from '../model/linked.js';
import type { Linker } from '../model/linker.js';
import type { Provider } from '../model/providers.js';

/** AngularJS's services by their types, in lower case. A scope fits the type of any other. */
const BY_TYPE = new Map(
  OFFICIAL_SERVICES.ng
    .filter((name) => name !== '$rootScope')
    .map((name) => [`i${name.slice(1).toLowerCase()}service`, name]),
);

/**
 * A parameter's name decides what it gets, even where its type is another service's. The compiler
 * reports it where one file has both classes.
 */
export function checkTypeOf(
  { place, declared }: Token,
  name: string,
  found: Provider[],
  injectable: Injectable,
  { linker, providers, loader, findings }: Linked & { findings: Findings },
): void {
  const parameter = ancestorsOf(injectable, linker)
    .flatMap(({ parameters }) => parameters)
    .find((entry) => entry.name === name && entry.place.line === place.line);
  const official = BY_TYPE.get(parameter?.serviceType?.toLowerCase() ?? '');
  if (official && official !== name && found.every(({ registration }) => !registration)) {
    const type = parameter!.serviceType!;
    const fix = `Rename it to ${official}, or correct its type.`;
    const finding: Place & Partial<Finding> = { ...place, fix };
    return findings.add('name-hides-type', finding, { token: name, actual: name, type });
  }

  const type = linker.injectable(declared ?? parameter?.type);
  const meant = type && providers.serviceBuiltFrom(type);
  if (!meant || meant === name || found.some((provider) => mayGive(provider, type, linker))) return;
  const isTold = loader.files
    .get(place.file)!
    .findings.some(({ line, column }) => line === place.line && column === place.column);
  if (isTold) return;
  const actual = linker.injectable(found[0].registration?.target)?.label ?? name;
  findings.add('name-hides-type', place, { token: name, actual, type: type.label! });
}

/** What a factory or a value gives is not known, so it may be an instance of any class. */
function mayGive({ kind, registration }: Provider, type: Injectable, linker: Linker): boolean {
  if (!registration) return false;
  const cls = kind === 'service' ? linker.injectable(registration.target) : undefined;
  if (!cls?.isClass && !linker.injectable(cls?.annotates)?.isClass) return true;
  const lineage = ancestorsOf(cls!, linker);
  const isOpen = lineage.at(-1)!.parent !== undefined;
  return (
    isOpen ||
    lineage.some(
      (level) => level === type || level.interfaces?.some((ref) => linker.injectable(ref) === type),
    )
  );
}
