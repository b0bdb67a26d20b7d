import { CONTROLLER_LOCALS } from 'ng-next-core';
import type { Registration, Use } from '../../summary/summary.js';
import type { Injectable, Token } from '../../summary/value.js';
import { isSlipOfAngularName } from '../../support/spelling.js';
import type { Linked } from '../linked.js';
import type { Provider } from '../registry.js';
import { ANY } from './locals.js';

/** Which injector is asked: that of config blocks and providers, or that of the running app. */
export type Time = 'config' | 'run' | 'either';

export type Outcome =
  /** `isByType`: the name of its type found it. Its providers may be in files that never run. */
  | { is: 'found'; providers: Provider[]; isByType?: boolean }
  /** Its caller passes it, or the user vouches for it. */
  | { is: 'local' | 'allowed' }
  /** It exists, but not at that time, or not for that kind of injectable. */
  | { is: 'misplaced'; why: 'service-in-config' | 'provider-at-run-time' | 'local-in-service' }
  | { is: 'ambiguous'; tokens: string[] }
  | { is: 'unlisted'; registration: Registration }
  /** No file that was read provides it. */
  | { is: 'absent' };

/** Where a token is asked for. With no `use`, any kind of token may be right. */
export interface Asker {
  injectable: Injectable;
  use?: Use;
  locals: ReadonlySet<string>[];
}

/** One token of one injectable, at one place that hands it to AngularJS. */
export interface Injection extends Asker {
  token: Token;
  /** As the injector will look it up. */
  name: string;
  time: Time;
  module?: string;
  outcome: Outcome;
}

/** The directives of AngularJS itself, which can be injected and decorated too. */
const OWN_DIRECTIVE =
  /^(ng[A-Z]\w*|a|form|input|textarea|select|option|script|required|pattern|m(in|ax)length)Directive(Provider)?$/;

export function isEarly(use: Use | undefined): boolean {
  return use?.role === 'config' || use?.role === 'provider';
}

/** It is given locals whose names cannot be seen. */
export function hasHiddenLocals({ locals }: Asker): boolean {
  return locals.some((names) => names.has(ANY));
}

/** Does as the injector would. Nothing for a token that is only known at run time. */
export function lookUp(token: Token, asker: Asker, linked: Linked): Injection | undefined {
  const { evaluator, registry, modules } = linked;
  const { use } = asker;
  const cls = evaluator.injectable(token.name);
  const written = cls ? registry.tokenOfClass(cls) : evaluator.text(token.name);
  if (!written || written.startsWith('$$arg')) return undefined;
  const time = !use || use.role === 'invoke' ? 'either' : isEarly(use) ? 'config' : 'run';
  const [outcome, name = written] = outcomeOf(written, token.type, time, asker, linked);
  const { injectable, locals } = asker;
  return {
    injectable,
    use,
    locals,
    token,
    name,
    time,
    module: modules.of(use?.registration),
    outcome,
  };
}

function outcomeOf(
  written: string,
  type: string | undefined,
  time: Time,
  asker: Asker,
  linked: Linked,
): [Outcome, string?] {
  const { registry, loading } = linked;
  if (asker.locals.some((names) => names.has(written))) return [{ is: 'local' }];
  const mayRun = ({ registration }: Provider): boolean =>
    !registration || loading.mayRun(registration.place.file);
  const named = providersAt(time, written, linked);
  if (named?.some(mayRun)) return [{ is: 'found', providers: named }];

  const types = type && time !== 'config' ? registry.servicesOfType(type) : [];
  const running = types.filter((entry) => registry.byToken.get(entry)!.some(mayRun));
  const typed = running.length > 0 ? running : types.slice(0, 1);
  const isByType = typed.length === 1;
  const providers = isByType ? registry.byToken.get(typed[0]) : named;
  if (!providers?.some(mayRun)) {
    if ([written, written.replace(/Provider$/, '')].some(linked.isAllowed))
      return [{ is: 'allowed' }];
    // A local of the same name may be meant.
    if (providers && hasHiddenLocals(asker)) return [{ is: 'local' }];
  }
  if (providers) return [{ is: 'found', providers, isByType }, isByType ? typed[0] : written];
  return [
    typed.length > 1
      ? { is: 'ambiguous', tokens: typed }
      : whyMissing(written, time, asker, linked),
  ];
}

function providersAt(time: Time, name: string, { registry }: Linked): Provider[] | undefined {
  const late = time === 'config' ? undefined : registry.byToken.get(name);
  if (late || time === 'run') return late;
  return name === '$provide' || name === '$injector' ? [] : registry.atConfigTime(name);
}

function whyMissing(name: string, time: Time, asker: Asker, linked: Linked): Outcome {
  if (time === 'config' && providersAt('run', name, linked))
    return { is: 'misplaced', why: 'service-in-config' };
  if (time === 'run' && providersAt('config', name, linked))
    return { is: 'misplaced', why: 'provider-at-run-time' };
  if (CONTROLLER_LOCALS.includes(name) && time !== 'either' && !hasHiddenLocals(asker))
    return { is: 'misplaced', why: 'local-in-service' };
  const registration = linked.registry.unlisted.get(name);
  if (registration) return { is: 'unlisted', registration };
  // AngularJS has private services that are not listed here.
  const isPrivate = name.startsWith('$$') && !isSlipOfAngularName(name);
  return isPrivate || OWN_DIRECTIVE.test(name) ? { is: 'found', providers: [] } : { is: 'absent' };
}
