import type { Argument, BareCall } from '../../summary/contracts/facts.js';
import type { Expression } from '../expressions/index.js';
import type { Context } from '../names/context.js';
import type { BoundExpression } from '../scopes/scope.js';
import type { Binding } from '../views/bindings.js';
import type { Directive } from '../views/directives.js';
import { directiveOf, directivesIn, hostsOf, touchesOf } from './definitions.js';
import { partsOf } from './walk.js';

/** A call of an `&` binding, in a script or in a template, with no object literal. */
export interface CallbackCall extends Pick<BareCall, 'argument' | 'argumentSpan' | 'count'> {
  binding: Binding;
  directive: Directive;
}

/** What the markup makes of an `&` binding. */
export interface Handlers {
  /** Its directive has elements, and none of them has the attribute. */
  isNeverGiven: boolean;
  /** The names in the attributes that their scopes do not have, and so have to be locals. */
  locals: string[];
}

function callbacksOf({ bindings }: Directive): Binding[] {
  return [...bindings.values()].filter(({ mode }) => mode === '&');
}

function describe(node: Expression): Argument | undefined {
  switch (node.type) {
    case 'Literal':
      return node.value === null || node.value === undefined
        ? undefined
        : { is: node.value ? 'primitive' : 'empty' };
    case 'Unary':
    case 'Binary':
      return /^(&&|\|\|)$/.test(node.operator) ? undefined : { is: 'primitive' };
    case 'Array':
      return { is: 'list' };
    case 'Identifier':
      return node.name === '$index' ? { is: 'primitive' } : { is: 'named', name: node.name };
    case 'Member':
      return { is: 'named', name: node.property.name };
    default:
      return undefined;
  }
}

function callsIn({ program, scope, source }: BoundExpression, context: Context): CallbackCall[] {
  return partsOf(program).flatMap((call) => {
    const argument = call.type === 'Call' && call.args.length > 0 && describe(call.args[0]);
    if (!argument) return [];
    const { callee, args } = call;
    const [root, member] = callee.type === 'Member' ? [callee.object, callee.property] : [callee];
    if (root.type !== 'Identifier') return [];
    const [definition, other] = scope.lookUp(root.name).definitions;
    if (other || definition?.is !== (member ? 'alias' : 'member')) return [];
    const { owner } = definition;
    const directive = context.views.all.flatMap((view) =>
      view === owner ? (directiveOf(view, context) ?? []) : [],
    )[0];
    const holder = member ? owner.controller?.members : owner.scope;
    const argumentSpan = (): BareCall['argumentSpan'] => source.spanAt(args[0].start, args[0].end);
    return (directive ? callbacksOf(directive) : [])
      .filter((one) => one.holder === holder && one.property === (member ?? root).name)
      .map((binding) => ({
        binding,
        directive,
        argument,
        argumentSpan: argumentSpan(),
        count: args.length,
      }));
  });
}

export function bareCallbackCalls(
  context: Context,
  expressions: BoundExpression[],
  file?: string,
): CallbackCall[] {
  const { scripts, directives } = context;
  const names = new Set(
    directives
      .own()
      .flatMap(callbacksOf)
      .map(({ property }) => property),
  );
  const inMarkup = expressions
    .filter(({ references }) =>
      references.some(
        ({ access, root, path }) => access === 'call' && names.has((path[0] ?? root).name),
      ),
    )
    .flatMap((expression) => callsIn(expression, context));
  const inScripts = directivesIn(context, file).flatMap((directive) =>
    callbacksOf(directive).flatMap((binding) =>
      touchesOf(binding, directive, scripts, ({ bareCalls }) => bareCalls).map((call) => ({
        ...call,
        binding,
        directive,
      })),
    ),
  );
  // Code may put another function in its place, as in `scope.onPick = scope.onPick()`.
  const isReplaced = ({ binding, directive }: CallbackCall): boolean =>
    touchesOf(binding, directive, scripts, ({ writes }) => writes).some(
      ({ when }) => when !== 'default',
    );
  return [...inScripts, ...inMarkup].filter((call) => !isReplaced(call));
}

export function handlersOf({ binding, directive }: CallbackCall, context: Context): Handlers {
  const hosts = hostsOf(directive, context);
  const handlers = hosts.flatMap(({ expressions }) =>
    expressions.filter((one) => one.binding === binding),
  );
  const locals = handlers.flatMap(({ references, scope }) =>
    references
      .filter(({ access, path }) => access === 'read' || (access === 'call' && path.length > 1))
      .map(({ root }) => root.name)
      .filter(
        (name) =>
          !/^\$(parent|root)$/.test(name) &&
          scope.lookUp(name).definitions.length === 0 &&
          !scope.inSight().some(({ assignments }) => assignments.has(name)),
      ),
  );
  return { isNeverGiven: hosts.length > 0 && handlers.length === 0, locals: [...new Set(locals)] };
}
