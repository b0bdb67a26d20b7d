import type * as t from '@babel/types';
import {
  eachStatement,
  isFunction,
  isMember,
  keyOf,
  kindOf,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import { isWritten } from '../../../summary/member-uses/access.js';
import { declares } from '../../../summary/member-uses/references.js';
import { Obstacle } from '../obstacle.js';
import type { Range } from '../../../support/edits.js';
import { holds, rangeOf } from '../text/source-text.js';
import type { Script } from './script.js';
import { isController, type Unit } from './units.js';

/** One thing that the unit's function does. A step's place in the list is its place in time. */
export interface Step {
  /** `dropped` has no part in a class, such as `var vm = this` or the braces of the result. */
  is: 'code' | 'variable' | 'function' | 'member' | 'scope member' | 'dropped';
  site: Site;
  range: Range;
  /** For a member, or a variable that is a plain name. */
  name?: string;
  value?: Site;
  /** A `return` before it may keep it from running. */
  isConditional?: boolean;
}

export interface Body {
  steps: Step[];
  /** The identifiers that declare a name for the object, such as `vm` or `service`. */
  aliases: Site[];
  /** The object is an object literal, or a function, and not `this`. */
  result?: Site;
}

const dropped = (site: Site, range = rangeOf(site.node)): Step => ({ is: 'dropped', site, range });

/** Whether the declarator is all that ever gives its variable a value. */
export function isConstant(id: Site, { references, scopes }: Script): boolean {
  if (!id.is('Identifier')) return false;
  return isDeclaredOnce(id, { references, scopes }) && !references.like(id).some(isWritten);
}

export function isDeclaredOnce(id: Site, script: Pick<Script, 'references' | 'scopes'>): boolean {
  const { name } = id.node as t.Identifier;
  const owner = (site: Site): t.Node | undefined =>
    (site.key === 'id' ? site.parent! : site).above(isFunction)?.node;
  const isBlockScoped = (site: Site): boolean =>
    /^(let|const)$/.test(kindOf(site.parent!.parent!) ?? '') ||
    site.parent!.is('FunctionExpression');
  const home = owner(id);
  const near = script.references.named(name).filter(({ node }) => !home || holds(home, node));
  return !near.some(
    (site) =>
      site.node !== id.node && declares(site) && !isBlockScoped(site) && owner(site) === home,
  );
}

/** The names that a function's own statements give to `this`. */
export function aliasesOfThis(fn: Site, script: Script): Site[] {
  return script.references
    .thisIn(fn)
    .flatMap((self) => {
      let outer = self;
      while (outer.key === 'expression' && !outer.parent!.is('ExpressionStatement'))
        outer = outer.parent!;
      const isOwn = outer.key === 'init' && outer.parent!.parent!.parent!.parent?.node === fn.node;
      return isOwn ? [outer.parent!.get('id')!] : [];
    })
    .filter((id) => isConstant(id, script));
}

/** What the function's last statement returns, after checking that no other returns anything. */
function returnedLast(fn: Site): Site | undefined {
  const body = fn.get('body')!;
  if (!body.is('BlockStatement')) return unwrap(body);
  const last = body.list('body').find((statement) => statement.is('ReturnStatement'));
  const value = last?.get('argument');
  eachStatement(body, (statement) => {
    if (!statement.is('ReturnStatement') || statement.node === last?.node) return;
    if (value || statement.node.argument) throw new Obstacle('several-results', statement.node);
  });
  const unreachable = body
    .list('body')
    .find((site) => last && site.node.start! > last.node.start! && !isHoisted(site));
  if (value && unreachable) throw new Obstacle('several-results', last!.node);
  return value && unwrap(value);
}

function isHoisted(statement: Site): boolean {
  return statement.is('FunctionDeclaration', 'EmptyStatement');
}

function findResult(unit: Unit, script: Script): Pick<Body, 'aliases' | 'result'> {
  const { fn, kind } = unit;
  const returned = returnedLast(fn);
  const aliases = aliasesOfThis(fn, script);
  const declaration = returned && script.scopes.bindingOf(returned)?.site;
  const id = declaration?.is('VariableDeclarator') ? declaration.get('id')! : undefined;
  const isThis = returned?.is('ThisExpression') || aliases.some(({ node }) => node === id?.node);
  const isConstructed = isController(kind) || kind === 'service';
  if (fn.is('ArrowFunctionExpression') && (isConstructed || isThis))
    throw new Obstacle('no-object', fn.node);
  if (returned ? isThis && (isConstructed || kind === 'factory') : isConstructed)
    return { aliases };

  const failure = new Obstacle(
    kind === 'filter' ? 'no-function' : 'no-object',
    (returned ?? fn).node,
  );
  if (!returned) throw failure;
  const isOwn =
    id && declaration!.parent!.parent!.node === fn.get('body')!.node && isConstant(id, script);
  const made = isOwn ? declaration!.get('init') : declaration;
  const value = made ? unwrap(made) : returned;
  const takesFunction = kind === 'filter' || kind === 'directive';
  const isObject = value.is('ObjectExpression') && kind !== 'filter';
  if (!holds(fn.node, value.node) || !(isObject || (takesFunction && isFunction(value))))
    throw failure;
  const self = findThis(fn, script);
  if (self) throw new Obstacle('uses-this', self.node);
  return isObject
    ? { aliases: isOwn ? [id] : [], result: value }
    : { aliases: [], result: returned };
}

/** The `this` of an arrow belongs to the code around it. */
function findThis(fn: Site, { references, program }: Script): Site | undefined {
  const isOwner = (site: Site): boolean => isFunction(site) && !site.is('ArrowFunctionExpression');
  const owner = isOwner(fn) ? fn : fn.above(isOwner);
  return references.thisIn(owner ?? program).find(({ node }) => holds(fn.node, node));
}

function stepsOfObject(object: Site, around: Site): Step[] {
  const members = object.list('properties').map((site): Step => {
    const { key, computed } = site.node as t.ObjectProperty;
    const name = keyOf(site.node);
    if (name === undefined || computed || /^(__proto__|constructor)$/.test(name) || !key)
      throw new Obstacle('odd-property', site.node);
    return {
      is: 'member',
      site,
      range: rangeOf(site.node),
      name,
      value: site.get('value') ?? site,
    };
  });
  const { start, end } = rangeOf(object.node);
  return [
    dropped(around, { start: around.node.start!, end: start + 1 }),
    ...members,
    dropped(around, { start: end - 1, end: around.node.end! }),
  ];
}

/** Takes the function apart. Throws an `Obstacle` if it does not make one object in a plain way. */
export function readBody(unit: Unit, script: Script): Body {
  const { fn, kind } = unit;
  const { async, generator } = fn.node as t.Function;
  if (async || generator) throw new Obstacle('not-constructible', fn.node);
  const { aliases, result } = findResult(unit, script);
  const isAlias = (site: Site): boolean =>
    aliases.some((id) => id.parent!.node === script.scopes.bindingOf(site)?.site.node);
  const isScope = (site: Site): boolean =>
    isController(kind) &&
    site.is('Identifier') &&
    /^\$?scope$/.test(site.node.name) &&
    script.scopes.bindingOf(site)?.site.parent?.node === fn.node;

  function stepsOfResult(site: Site, value: Site): Step[] {
    if (value.node !== result?.node) return [dropped(site)];
    if (value.is('ObjectExpression')) return stepsOfObject(value, site);
    const name = kind === 'filter' ? 'transform' : 'link';
    return [{ is: 'member', site, range: rangeOf(site.node), name, value }];
  }

  function stepsOfDeclarator(site: Site): Step[] {
    const [id, init] = [site.get('id')!, site.get('init')];
    if (aliases.some(({ node }) => node === id.node)) return stepsOfResult(site, unwrap(init!));
    const name = id.is('Identifier') ? id.node.name : undefined;
    return [{ is: 'variable', site, range: rangeOf(site.node), name, value: init }];
  }

  function stepsOf(site: Site): Step[] {
    const range = rangeOf(site.node);
    if (site.is('EmptyStatement', 'Directive')) return [dropped(site)];
    if (site.is('VariableDeclaration')) return site.list('declarations').flatMap(stepsOfDeclarator);
    if (site.is('FunctionDeclaration'))
      return [{ is: 'function', site, range, name: site.node.id!.name, value: site }];
    if (site.is('ReturnStatement') && site.node.argument)
      return stepsOfResult(site, unwrap(site.get('argument')!));
    const assignment = site.is('ExpressionStatement') ? site.get('expression')! : site;
    const left =
      assignment.is('AssignmentExpression') &&
      assignment.node.operator === '=' &&
      assignment.get('left')!;
    const name = left && isMember(left) ? keyOf(left.node) : undefined;
    const holder = left && name !== undefined ? unwrap(left.get('object')!) : undefined;
    const isOwn = holder && (holder.is('ThisExpression') || isAlias(holder));
    if (!isOwn && !(holder && isScope(holder))) return [{ is: 'code', site, range }];
    return [
      { is: isOwn ? 'member' : 'scope member', site, range, name, value: assignment.get('right') },
    ];
  }

  const block = fn.get('body')!;
  if (!block.is('BlockStatement'))
    return { steps: stepsOfResult(block, unwrap(block)), aliases, result };
  const steps = [...block.list('directives'), ...block.list('body')].flatMap(stepsOf);
  let isConditional = false;
  for (const step of steps) {
    step.isConditional = isConditional;
    if (step.is === 'code')
      eachStatement(step.site, (inner) => (isConditional ||= inner.is('ReturnStatement')));
  }
  return { steps, aliases, result };
}
