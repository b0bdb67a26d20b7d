import { OFFICIAL_SERVICES } from 'ng-next-core';
import type { Span } from '../support/span.js';
import { installedPackageOf } from '../workspace/packages.js';
import type { Linked } from './linked.js';

/** A module of a library that the app requires, though nothing brings the library in. */
export interface UnloadedPackage {
  module: string;
  name: string;
  place: Span;
}

/** Only an app that imports AngularJS itself, from known entry points, has to import the rest. */
export function findUnloadedPackages(linked: Linked): UnloadedPackage[] {
  const { modules, apps, running, loading, loader } = linked;
  const links = running.flatMap((summary) => summary.links.filter(({ runs }) => runs));
  const isBundled = links.some(
    ({ source, place }) => source === 'angular' && !loader.isThirdParty(place.file),
  );
  if (!isBundled || loading.unresolved.some(({ isBare }) => isBare)) return [];

  const isImported = (name: string): boolean =>
    links.some(
      ({ source, place }) => source.includes(name) && installedPackageOf(place.file) !== name,
    );
  const mayBeAdded = (name: string): boolean =>
    loader.surroundings.buildScripts.some(
      ({ text }) => text.includes(name) || /\bdependencies\b|\bangular["']?\s*:/.test(text),
    ) || loader.surroundings.pages.some(({ text }) => text.includes(name));
  const required = [...apps.started, ...[...modules.requirements.values()].flat()].filter(
    ({ isOwn, place }) => isOwn && loading.mayRun(place.file),
  );
  return required.flatMap(({ name: module, place }) => {
    const names = module === undefined ? [] : packagesOf(module, linked);
    const [name] = names;
    const isLost =
      name !== undefined &&
      loader.resolver.isPackage(name, place.file) &&
      !names.some((other) => other === undefined || isImported(other)) &&
      loading.knowsEntriesOf(place.file) &&
      !mayBeAdded(name) &&
      !linked.isAllowed(module!);
    return isLost ? { module: module!, name, place } : [];
  });
}

/** The package of each file that creates the module; undefined for one of the project's own. */
function packagesOf(module: string, { modules }: Linked): (string | undefined)[] {
  const creators = modules.creations.get(module) ?? [];
  const isOfficial = Object.hasOwn(OFFICIAL_SERVICES, module) && module !== 'ng';
  const official = module.replace(/^ng/, 'angular').replace(/[A-Z]/g, '-$&').toLowerCase();
  return [
    ...(isOfficial ? [official] : []),
    ...creators.map(({ place }) => installedPackageOf(place.file)),
  ];
}
