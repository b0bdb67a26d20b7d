import type * as t from '@babel/types';
import type { Facts } from '../model/facts.js';
import { calleeName, isCall, isFunction } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import { call, wrap, WRAPPED } from './code.js';
import type { Edit } from './plan.js';
import type { RuntimeLink } from './runtime-link.js';

function callsHelper(site: Site | undefined): boolean {
  return (
    site !== undefined && isCall(site) && /\$\$(awaited|resumed)\d*$/.test(calleeName(site) ?? '')
  );
}

function startsWithHelper(body: Site | undefined): boolean {
  const first = body?.is('BlockStatement') ? body.list('body')[0] : undefined;
  return !!first?.is('ExpressionStatement') && callsHelper(first.get('expression'));
}

/** Whether an earlier compilation has put the statement in a `try` that ends with the helper. */
function isFollowed(statement: Site): boolean {
  const holder = statement.parent!;
  const isAlone = holder.is('BlockStatement') && holder.node.body.length === 1;
  return [statement, isAlone ? holder.parent : undefined].some(
    (site) =>
      site?.is('TryStatement') &&
      startsWithHelper(site.get('finalizer')) &&
      site.get('finalizer')!.list('body').length === 1,
  );
}

function isInAsyncGenerator(site: Site): boolean {
  const holder = site.aboveChains(isFunction)?.node as t.Function | undefined;
  return !!holder?.async && !!holder.generator;
}

function firstDisposal(block: Site | undefined): Site | undefined {
  return block
    ?.list('body')
    .find(({ node }) => node.type === 'VariableDeclaration' && node.kind === 'await using');
}

/** A place where code carries on after a pause: around an expression, or in or after a statement. */
interface Resumption {
  type: 'awaited' | 'resumed' | 'prepend' | 'finally';
  site: Site;
}

function atStartOf(body: Site | undefined): Resumption[] {
  return body && !startsWithHelper(body) ? [{ type: 'prepend', site: body }] : [];
}

function after(statement: Site): Resumption[] {
  // A label has to stay on its statement.
  let site = statement;
  while (site.parent!.is('LabeledStatement')) site = site.parent!;
  return isFollowed(site) ? [] : [{ type: 'finally', site }];
}

/** A loop pauses before each step, and also before it ends, breaks or throws. */
function inLoop(loop: Site): Resumption[] {
  const body = loop.get('body')!;
  return startsWithHelper(body) ? [] : [...atStartOf(body), ...after(loop)];
}

/**
 * An async generator enters `catch` and `finally` straight from a pause: by its `throw()` and
 * `return()`, and after the promise that it yields or returns. So does a block that disposes.
 */
function inTry(statement: Site): Resumption[] {
  const parts = [statement.get('handler')?.get('body'), statement.get('finalizer')];
  const disposes = [statement.get('block'), ...parts].some(firstDisposal);
  if (!disposes && !isInAsyncGenerator(statement)) return [];
  return [...parts.flatMap(atStartOf), ...(disposes ? after(statement) : [])];
}

/** `await using` pauses where its block ends. */
function afterDisposal(declaration: Site): Resumption[] {
  const holder = declaration.parent!;
  if (holder.is('ForOfStatement')) return holder.node.await ? [] : inLoop(holder);
  if (holder.node.type === 'ForStatement') return after(holder);
  const owner = holder.parent;
  if (!owner || firstDisposal(holder)?.node !== declaration.node) return [];
  return isFunction(owner) || owner.is('TryStatement', 'CatchClause') ? [] : after(holder);
}

function resumptionsOf(pause: Site): Resumption[] {
  switch (pause.node.type) {
    case 'AwaitExpression': {
      const site = pause.get('argument')!;
      return callsHelper(site) ? [] : [{ type: 'awaited', site }];
    }
    case 'YieldExpression':
      return isInAsyncGenerator(pause) && !callsHelper(pause.parent)
        ? [{ type: 'resumed', site: pause }]
        : [];
    case 'TryStatement':
      return inTry(pause);
    case 'VariableDeclaration':
      return afterDisposal(pause);
    default:
      return inLoop(pause);
  }
}

function digestEdit({ type, site }: Resumption, runtime: RuntimeLink): Edit {
  const helper = runtime.helper(type === 'awaited' ? '$$awaited' : '$$resumed');
  return type === 'awaited' || type === 'resumed'
    ? wrap(site, call(helper, WRAPPED))
    : { type, site, statement: { type: 'expression', value: call(helper) } };
}

/** Has a digest follow each point where async code carries on. Inner points come first. */
export function pauseEdits(
  { source, managed }: Pick<Facts, 'source' | 'managed'>,
  runtime: RuntimeLink,
): Edit[] {
  const { digestAfterAwait } = source.settings;
  if (!digestAfterAwait || (digestAfterAwait === 'classes' && managed.size === 0)) return [];
  return source.candidates.pauses
    .filter(
      (pause) => digestAfterAwait === 'all' || pause.aboveChains(({ node }) => managed.has(node)),
    )
    .reverse()
    .flatMap(resumptionsOf)
    .map((resumption) => digestEdit(resumption, runtime));
}
