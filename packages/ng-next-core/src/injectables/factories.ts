import type * as t from '@babel/types';
import { isStatic, membersOf } from '../syntax/classes.js';
import { classesMadeBy, instanceKeys } from '../syntax/instances.js';
import { contains } from '../syntax/descend.js';
import { isFunction } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import { returnedBy } from '../syntax/statements.js';
import type { Values } from '../syntax/values.js';
import {
  asksForAngular,
  directivesReturnedBy,
  isLinkFunction,
  looksLikeDirective,
} from './evidence.js';
import { addDemand } from './ledger.js';
import { LIKELY, type Tracer } from './tracer.js';

export const DIRECTIVE_TYPE = 'IDirective';
const FACTORY_TYPE = `${DIRECTIVE_TYPE}Factory`;

function namesType(types: (t.Node | null | undefined)[], name: string): boolean {
  const isName = (node: t.Node): boolean => node.type === 'Identifier' && node.name === name;
  return types.some((type) => type && contains(type, isName));
}

function isDirectiveClass(cls: Site): boolean {
  const keys = instanceKeys(cls);
  return (
    keys.has('link') ||
    looksLikeDirective(keys) ||
    namesType(
      cls.list('implements').map((type) => type.get('expression')?.node),
      DIRECTIVE_TYPE,
    )
  );
}

function isTypedAsFactory(fn: Site): boolean {
  const variable = fn.parent!.get('id')?.node as t.Identifier | undefined;
  return (
    namesType([(fn.node as t.Function).returnType], DIRECTIVE_TYPE) ||
    namesType([variable?.typeAnnotation], FACTORY_TYPE)
  );
}

function classesBuiltBy(values: Values, fn: Site): Site[] {
  return returnedBy(fn).flatMap((returned) => classesMadeBy(values, returned));
}

/** Annotates a function if it is shaped like a directive's factory, or asks for a service of AngularJS. */
export function guessFactory(tracer: Tracer, fn: Site): boolean {
  const { values } = tracer;
  const directives = directivesReturnedBy(values, fn);
  for (const directive of directives) {
    if (directive.is('ObjectExpression')) tracer.define(directive, 'directive', LIKELY);
  }
  const isFactory =
    directives.length > 0 ||
    isTypedAsFactory(fn) ||
    asksForAngular(values, fn) ||
    classesBuiltBy(values, fn).some(isDirectiveClass);
  if (isFactory) addDemand(tracer.found, { site: fn, strength: 'guess' });
  return isFactory;
}

/** For `app.directive('name', maker())` in another file, the function that `maker` returns. */
export function guessReturned(tracer: Tracer, maker: Site, owner?: Site): void {
  const { values } = tracer;
  const isDeclared = namesType([(maker.node as t.Function).returnType], FACTORY_TYPE);
  for (const fn of returnedBy(maker).flatMap((returned) => values.of(returned))) {
    if (!isFunction(fn) || isLinkFunction(fn) || guessFactory(tracer, fn)) continue;
    if (isDeclared || classesBuiltBy(values, fn).some(({ node }) => node === owner?.node))
      addDemand(tracer.found, { site: fn, strength: 'guess' });
  }
}

/** A static function may be a class's factory, or may return that. */
export function guessStatics(tracer: Tracer, cls: Site): void {
  for (const member of membersOf(cls).filter(isStatic)) {
    const value = isFunction(member) ? member : member.get('value');
    for (const fn of value ? tracer.values.of(value).filter(isFunction) : []) {
      const isGetter = (fn.node as t.ClassMethod).kind === 'get';
      if (isGetter || !guessFactory(tracer, fn)) guessReturned(tracer, fn, cls);
    }
  }
}
