import { writtenEntries, writtenFor } from 'ng-next-core';
import {
  classOfMember,
  constructorOrSelf,
  isCall,
  isClass,
  isFunction,
  isMember,
  keyOf,
  kindOf,
  lastName,
  outsideOf,
  parametersOf,
  patternOf,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import { looksLikeScope } from '../../support/names.js';
import type { Reader } from '../reader/reader.js';

const MOST_ALIASES = 8;
/** Each link of a chain asks for its path, so without a limit the work would be quadratic. */
const LONGEST_PATH = 400;
/** What an object of unknown kind is called in a path. */
const ANYTHING = '?';

/**
 * The way to an object, such as `$http.get()`. It starts at a service's token, `angular`, `jQuery`
 * or a variable, and goes through the variables of the file that hold one value.
 */
export function pathOf(start: Site, reader: Reader): string {
  let steps = '';
  let site = unwrap(start);
  for (let aliases = 0; steps.length < LONGEST_PATH;) {
    const root = rootOf(site, reader);
    if (root) return root + steps;
    const isVariable = site.is('Identifier') || (isMember(site) && isOwn(site));
    const value = isVariable && aliases++ < MOST_ALIASES && reader.source.values.only(site);
    if (value && value.node !== site.node) site = value;
    else if (isVariable) return ANYTHING + (lastName(site) ?? '') + steps;
    else if (isCall(site) || isMember(site)) {
      const key = isCall(site) ? undefined : keyOf(site.node);
      steps = (isCall(site) ? '()' : key === undefined ? '[]' : `.${key}`) + steps;
      site = unwrap(site.get('callee') ?? site.get('object')!);
    } else break;
  }
  return ANYTHING + steps;
}

/** The object is shared by all users of a library, as `jQuery.fn` and a provider are. */
export function isOfLibrary(path: string): boolean {
  return /^(angular|jQuery|\$\w+Provider)(\.\w+)*$/.test(path);
}

/** `this.x`, or the same by an alias. */
function isOwn(member: Site): boolean {
  const owner = unwrap(member.get('object')!);
  return (
    owner.is('ThisExpression') ||
    /^(vm|self|that|_this|\$?scope|\$?ctrl)$/.test(owner.is('Identifier') ? owner.node.name : '')
  );
}

function rootOf(site: Site, reader: Reader): string | undefined {
  if (isCall(site)) return rootOfCall(site, reader);
  const name = lastName(site)?.replace(/^[_#]+|_+$/g, '');
  if (name === undefined) return undefined;
  if (isMember(site)) {
    const isGlobal = /^\$?window$/.test(lastName(unwrap(site.get('object')!)) ?? '');
    if (isGlobal)
      return /^(\$|jQuery)$/.test(name) ? 'jQuery' : name === 'angular' ? name : undefined;
    if (!isOwn(site) || name === '$options') return undefined;
    return /^\$\w/.test(name) ? name : ofInjectedMember(site, reader);
  }
  const { scopes } = reader.source;
  const binding = scopes.bindingOf(site);
  if (binding?.kind === 'parameter') return ofParameter(binding.site, name, reader);
  if (!binding)
    return /^(\$|jQuery)$/.test(name) ? 'jQuery' : /^(angular$|\$\w)/.test(name) ? name : undefined;
  if (reader.facts.receivers.angularPath(site) === '') return 'angular';
  const outside = outsideOf(site, scopes);
  return outside?.source === 'jquery' && /^(default|\$|jQuery|)$/.test(outside.path.join())
    ? 'jQuery'
    : undefined;
}

/** `$injector.get("$http")`, and the document as an element. */
function rootOfCall(call: Site, reader: Reader): string | undefined {
  const [first, second] = call.list('arguments');
  const callee = unwrap(call.get('callee')!);
  if (!first || second) return undefined;
  if (
    first.is('Identifier') &&
    first.node.name === 'document' &&
    !isCall(callee.get('object') ?? callee)
  )
    return /^(jQuery|angular\.element)$/.test(pathOf(callee, reader)) ? '$document' : undefined;
  const isLookUp = keyOf(callee.node) === 'get' && lastName(callee.get('object')!) === '$injector';
  return isLookUp ? reader.source.values.text(first) : undefined;
}

/** `this.http`, where `@Inject` or a parameter property gives it one of AngularJS's services. */
function ofInjectedMember(member: Site, reader: Reader): string | undefined {
  const cls = unwrap(member.get('object')!).is('ThisExpression') && member.above(isClass);
  if (!cls) return undefined;
  const name = keyOf(member.node);
  const parameter = parametersOf(constructorOrSelf(cls)).find(
    (one) => one.is('TSParameterProperty') && lastName(patternOf(one)) === name,
  );
  const decorator = reader.facts.classes
    .get(cls.node)
    ?.decorators.find(
      (one) =>
        one.name === 'Inject' &&
        (one.target === 'field' ? one.key === name : one.subject.node === parameter?.node),
    );
  if (!decorator) return parameter && ofParameter(patternOf(parameter), name!, reader);
  const token = reader.source.values.text(decorator.args.at(0));
  return token?.startsWith('$') ? token : undefined;
}

function ofParameter(pattern: Site, name: string, reader: Reader): string | undefined {
  const fn = pattern.above(isFunction);
  const parameters = fn ? parametersOf(fn).map(patternOf) : [];
  const index = parameters.findIndex(({ node }) => node === pattern.node);
  const subject = fn && kindOf(fn) === 'constructor' ? classOfMember(fn) : fn;
  const written = fn && index >= 0 ? writtenFor(reader.facts, subject!) : undefined;
  const listed = written && writtenEntries(reader.source.values, written)?.[index];
  const token = (listed && reader.source.values.text(listed)) ?? name;
  if (/^(\$|jQuery)$/.test(token)) return 'jQuery';
  if (/^(angular$|\$\w)/.test(token)) return token;
  const isLink = index === 1 && looksLikeScope(lastName(parameters[0]) ?? '');
  return isLink && /^(i|t)?el(e|em|ement|m|t)?$/i.test(name) ? '$element' : undefined;
}
