import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { isLeftAlone, isRegisteredByLibrary } from '../injectables/left-alone.js';
import { writtenFor } from '../injectables/written.js';
import { type Classes, type OwnClass, plainClass, type Registration } from '../model/classes.js';
import type { Facts } from '../model/facts.js';
import type { Lead } from '../model/injections.js';
import { KINDS } from '../model/kinds.js';
import type { ConventionKind } from '../options/options.js';
import { isHandedOver } from '../registrations/handed-over.js';
import { defaultName } from '../registrations/names.js';
import {
  constructorOf,
  constructorOrSelf,
  findMember,
  isAbstract,
  isAmbient,
  parameterDecorators,
  parametersOf,
  patternOf,
} from '../syntax/classes.js';
import { hasMember, lineageOf } from '../syntax/lineage.js';
import { nameOf, withWrappers } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import { explainPassedOver, type PassedOver } from './passed-over.js';

/** The name is not enough for these kinds. */
const NEEDS: Partial<Record<ConventionKind, Registration['needs']>> = {
  provider: { keys: ['$get'], isStatic: false },
  filter: { keys: ['transform'], isStatic: false },
  component: { keys: ['template', 'templateUrl'], isStatic: true },
};

function isTopLevel(cls: Site): boolean {
  let holder = withWrappers(cls).parent!;
  if (holder.is('VariableDeclarator')) holder = holder.parent!.parent!;
  else if (cls.node.type === 'ClassExpression' && !holder.is('ExportDefaultDeclaration'))
    return false;
  if (holder.node.type.startsWith('Export')) holder = holder.parent!;
  return holder.is('Program', 'TSModuleBlock');
}

type Known = Pick<Facts, 'source' | 'marks' | 'injections'>;

/** What its name comes to for one class. */
interface Verdict {
  leads?: Lead[];
  registration?: Registration;
  problem?: Diagnostic;
  obstacle?: Omit<PassedOver, 'site'>;
}

/** Every parameter has a token, or will get one from a decorator. */
function isInjectable(facts: Known, { site, decorators }: OwnClass): boolean {
  if (
    decorators.some(
      ({ name, target }) => name === 'Inject' && (target === 'class' || target === 'parameter'),
    )
  )
    return true;
  const isForeign = ({ node }: Site): boolean =>
    !decorators.some(({ decorator }) => decorator.node === node);
  for (const level of lineageOf(site, facts.source.values).chain) {
    if (writtenFor(facts, level)) return true;
    const own = constructorOrSelf(level);
    if (!own) continue;
    const parameters = parametersOf(own);
    const patterns = parameters.map(patternOf);
    if (patterns.some((pattern) => !pattern.is('Identifier', 'RestElement'))) return false;
    if (level === site && parameters.flatMap(parameterDecorators).some(isForeign)) return false;
    if (!patterns.some((pattern) => pattern.is('RestElement'))) return true;
    if (!level.get('superClass')) return false;
  }
  return true;
}

/** A controller or component may be a state or a route as well. */
function isRegisteredOtherwise(cls: OwnClass, kind: ConventionKind): boolean {
  const isRoutable = kind === 'controller' || kind === 'component';
  return cls.registrations.some(
    (other) => !other.member && (!isRoutable || !['state', 'route'].includes(other.kind)),
  );
}

function isRegisteredByHand(
  { source, injections }: Known,
  cls: Site,
  kind: ConventionKind,
): boolean {
  const { registered, roles } = injections;
  return (
    registered.has(cls.node) ||
    isRegisteredByLibrary(source, cls) ||
    isHandedOver({ source, injections }, cls, kind) ||
    (kind === 'component' && roles.has(cls.node)) ||
    // The class has its own way into a module.
    (kind === 'directive' && findMember(cls, 'factory', true) !== undefined)
  );
}

function mayBeInvoked(cls: Site, kind: ConventionKind): boolean {
  if (kind === 'directive') return true;
  return (kind === 'factory' || kind === 'filter') && parametersOf(constructorOf(cls)).length > 0;
}

const NESTED = {
  reason: 'it stands in a function or a block, and conventions apply only at the top of a file',
  fix: 'Move it to the top, give it a decorator, register it by hand',
};

/** All that a nested class can come to is the reason why it is not registered. */
function asNested({ registration }: Verdict): Verdict {
  return { obstacle: registration && { kind: registration.kind, ...NESTED } };
}

/** A class that is a state, or has another library's decorator, has its own way into the app. */
function reliesOnName({ site, registrations, decorators }: OwnClass): boolean {
  const isOurs = ({ node }: Site): boolean =>
    decorators.some(({ decorator }) => decorator.node === node);
  return registrations.length === 0 && !isAbstract(site) && site.list('decorators').every(isOurs);
}

function judge(facts: Known, cls: OwnClass): Verdict {
  const { source } = facts;
  const { site } = cls;
  const className = nameOf(site);
  const [suffix, kind] =
    source.settings.suffixes.find(([entry]) => className?.endsWith(entry)) ?? [];
  const registers = source.settings.conventions === 'register';
  const leads: Lead[] = [{ demand: { site, strength: 'guess' } }];
  // A subclass in another file may be registered, and rely on these tokens.
  if (!kind) return registers && isAbstract(site) && !isLeftAlone(facts, site) ? { leads } : {};
  if (isRegisteredOtherwise(cls, kind) || isLeftAlone(facts, site)) return {};
  if (!isInjectable(facts, cls)) {
    const reason = 'a parameter of its constructor cannot be injected';
    return { obstacle: { kind, reason, fix: 'Give each parameter a plain name' } };
  }

  const needs = NEEDS[kind];
  const hasView = kind === 'component' && cls.decorators.some(({ name }) => name === 'View');
  const qualifies = !needs || hasView || hasMember(source.values, site, needs.keys, needs.isStatic);
  if (qualifies === false) {
    const member = `${needs!.isStatic ? 'static ' : ''}${needs!.keys.join(' or ')}`;
    return { obstacle: { kind, reason: `it has no ${member}`, fix: 'Add that member' } };
  }

  if (
    !registers ||
    isAbstract(site) ||
    isRegisteredByHand(facts, site, kind) ||
    className === suffix ||
    // Nearly every page has a <base>, which no class is meant for.
    (className === `Base${suffix}` && KINDS[kind].nameSpace === 'directive')
  )
    return { leads: mayBeInvoked(site, kind) ? [...leads, { invoked: site }] : leads };
  const name = defaultName(source, kind, className);
  if (!name) return { leads, problem: diagnostic('anonymous-class', site, { name: suffix! }) };
  return {
    leads,
    registration: {
      kind,
      site,
      name,
      defaultName: name,
      args: [],
      byConvention: true,
      needs: qualifies ? undefined : needs,
    },
  };
}

/** Annotates top-level classes by the suffixes of their names, and adds those that this registers. */
export function applyConventions(
  facts: Known,
  decorated: Classes,
): { classes: Classes; leads: Lead[]; diagnostics: Diagnostic[] } {
  const { settings, candidates } = facts.source;
  const found = {
    classes: new Map(decorated),
    leads: [] as Lead[],
    diagnostics: [] as Diagnostic[],
  };
  const registers = settings.conventions === 'register';
  const passedOver: PassedOver[] = [];
  for (const site of settings.conventions ? candidates.classes : []) {
    const isNested = !isTopLevel(site);
    if (facts.marks.compiled.has(site.node) || (isNested && !registers) || isAmbient(site))
      continue;
    const cls = decorated.get(site.node) ?? plainClass(site);
    const verdict = judge(facts, cls);
    const { leads = [], registration, problem, obstacle } = isNested ? asNested(verdict) : verdict;
    if (obstacle && registers && reliesOnName(cls)) passedOver.push({ site, ...obstacle });
    found.leads.push(...leads);
    if (problem) found.diagnostics.push(problem);
    if (registration)
      found.classes.set(site.node, { ...cls, registrations: [...cls.registrations, registration] });
  }
  found.diagnostics.push(...explainPassedOver(facts.source, passedOver));
  return found;
}
