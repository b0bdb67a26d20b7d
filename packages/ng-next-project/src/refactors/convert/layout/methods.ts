import type * as t from '@babel/types';
import { isFunction, kindOf, parametersOf, type Site, unwrap } from 'ng-next-core/syntax';
import { type Access, accessOf } from '../../../summary/member-uses/access.js';
import type { Step } from '../reading/body.js';
import type { Closure } from '../reading/closure.js';
import type { Script } from '../reading/script.js';
import type { Variable } from '../reading/variables.js';
import { holds } from '../text/source-text.js';
import { isPlainKey } from './names.js';

/** An inner function that can be a method. */
export interface Candidate {
  fn: Site;
  /** Where it is written. */
  step: Step;
  variable?: Variable;
  /** The step that makes it a member of the object. It may be `step` itself. */
  publication?: Step;
}

/** AngularJS calls these on the definition. Its other options are values. */
const DIRECTIVE_METHODS = /^(link|compile|template|templateUrl)$/;

export function isDetached(accesses: Iterable<Access>): boolean {
  return [...accesses].some((access) => access === 'passed' || access === 'rebound');
}

/** A method cannot be constructed, and a bound one has none of its properties. */
function isMoreThanCalled(accesses: Iterable<Access>): boolean {
  return [...accesses].some((access) => access === 'constructed' || access === 'read');
}

export function isAccessor(site: Site): boolean {
  return /^[gs]et$/.test(kindOf(site) ?? '');
}

export function isInjected({ node }: Site, { facts }: Script): boolean {
  const { demands, inArrays } = facts.injections;
  const strength = demands.get(node)?.strength ?? 'guess';
  return strength !== 'guess' || inArrays.has(node) || facts.marks.written.has(node);
}

/** Whether a function expression refers to itself by its own name. */
export function namesItself(fn: Site, { references }: Script): boolean {
  return fn.is('FunctionExpression') && !!fn.node.id && references.like(fn.get('id')!).length > 0;
}

function fitsClass(fn: Site, name: string, { script, unit }: Closure): boolean {
  const inherited = fn.is('ArrowFunctionExpression') ? script.references.argumentsIn(unit.fn) : [];
  const usesSuper = script.references.argumentsIn(fn).some((site) => !site.is('Identifier'));
  return (
    !/^[A-Z][a-z]|^(constructor|__proto__)$/.test(name) &&
    !isInjected(fn, script) &&
    !namesItself(fn, script) &&
    !usesSuper &&
    !inherited.some(({ node }) => holds(fn.node, node))
  );
}

/** Whether anything looks for the function before the step has made it. A method is always there. */
function isWantedEarly(mentions: readonly Site[], step: Step, { timing }: Closure): boolean {
  return (
    step.isConditional === true ||
    mentions.some((site) =>
      accessOf(site) === 'called' ? timing.precedes(site, step) : timing.mayPrecede(site, step),
    )
  );
}

/** Whether the member that a step sets can be a method with that function. */
function canPublish(step: Step, fn: Site, closure: Closure): boolean {
  const { unit, script } = closure;
  const name = step.name!;
  const accesses = closure.accessesTo(name);
  return (
    (unit.kind !== 'directive' || DIRECTIVE_METHODS.test(name)) &&
    fitsClass(fn, name, closure) &&
    closure.timesSet(name) <= 1 &&
    !isMoreThanCalled(accesses) &&
    !(isDetached(accesses) && script.references.thisIn(fn).length > 0) &&
    !isWantedEarly(closure.readsOf(name), step, closure)
  );
}

function fromVariable(variable: Variable, closure: Closure): Candidate | undefined {
  const { fn, step, name, mentions } = variable;
  if (!fn || !step || !fitsClass(fn, name, closure)) return undefined;
  if (isMoreThanCalled(mentions.map(accessOf))) return undefined;
  if (step.is === 'variable' && isWantedEarly(mentions, step, closure)) return undefined;
  const members = closure.publicationsOf(variable).filter(({ is }) => is === 'member');
  if (!members.every((member) => canPublish(member, fn, closure))) return undefined;
  // Code that calls the function by its name does not see the member being replaced.
  const publication = members.find(
    (member) => mentions.length === 1 || !closure.accessesTo(member.name!).has('written'),
  );
  const usesThis = closure.script.references.thisIn(fn).length > 0;
  return usesThis && !(publication && mentions.length === 1)
    ? undefined
    : { fn, step, variable, publication };
}

function fromMember(step: Step, closure: Closure): Candidate | undefined {
  const fn = unwrap(step.value!);
  if (!isFunction(fn)) return undefined;
  if (isAccessor(fn)) return { fn, step, publication: step };
  if (step.is === 'member')
    return canPublish(step, fn, closure) ? { fn, step, publication: step } : undefined;
  // Its `this` is the scope that it is called on.
  const fits =
    isPlainKey(step.name!) &&
    fitsClass(fn, step.name!, closure) &&
    closure.script.references.thisIn(fn).length === 0 &&
    !closure.onScope(step.name!).some((site) => accessOf(site) === 'constructed');
  return fits ? { fn, step } : undefined;
}

/** In TypeScript, a parameter without a type may get it from the place where its function stands. */
function needsItsPlace(
  { fn, step, variable }: Candidate,
  { script, body, unit }: Closure,
): boolean {
  if (!script.isTypeScript || step.is === 'function') return false;
  const isUntyped = parametersOf(fn).some(
    (site) => !(site.node as t.Identifier).typeAnnotation && !site.is('AssignmentPattern'),
  );
  const holders = variable ? [variable.id] : [...body.aliases, ...unit.fn.list('params')];
  const hasContext =
    fn.node !== step.value!.node ||
    holders.some((id) => id.get('typeAnnotation')) ||
    (!variable && unit.fn.get('returnType') !== undefined);
  return isUntyped && hasContext;
}

/** The inner functions that behave the same as methods. The others stay in the constructor. */
export function chooseMethods(closure: Closure): Candidate[] {
  if (closure.exposure) return [];
  const { variables, body } = closure;
  const staying = variables
    .filter(({ canBeField }) => !canBeField)
    .flatMap(({ mentions }) => mentions);
  return [
    ...variables.map((variable) => fromVariable(variable, closure)),
    ...body.steps
      .filter(({ is }) => is.endsWith('member'))
      .map((step) => fromMember(step, closure)),
  ]
    .filter((candidate) => candidate !== undefined)
    .filter((candidate) => !needsItsPlace(candidate, closure))
    .filter(({ fn }) => !staying.some(({ node }) => holds(fn.node, node)))
    .sort((a, b) => a.fn.node.start! - b.fn.node.start!);
}
