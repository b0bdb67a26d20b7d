import { OFFICIAL_SERVICES } from 'ng-next-core';
import { isFunction, type Site, unwrap } from 'ng-next-core/syntax';
import { accessOf } from '../../../summary/member-uses/access.js';
import { Obstacle } from '../obstacle.js';
import type { Step } from '../reading/body.js';
import type { Closure } from '../reading/closure.js';
import type { Variable } from '../reading/variables.js';
import { holds } from '../text/source-text.js';
import { type Candidate, chooseMethods, isAccessor, isDetached } from './methods.js';
import { PrivateNames } from './names.js';

export interface Method extends Candidate {
  name: string;
  /** The constructor binds it before anything else. */
  isBound: boolean;
}

/** A variable that methods share, and that therefore moves onto the instance. */
export interface Field {
  name: string;
  variable: Variable;
  /** A parameter or a hoisted function, which the constructor copies before anything else. */
  isCopied: boolean;
  /** The step that already made it a member of the same name. */
  publication?: Step;
}

/** An expression that now has to go through the instance. */
export interface Reference {
  site: Site;
  /** Absent for the object itself. */
  member?: string;
  /** It is the one place that takes the method from its object. */
  binds?: boolean;
  /** It is called, and the callee may care that it had no `this`. */
  dropsThis?: boolean;
}

/** What goes where in the class. */
export interface Layout {
  methods: Method[];
  fields: Field[];
  references: Reference[];
}

const SERVICES: ReadonlySet<string> = new Set(Object.values(OFFICIAL_SERVICES).flat());

function isIn(methods: readonly Candidate[], { node }: Site): boolean {
  return methods.some(({ fn }) => holds(fn.node, node));
}

function fieldFor(variable: Variable, names: PrivateNames, closure: Closure): Field {
  const { name, isParameter, isReassigned, step } = variable;
  const isCopied = isParameter || step!.is === 'function';
  const publication = closure
    .publicationsOf(variable)
    .find((one) => one.is === 'member' && one.name === name && !one.isConditional);
  const isSame =
    publication &&
    isCopied &&
    !isReassigned &&
    closure.timesSet(name) === 1 &&
    !closure.accessesTo(name).has('written') &&
    !closure.readsOf(name).some((site) => closure.timing.mayPrecede(site, publication));
  return isSame
    ? { name, variable, isCopied, publication }
    : { name: names.take(name), variable, isCopied };
}

/** What AngularJS's services return, such as a filter or a parsed expression, ignores its `this`. */
function ignoresThis(variable: Variable, { script }: Closure): boolean {
  if ((variable.isParameter || SERVICES.has(variable.name)) && !variable.isReassigned) return true;
  const assigned = variable.mentions.flatMap(
    (site) => (site.key === 'left' && site.parent!.get('right')) || [],
  );
  return [variable.step?.value ?? [], assigned].flat().every((given) => {
    const value = unwrap(given);
    if (isFunction(value)) return script.references.thisIn(value).length === 0;
    const code = script.text.slice(value.node);
    return value.is('CallExpression')
      ? /^(\$[a-z]\w*|scope)(\.\$\w+)?\(/.test(code)
      : /^(null|undefined|angular\.noop)$/.test(code);
  });
}

function referencesToField(
  { name, variable, isCopied }: Field,
  methods: Method[],
  closure: Closure,
): Reference[] {
  const staysInSight = isCopied && !variable.isReassigned;
  return variable.mentions
    .filter((site) => !staysInSight || isIn(methods, site))
    .map((site) => ({
      site,
      member: name,
      dropsThis:
        site.key === 'callee' && accessOf(site) === 'called' && !ignoresThis(variable, closure),
    }));
}

function isRunOnce(site: Site, { unit }: Closure): boolean {
  const outer = site.above((one) => isFunction(one) || /^(For|While|DoWhile)/.test(one.node.type));
  return outer?.node === unit.fn.node;
}

/** Binds each method that needs its object and may be called without it. */
function bind({ methods, fields, references }: Layout, closure: Closure): void {
  const { unit, script } = closure;
  const outerThis = script.references.thisIn(unit.fn);
  // AngularJS calls a directive through derived objects, on which an assignment would be lost.
  const hasState = fields.some(({ variable }) => variable.isReassigned);
  const bindsAll = unit.kind === 'directive' && (hasState || closure.usage.isOldAngular);
  for (const method of methods) {
    const { fn, name, publication } = method;
    const isInside = ({ node }: Site): boolean => holds(fn.node, node);
    if (
      isAccessor(fn) ||
      !(references.some(({ site }) => isInside(site)) || outerThis.some(isInside))
    )
      continue;
    const loose = references.filter(
      ({ site, member }) => member === name && isDetached([accessOf(site)]),
    );
    const isHandedOut = publication && (bindsAll || isDetached(closure.accessesTo(name)));
    if (!publication && loose.length === 1 && isRunOnce(loose[0].site, closure))
      loose[0].binds = true;
    else method.isBound = isHandedOut === true || loose.length > 0;
  }
}

export function layOut(closure: Closure): Layout {
  const { body, variables, exposure, script, unit } = closure;
  const names = new PrivateNames(closure);
  const candidates = chooseMethods(closure);
  const named = new Map<Candidate, string>();
  // What a template calls keeps its name before a helper does.
  for (const one of candidates.toSorted((a, b) => Number(!!a.variable) - Number(!!b.variable)))
    named.set(one, one.publication?.name ?? names.take(one.step.name!));
  const methods = candidates.map((one) => ({ ...one, name: named.get(one)!, isBound: false }));

  const stranded = body.steps.find(
    ({ site }) => site.is('ObjectMethod') && isAccessor(site) && !isIn(methods, site),
  );
  if (stranded)
    throw exposure
      ? new Obstacle('own-keys', exposure)
      : new Obstacle('odd-property', stranded.site.node);
  // Such a factory's object is its provider, which has `$get` among its keys.
  if (exposure && unit.kind === 'factory' && !body.result) throw new Obstacle('own-keys', exposure);
  if (
    unit.kind === 'filter' &&
    !methods.some(({ name, fn }) => name === 'transform' && !script.references.thisIn(fn).length)
  )
    throw new Obstacle('no-function', body.result!.node);

  const fields = variables
    .filter((variable) => !methods.some((method) => method.variable === variable))
    .filter(({ mentions }) => mentions.some((site) => isIn(methods, site)))
    .map((variable) => fieldFor(variable, names, closure));
  const references: Reference[] = [
    ...closure.aliasMentions.map((site) => ({ site })),
    ...fields.flatMap((field) => referencesToField(field, methods, closure)),
    ...methods.flatMap(({ name, variable, publication }) =>
      (variable?.mentions ?? [])
        .filter(({ node }) => node !== (publication && unwrap(publication.value!).node))
        .map((site) => ({ site, member: name })),
    ),
  ];
  const layout = { methods, fields, references };
  bind(layout, closure);
  return layout;
}
