import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Applied, OwnClass } from '../model/classes.js';
import type { Facts } from '../model/facts.js';
import type { Kind } from '../model/kinds.js';
import { optionsArgument, optionValue } from '../registrations/arguments.js';
import { constructorOf, isStatic, membersOf, parametersOf, patternOf } from '../syntax/classes.js';
import { lineageOf } from '../syntax/lineage.js';
import { calleeName, isCall, keyOf, lastName, withWrappers } from '../syntax/nodes.js';
import { sitesIn } from '../syntax/descend.js';
import { valueChildrenOf } from '../syntax/reads.js';
import type { Site } from '../syntax/site.js';
import { memberValue, type Values } from '../syntax/values.js';
import type { Mentions } from './mentions.js';
import { isInSight } from './sight.js';
import { differsInNumber, isOneSlipFrom } from './spelling.js';

const STRINGS = /"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g;
/** A name that is not a member of something else, a filter, or the key of an object. */
const ROOT_NAME = /(?<![\w$]|\.\s*|[^|]\|\s*)[A-Za-z_$][\w$]*(?![\w$]|\s*:)/g;
const KEYWORDS = ['true', 'false', 'null', 'undefined', 'this', '$locals'];

export function isWatch({ name }: Applied): boolean {
  return name === 'Watch' || name === 'WatchCollection';
}

/** The members of the instance that a watch reads, as far as can be seen. */
function watchedNames(values: Values, { args }: Applied): string[] {
  const options = values.only(args[1]);
  const isOnInstance =
    args.length === 1 ||
    options?.is('BooleanLiteral') ||
    (options?.is('ObjectExpression') &&
      values
        .properties(options)
        .every(({ key, value }) => key === 'deep' || values.text(value) === 'instance'));
  const expression = isOnInstance ? (values.text(args[0]) ?? '') : '';
  const names = new Set(expression.replace(STRINGS, '0').match(ROOT_NAME));
  return [...names].filter((name) => !KEYWORDS.includes(name));
}

/** What the class declares, injects or reads on `this`. Undefined if `this` may get anything. */
function namesIn(facts: Facts, cls: Site): string[] | undefined {
  const names = [
    ...membersOf(cls).flatMap((member) => (isStatic(member) ? [] : (keyOf(member.node) ?? []))),
    ...parametersOf(constructorOf(cls)).flatMap((site) =>
      site.is('TSParameterProperty') ? lastName(patternOf(site))! : [],
    ),
    ...(facts.explicit.byPosition.get(cls.node) ?? []).flatMap(({ name }) => name ?? []),
  ];
  let isOpen =
    facts.explicit.computed.has(cls.node) ||
    membersOf(cls).some((member) => !isStatic(member) && keyOf(member.node) === undefined);
  for (const site of sitesIn(cls.get('body')!, valueChildrenOf)) {
    if (!site.is('ThisExpression')) continue;
    const use = withWrappers(site);
    const key = use.key === 'object' ? keyOf(use.parent!.node) : undefined;
    if (key !== undefined) names.push(key);
    // As in Object.assign(this, data) and this[key] = value.
    else isOpen ||= !isCall(use.parent!) || calleeName(use.parent!) !== 'bind';
  }
  return isOpen ? undefined : names;
}

/** The class's options and statics of one name, with those of its parents. */
function optionsOf({ source: { values }, classes }: Facts, chain: Site[], keys: string[]): Site[] {
  return chain.flatMap((level) => {
    const own = classes.get(level.node)?.registrations ?? [];
    return keys
      .flatMap((key) => [
        memberValue(level, key, true),
        ...own.map((entry) => optionValue(values, entry, key)),
      ])
      .filter((value) => value !== undefined);
  });
}

/** Bindings and required controllers become members, so all of them have to be in this file. */
function hasHiddenOptions(facts: Facts, cls: OwnClass, chain: Site[]): boolean {
  const { values } = facts.source;
  const isHidden = (site: Site): boolean => {
    const value = values.only(site);
    if (value?.is('ObjectExpression'))
      return values.properties(value).some(({ key }) => key === undefined);
    return !value || !/Literal$|^ArrayExpression$/.test(value.node.type);
  };
  const options = cls.registrations.flatMap(
    (registration) => optionsArgument(values, registration) ?? [],
  );
  return [
    ...options,
    ...optionsOf(facts, chain, ['bindings', 'bind', 'bindToController', 'require']),
  ].some(isHidden);
}

/** Markup can make a member by assigning it, and so can any user of a service in JavaScript. */
function maySetFromOutside(facts: Facts, cls: OwnClass, chain: Site[]): boolean {
  const { values, file } = facts.source;
  const isOnly = (wanted: Kind): boolean => cls.registrations.every(({ kind }) => kind === wanted);
  if (isOnly('service')) return !/\.[cm]?tsx?$/.test(file.filename ?? '');
  const views = cls.decorators.flatMap(({ name, args }) => (name === 'View' ? args : []));
  const templates = [...views, ...optionsOf(facts, chain, ['template', 'view'])].map((site) =>
    values.text(site),
  );
  const isInline = (text: string | undefined): boolean =>
    text !== undefined && (text === '' || text.includes('<')) && !text.includes('include');
  return !isOnly('component') || templates.length === 0 || !templates.every(isInline);
}

/** Where code that is out of sight may set a member, only a slip of the fingers is reported. */
export function watchesOfNothing(
  facts: Facts,
  cls: OwnClass,
  mentions: Mentions,
  inherited?: string[],
): Diagnostic[] {
  const { values } = facts.source;
  const watches = cls.decorators.filter(isWatch);
  // A class that nothing here registers may be a base, and watch what its subclasses have.
  if (watches.length === 0 || cls.registrations.length === 0) return [];
  if (!inherited && !isInSight(facts, cls.site)) return [];
  const { chain } = lineageOf(cls.site, values);
  const levels = chain.map((level) => namesIn(facts, level));
  if (levels.includes(undefined) || hasHiddenOptions(facts, cls, chain)) return [];
  const bound = optionsOf(facts, chain, ['bindings', 'bind']).flatMap((site) =>
    values.properties(values.only(site)!),
  );
  const members = [
    ...(levels as string[][]).flat(),
    ...bound.map(({ key }) => key!),
    ...(inherited ?? []),
  ];

  return watches.flatMap((watch) =>
    watchedNames(values, watch).flatMap((member) => {
      if (members.includes(member) || mentions.mayBeGiven(member)) return [];
      const near = members.find((known) => known !== watch.key && isOneSlipFrom(member, known));
      const isSlip =
        member === '$ctrl' || (near && member.length > 2 && !differsInNumber(member, near));
      if (!isSlip && maySetFromOutside(facts, cls, chain)) return [];
      const suggestion = near ? `"${near}"` : 'one of its members';
      return diagnostic('watch-of-nothing', watch.args[0], {
        subject: cls.label,
        member,
        suggestion,
      });
    }),
  );
}
