import { scopeOf } from '../building/context.js';
import { replaceMethod } from '../building/methods.js';
import type { Instance } from '../core/angular-api.js';
import { config } from '../core/config.js';
import type { Construction } from '../core/model.js';
import { tokensOf } from '../core/objects.js';
import { realScope } from '../core/scopes.js';

/** The constructor has run. */
export const CREATED = 0;
/** Bindings are set, and `$onChanges` is about to be called for the first time. */
export const BOUND = 1;
/** `$onInit` is about to be called: first listeners and watches are added, then @Init runs. */
export const WIRING = 2;
export const READY = 3;

export function runStage(stage: number, instance: Instance, construction: Construction): void {
  construction.record.traits.members!.forEach((member) => {
    if (member.stage === stage) member.act(instance, construction);
  });
}

/** Makes the function that takes an instance up to a stage, and through each stage only once. */
function progressOf(instance: Instance, construction: Construction): (last?: number) => void {
  let stage = CREATED;
  return (last = READY) => {
    while (stage < last) runStage(++stage, instance, construction);
  };
}

function startController(instance: Instance, construction: Construction): void {
  const { draft, locals } = construction;
  const advance = progressOf(instance, construction);
  let stopWaiting: (() => void) | undefined;
  function start(): void {
    if (stopWaiting) stopWaiting();
    stopWaiting = undefined;
    advance();
  }

  const hearsInit = replaceMethod(instance, '$onInit', (onInit, args) => {
    start();
    return onInit.apply(null, args);
  });
  if (instance.$onChanges && construction.record.traits.members!.some(isForBound)) {
    replaceMethod(instance, '$onChanges', (onChanges, args) => {
      advance(BOUND);
      return onChanges.apply(null, args);
    });
  }

  // Without a draft or an element no input is to come, and ngRoute and tests call no `$onInit`.
  if (!draft && !locals.$element) start();
  // `$compile` always calls it. For the others, a watch stands by, which asks for no digest.
  else if (!(hearsInit && draft && locals.$attrs)) {
    const scope = realScope(scopeOf(construction)) || construction.app.rootScope;
    stopWaiting = scope && scope.$watch(angular.noop, start);
  }
}

function isForBound(member: { stage: number }): boolean {
  return member.stage === BOUND;
}

/**
 * Until the injector has a service, a hook that asked for it would get `cdep`, so hooks wait for
 * that. The exception is a service that another's constructor is about to use: it starts at once,
 * unless it has the means to ask.
 */
function mustWait({ app, target, injectable, asksLater }: Construction): boolean {
  const { waiting, building, starters } = app.services!;
  const name = building[building.length - 1];
  const service = waiting.get(name);
  if (!service || service.record.target !== target) return false;
  waiting.delete(name);
  const mayAsk = asksLater || tokensOf(injectable).indexOf('$injector') >= 0;
  return building.length === 1 || starters.length > 0 || mayAsk;
}

/** Runs the later stages at the time that suits the way the instance was built. */
export function startInTime(instance: Instance, construction: Construction): void {
  const { isController, isService, app } = construction;
  if (isController) return startController(instance, construction);
  if (isService && !config.ALLOW_DECORATORS_IN_SERVICES) return;
  const start = progressOf(instance, construction);
  if (isService && app.services && mustWait(construction)) app.services.starters.push(start);
  else start();
}
