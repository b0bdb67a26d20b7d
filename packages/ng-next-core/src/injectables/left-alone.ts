import type { Facts } from '../model/facts.js';
import type { Source } from '../source/source.js';
import { referenceOf } from '../syntax/decorators.js';
import { findMember } from '../syntax/classes.js';
import { outsideOf } from '../syntax/imports.js';
import { lineageOf } from '../syntax/lineage.js';
import { contains } from '../syntax/descend.js';
import { dottedPath, isClass, lastName } from '../syntax/nodes.js';
import type { Scopes } from '../syntax/scopes.js';
import type { Site } from '../syntax/site.js';

function isReactComponent(scopes: Scopes, cls: Site): boolean {
  const heritage = cls.get('superClass');
  if (!heritage) return false;
  const source = outsideOf(heritage, scopes)?.source ?? '';
  if (/^(React|p?react|inferno)($|\/)/.test(source)) return true;
  const render = findMember(cls, 'render', false);
  if (!render) return false;
  return (
    /(^|\.)(Pure)?Component$/.test(dottedPath(heritage.node) ?? '') ||
    contains(render.node, (node) => node.type.startsWith('JSX'))
  );
}

function isAngularClass(scopes: Scopes, cls: Site): boolean {
  return cls.list('decorators').some((decorator) => {
    const expression = decorator.get('expression')!;
    return outsideOf(expression.get('callee') ?? expression, scopes)?.source.startsWith(
      '@angular/',
    );
  });
}

const ANGULARJS_LIBRARY = /^(@[^/]+\/)?(angular|ng-(?!next($|\/))|a1atscript)/;

/** Another library's decorator puts the class into a module, so its name must not do so again. */
export function isRegisteredByLibrary({ scopes }: Source, cls: Site): boolean {
  return cls.list('decorators').some((decorator) => {
    const reference = referenceOf(decorator);
    const outside = outsideOf(reference, scopes);
    const name = outside?.path.at(-1) ?? lastName(reference) ?? '';
    const from = outside?.source ?? '';
    if (ANGULARJS_LIBRARY.test(from)) return !/^inject$/i.test(name);
    // An app's own decorators go by the same names.
    return /^(Component|Directive|Pipe)$/.test(name);
  });
}

/** Belongs to React or Angular, or is marked `ngNoInject`: no guess applies to it. */
export function isLeftAlone(
  { source, marks }: Pick<Facts, 'source' | 'marks'>,
  cls: Site,
): boolean {
  const { scopes, values } = source;
  return (
    marks.blocked.has(cls.node) ||
    isAngularClass(scopes, cls) ||
    lineageOf(cls, values).chain.some((level) => isClass(level) && isReactComponent(scopes, level))
  );
}
