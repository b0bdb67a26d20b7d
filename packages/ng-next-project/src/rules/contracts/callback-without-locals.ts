import { findingAt } from '../../messages/findings.js';
import {
  bareCallbackCalls,
  type CallbackCall,
  type Handlers,
  handlersOf,
} from '../../templates/contracts/callbacks.js';
import { type ContractRule, replacing, severity } from './rule.js';

/** What code calls an object of locals that it hands on. */
const LOCALS = /(locals|args|arguments|params|parameters|payload|options|context|map)$/i;

/** Whether the call is sure to go wrong. Nothing if there is no sign that it does. */
function isSureFault(
  { argument, count }: CallbackCall,
  { isNeverGiven, locals }: Handlers,
): boolean | undefined {
  if (argument.is === 'primitive') return !isNeverGiven;
  if (locals.length === 0) return undefined;
  if (argument.is !== 'named' || locals.includes(argument.name) || count > 1) return true;
  // An object may well have several of those names as its members.
  return locals.length > 1 || LOCALS.test(argument.name) ? undefined : false;
}

export const callbackWithoutLocals: ContractRule = (model, file) =>
  bareCallbackCalls(model, model.expressions(file), file).flatMap((call) => {
    const { binding, argument, argumentSpan: span, count } = call;
    const handlers = handlersOf(call, model);
    const isSure = isSureFault(call, handlers);
    if (isSure === undefined) return [];
    const { locals } = handlers;
    const name = binding.property;
    const keys = (locals.length > 0 ? locals : ['value']).map((local) => `${local}: …`);
    const result =
      argument.is === 'primitive'
        ? 'this value makes it throw'
        : `the attribute does not get this value as ${locals.join(' or ')}`;
    const details = { name, result, example: `${name}({ ${keys.join(', ')} })` };
    const edits =
      isSure && count === 1 && locals.length === 1
        ? [
            ...replacing({ ...span, end: span.start }, `{ ${locals[0]}: `),
            ...replacing({ ...span, start: span.end }, ' }'),
          ]
        : undefined;
    return findingAt('callback-without-locals', span, name, details, {
      ...severity(isSure),
      edits,
    });
  });
