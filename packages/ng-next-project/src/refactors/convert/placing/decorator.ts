import type * as t from '@babel/types';
import type { Use } from 'ng-next-core';
import {
  calleeName,
  dottedPath,
  enclosingStatement,
  freeNames,
  isCall,
  isFunction,
  isMember,
  keyOf,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import type { Closure } from '../reading/closure.js';
import { isAtFileLevel, type Script } from '../reading/script.js';
import { commentsAround, rangeWith, shareComments, withComments } from '../text/comments.js';
import type { Edit } from '../../../support/edits.js';
import { rangeOf } from '../text/source-text.js';
import { quoted } from '../text/style.js';
import { callOf } from './registration.js';

/** A decorator that does what a registration did. */
export interface Decoration {
  /** As it is imported. */
  name: string;
  text: string;
  /** The statement that had the call. */
  statement: Site;
  /** Takes the call away. */
  removal: Edit;
  /** Those that stood at the call, and now go with the class. */
  comments: t.Comment[];
}

const DECORATORS = {
  controller: 'Controller',
  component: 'Component',
  service: 'Service',
  factory: 'Service',
  directive: 'Directive',
  filter: 'Filter',
};
/** The options of a component that mean to the decorator just what they mean to AngularJS. */
const OPTIONS = /^(bindings|controller|controllerAs|require|template|templateUrl|transclude)$/;
const ALWAYS_EVALUATED = /^(object|callee|init|declarations|declaration|expression)$/;

function isUnconditional(call: Site, statement: Site): boolean {
  for (let site = call; site.node !== statement.node; site = site.parent!)
    if (
      !ALWAYS_EVALUATED.test(site.key) &&
      !(site.key === 'right' && site.parent!.is('AssignmentExpression'))
    )
      return false;
  return isAtFileLevel(statement);
}

/** Whether all that the expression names is there when the class is defined. */
function isReady(site: Site, at: number, { scopes }: Script): boolean {
  return freeNames(site, scopes).every((name) => {
    const binding = scopes.lookUp(name, site);
    return !binding || binding.kind === 'import' || binding.site.node.end! <= at;
  });
}

/** The start of a chain of calls on a module: a variable, or `angular.module(…)`. */
function rootOf(call: Site, { facts }: Script): Site {
  let root = call;
  while (
    isCall(root) &&
    !facts.receivers.isModuleCall(root) &&
    isMember(unwrap(root.get('callee')!))
  )
    root = unwrap(unwrap(root.get('callee')!).get('object')!);
  return root;
}

function moduleText(root: Site, use: Use, at: number, script: Script): string | undefined {
  const { text, values, facts } = script;
  const given = facts.receivers.isModuleCall(root) ? root.list('arguments').at(0) : root;
  const isPlain = given && (given.is('StringLiteral') || dottedPath(given.node) !== undefined);
  if (isPlain && isReady(given, at, script)) return text.slice(given.node);
  const name = values.text(use.registration!.module!.list('arguments').at(0));
  return name === undefined ? undefined : quoted(name, text.style);
}

/** The options of a component without its controller, as lines. */
function optionLines(options: Site, module: string, script: Script): string[] {
  const { text } = script;
  const properties = options.list('properties');
  const shares = shareComments(
    text,
    rangeOf(options.node),
    properties.map(({ node }) => rangeOf(node)),
  );
  const kept = properties.filter(({ node }) => keyOf(node) !== 'controller');
  const hasAlias = kept.some(({ node }) => keyOf(node) === 'controllerAs');
  const needsAlias = !hasAlias && script.facts.source.settings.controllerAs !== '$ctrl';
  const comma = (site?: Site): string =>
    site?.node !== kept.at(-1)?.node || options.node.extra?.trailingComma ? ',' : '';
  return [
    ...(needsAlias ? [`controllerAs: ${quoted('$ctrl', text.style)},`] : []),
    `module: ${module}${comma()}`,
    ...properties.flatMap((site, index) => {
      const code = kept.includes(site) ? text.take(rangeOf(site.node)) + comma(site) : '';
      return withComments(text, shares[index], code, site.node.start!);
    }),
    ...withComments(text, shares.at(-1)!, '', 0),
  ];
}

function fitsComponent(options: Site, at: number, script: Script): boolean {
  return (
    options.is('ObjectExpression') &&
    options.list('properties').every((property) => {
      const key = keyOf(property.node) ?? '';
      const value = property.get('value');
      if (key === 'controller') return true;
      const isPlain =
        value &&
        !script.values.of(value).some((one) => isFunction(one) || one.is('ArrayExpression'));
      return OPTIONS.test(key) && isPlain && isReady(value, at, script);
    })
  );
}

/** The decorator runs both `compile` and `link`, and does not take its name from a field. */
function fitsDirective({ instance, exposure }: Closure): boolean {
  const has = (key: string): boolean => instance.declared.some(({ name }) => name === key);
  return !exposure && !has('name') && !(has('compile') && has('link'));
}

function removalOf(
  call: Site,
  root: Site,
  statement: Site,
  { text }: Script,
): Pick<Decoration, 'removal' | 'comments'> {
  const receiver = call.get('callee')!.get('object')!.node;
  const isAll =
    call.parent!.node === statement.node &&
    statement.is('ExpressionStatement') &&
    receiver === root.node &&
    root.list('arguments').length < 2;
  const around = isAll
    ? commentsAround(text, rangeOf(statement.node))
    : { leading: [], trailing: [] };
  const start = isAll ? statement.node.start! : receiver.end!;
  const removal = isAll
    ? text.erase(rangeWith(around, rangeOf(statement.node)))
    : { start, end: call.node.end!, text: '' };
  const between = text.commentsIn({ start, end: call.list('arguments')[1].node.start! });
  return { removal, comments: [...around.leading, ...between, ...around.trailing] };
}

/** Undefined where the call has to stay. `at` is the offset at which the class will stand. */
export function decorationOf(closure: Closure, at: number, block: t.Node): Decoration | undefined {
  const { unit, usage, script } = closure;
  const { text, references, scopes } = script;
  const [use] = unit.uses;
  const registration = unit.uses.length === 1 && unit.isRegistered ? use.registration : undefined;
  if (!script.isModule || !registration?.module || usage.needsCall) return undefined;
  const call = callOf(registration.value);
  if (!call || calleeName(call) !== unit.kind || !(registration.certain || usage.hasModule))
    return undefined;
  const [named, value] = call.list('arguments');
  const statement = enclosingStatement(call);
  const root = rootOf(call, script);
  const module = moduleText(root, use, at, script);
  const name = DECORATORS[unit.kind];
  const isView = unit.kind === 'component' || unit.kind === 'directive';
  const fits =
    value !== undefined &&
    statement.parent!.node === block &&
    isUnconditional(call, statement) &&
    !call.get('callee')!.get('object')!.node.extra?.parenthesized &&
    (named.is('StringLiteral') ||
      (dottedPath(named.node) !== undefined && isReady(named, at, script))) &&
    (!isView ||
      (/^[\w$]+$/.test(unit.name) &&
        !unit.name.includes('_') &&
        !text.slice(call.node).concat(text.slice(unit.fn.node)).includes('<content'))) &&
    (unit.kind !== 'component' || fitsComponent(value, at, script)) &&
    (unit.kind !== 'directive' || fitsDirective(closure)) &&
    references.named(name).every((site) => isOurImport(scopes.lookUp(name, site)?.site));
  if (!fits || module === undefined) return undefined;
  const options =
    unit.kind === 'component'
      ? text.block(optionLines(value, module, script))
      : `{ module: ${module} }`;
  return {
    name,
    statement,
    text: `@${name}(${text.slice(named.node)}, ${options})`,
    ...removalOf(call, root, statement, script),
  };
}

function isOurImport(specifier: Site | undefined): boolean {
  return (specifier?.parent?.node as t.ImportDeclaration | undefined)?.source?.value === 'ng-next';
}
