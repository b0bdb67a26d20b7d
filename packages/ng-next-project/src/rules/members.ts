import { hookFor, watchesOfNothingBelow } from 'ng-next-core';
import type { Injectable, Use } from '../summary/model.js';
import type { Findings } from '../messages/findings.js';
import { ancestorsOf } from '../model/lineage.js';
import type { Linked } from '../model/linked.js';
import { anyWord } from '../support/wildcard.js';

// The compiler is silent about a class whose parent, or whose registration, is in another file.

/** `this[key] = …`, `assign(this, …)`, or bindings that are written elsewhere. */
const GETS_ANYTHING = /\bthis\s*[[,)]|\b(bind\w*|require)\s*[:=]\s*[^\s{]/;

export function checkMembers(linked: Linked, findings: Findings): void {
  const { running, linker, loader } = linked;
  for (const use of running.flatMap(({ uses, isLibrary }) => (isLibrary ? [] : uses))) {
    const cls = use.role === 'controller' || use.role === 'service' ? use.target : undefined;
    const injectable = linker.injectable(cls);
    const lineage = injectable ? ancestorsOf(injectable, linker) : [];
    const isInSight =
      lineage.length > 0 &&
      lineage.at(-1)!.parent === undefined &&
      lineage.every(
        ({ isClass, isWrapped, place }) =>
          isClass && !isWrapped && !loader.files.get(place.file)!.isLibrary,
      );
    if (!isInSight) continue;
    checkHooks(use, lineage, linked, findings);
    if (lineage[0].hasWatches) checkWatches(lineage, linked, findings);
  }
}

function checkHooks(
  { role, certain, options }: Use,
  lineage: Injectable[],
  { running, search }: Linked,
  findings: Findings,
): void {
  for (const { method, meant, place } of lineage.flatMap(({ oddHooks = [] }) => oddHooks)) {
    const hook = hookFor(meant, role === 'controller' ? 'controller' : 'service');
    if (!hook || !(certain || options?.certain || role === 'controller')) continue;
    const isRead = new RegExp(`[.'"\`]${anyWord([method]).source}\\b`);
    const mayBeServed =
      lineage.some((level) => search.textOf(level.place.file).includes(meant)) ||
      running.some(({ file }) => isRead.test(search.textOf(file)));
    if (!mayBeServed) findings.add('uncalled-hook', place, { method, hook });
  }
}

/** Any word in the file of a parent may be one of its members. */
function checkWatches(lineage: Injectable[], { search }: Linked, findings: Findings): void {
  const { place } = lineage[0];
  const others = new Set(lineage.map((level) => level.place.file));
  others.delete(place.file);
  const inherited = [...others].map((file) => search.textOf(file)).join('\n');
  if (others.size === 0 || GETS_ANYTHING.test(inherited)) return;
  const refs = search.reread(place.file);
  const cls = [...refs.facts.classes.values()].find(({ site }) => {
    const { line, column } = refs.placeOf(site.get('id') ?? site);
    return line === place.line && column === place.column;
  })!;
  const words = inherited.match(/[\w$]+/g) ?? [];
  for (const { node, ...explanation } of watchesOfNothingBelow(refs.facts, cls, words))
    findings.keep({ ...explanation, ...refs.placeOf({ node }) });
}
