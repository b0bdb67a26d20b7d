import type * as t from '@babel/types';
import { type Source, visitorKeysOf } from '../source/source.js';
import { walkValues } from '../source/walk.js';
import { outsideOf } from '../syntax/imports.js';
import {
  calleeName,
  isCall,
  isFunction,
  keyOf,
  lastName,
  literalText,
  requiredSource,
} from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';

/** An expression that may hold a template. */
export interface Slot {
  site: Site;
  /**
   * `url` is a `templateUrl`, and `view` what `@View` takes: a URL or markup. `markup` is a
   * `template`, where some libraries take a URL. `request` is asked of the cache, if it is used.
   * An `option` such as `cellTemplate` may mean anything, so its text must not change.
   */
  holds: 'url' | 'view' | 'markup' | 'request' | 'option';
}

export interface Slots {
  slots: Slot[];
  /** Imports of HTML files, by their paths. */
  modules: { site: Site; source: string }[];
  /** Calls of `angular.module` that create one, and `@NgModule`. */
  creations: Site[];
}

/** A file whose text does not match has none of these. */
export const MAY_HAVE_SLOTS = /[tT]emplate|View|\bview\b|\bmodule\s*\(|NgModule|\$compile|\.html?/;

const HTML_MODULE = /(?:^|!)(\.\.?\/[^!?]*\.html?)(?:\?[^!]*)?$/i;

function holdsOf(key: string | undefined): Slot['holds'] | undefined {
  if (key === 'templateUrl') return 'url';
  if (key === 'template') return 'markup';
  if (/TemplateUrl$/.test(key ?? '')) return 'request';
  return /template(url)?$/i.test(key ?? '') ? 'option' : undefined;
}

function createsModule(call: Site): boolean {
  const [, requires] = call.list('arguments');
  return (
    requires !== undefined &&
    !isFunction(requires) &&
    !requires.is('ObjectExpression', 'StringLiteral')
  );
}

export function findSlots(source: Source): Slots {
  const found: Slots = { slots: [], modules: [], creations: [] };

  const originOf = (decorator: Site): { name?: string; from?: string } => {
    const expression = decorator.get('expression')!;
    const reference = expression.get('callee') ?? expression;
    const outside = outsideOf(reference, source.scopes);
    return { name: outside?.path.at(-1) ?? lastName(reference), from: outside?.source };
  };
  // In a hybrid app, Angular's own compiler takes care of its templates.
  const isAngulars = (site: Site): boolean =>
    site.is('Decorator') && originOf(site).from === '@angular/core';

  function noteSlot(site: Site | undefined, holds: Slot['holds'] | undefined): void {
    if (site && holds && !site.above(isAngulars)) found.slots.push({ site, holds });
  }

  function noteModule(site: Site, specifier = ''): void {
    const file = HTML_MODULE.exec(specifier)?.[1];
    if (file) found.modules.push({ site, source: file });
  }

  function noteCall(site: Site): void {
    const name = calleeName(site) ?? '';
    const owner = site.get('callee')!.get('object');
    const isRead = name === 'get' && owner && /templateCache_?$/.test(lastName(owner) ?? '');
    if (isRead || /(templateRequest|\$compile)_?$/.test(name))
      noteSlot(site.list('arguments')[0], 'request');
    else if (name === 'module' && createsModule(site)) found.creations.push(site);
    else noteModule(site, requiredSource(site));
  }

  function noteDecorator(site: Site): void {
    const { name } = originOf(site);
    if (name === 'View') noteSlot(site.get('expression')!.list('arguments')[0], 'view');
    else if (name === 'NgModule' && !isAngulars(site)) found.creations.push(site);
  }

  function note(site: Site, node: t.Node): void {
    switch (node.type) {
      case 'ObjectProperty':
      case 'ClassProperty': {
        const isView = keyOf(node) === 'view' && site.above((outer) => outer.is('Decorator'));
        if (site.parent!.is('ObjectPattern')) return;
        return noteSlot(site.get('value'), isView ? 'markup' : holdsOf(keyOf(node)));
      }
      case 'ObjectMethod':
      case 'ClassMethod':
        return noteSlot(site, holdsOf(keyOf(node)));
      case 'AssignmentExpression':
        return noteSlot(site.get('right'), holdsOf(keyOf(node.left)));
      case 'ImportDeclaration':
        return noteModule(site, node.source.value);
      case 'TSExternalModuleReference':
        return noteModule(site, literalText(node.expression));
      case 'Decorator':
        return noteDecorator(site);
      default:
        if (isCall(site)) noteCall(site);
    }
  }

  walkValues(source.program, visitorKeysOf(source.file), note);
  return found;
}
