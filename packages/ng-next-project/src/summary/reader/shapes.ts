import { addTo } from 'ng-next-core';
import type { Span } from '../../support/span.js';
import { either, type Shape, type Value } from '../value.js';

// The only changes that a shape ever sees, all while its file is read.

/** A member that is set twice may have either value. */
export function setMember(shape: Shape, key: string, value: Value, site?: Span): void {
  const old = shape.members.get(key);
  if (old?.kind === 'either') shape.members.set(key, either([...old.items.slice(-20), value]));
  else shape.members.set(key, old && old !== value ? either([old, value]) : value);
  if (site) addTo((shape.sites ??= new Map<string, Span[]>()), key, site);
}

export function addBase(shape: Shape, base: Value): void {
  (shape.bases ??= []).push(base);
}
