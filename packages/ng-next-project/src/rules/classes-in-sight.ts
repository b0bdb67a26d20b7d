import { ancestorsOf } from '../model/lineage.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Use } from '../summary/summary.js';
import type { Injectable } from '../summary/value.js';

/**
 * The controllers and services whose classes can all be seen, each before its parents. The compiler
 * is silent about a class whose parent, or whose registration, is in another file.
 */
export function classesInSight({
  running,
  evaluator,
  files,
}: ScriptModel): { use: Use; lineage: Injectable[] }[] {
  const isPlain = ({ isClass, isWrapped, place }: Injectable): boolean =>
    isClass === true && !isWrapped && !files.get(place.file)!.isLibrary;
  return running
    .flatMap(({ uses, isLibrary }) => (isLibrary ? [] : uses))
    .filter(({ role }) => role === 'controller' || role === 'service')
    .flatMap((use) => {
      const injectable = evaluator.injectable(use.target);
      const lineage = injectable ? ancestorsOf(injectable, evaluator) : [];
      const isWhole = lineage.length > 0 && lineage.at(-1)!.parent === undefined;
      return isWhole && lineage.every(isPlain) ? { use, lineage } : [];
    });
}
