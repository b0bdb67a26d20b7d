import type { Scopes } from '../syntax/scopes.js';
import type { Site } from '../syntax/site.js';
import { importOfType, typePath } from '../syntax/types.js';

const ANGULAR_SOURCE = /^(angular($|-)|@uirouter\/(angularjs|core))/;
const ANGULAR_IN_TEXT = /\b(ng|angular)\s*[./]|['"](angular['"-]|@uirouter\/(angularjs|core))/;

/** False if no type in this text can be one. */
export function mayNameAngularType(text: string): boolean {
  return ANGULAR_IN_TEXT.test(text);
}

export function isAngularType(scopes: Scopes, annotated: Site): boolean {
  const path = typePath(annotated);
  if (path.length === 0) return false;
  if (path.length > 1 && (path[0] === 'ng' || path[0] === 'angular')) return true;
  return ANGULAR_SOURCE.test(importOfType(scopes, annotated, path[0])?.source ?? '');
}
