import { type Construction, intercept, MEMBERS } from '../core/construction.js';
import { fail } from '../core/fail.js';
import type { Class, Dictionary, Untyped } from '../core/model.js';
import { defineHidden } from '../core/objects.js';
import { registry } from '../core/registry.js';
import { config } from '../config.js';

/** Stages in the life of an instance. The last two wait until bindings are set. */
export const CREATED = 0;
export const WIRING = 1;
export const READY = 2;

type Action = (instance: Dictionary, construction: Construction) => void;

export interface Member {
  /** A subclass's member replaces an inherited one with the same id. */
  id: string;
  owner: Class;
  stage: number;
  act: Action;
  /** A service with such a member starts with the app. */
  startsService?: boolean;
}

/** How an instance was built; for one made with `new`, the newest app stands in. */
export function constructionOf(instance: Dictionary): Construction {
  const state = registry();
  const app = state.apps[state.apps.length - 1];
  const building: Construction | undefined = state.building;
  return (
    instance.$$construction ||
    (building && instance instanceof building.target && building) ||
    (building && angular.extend({}, building, { locals: {} })) ||
    (app && { app, injector: app.injector, locals: {} }) ||
    fail('no-app', 'An injected member was used before the app started.')
  );
}

export function scopeOf(construction: Construction): Untyped {
  return construction.locals.$scope || construction.injector.get('$rootScope');
}

export function addMember(target: Class, id: string, stage: number, act: Action): Member {
  const member = { id, owner: target, stage, act };
  const kept = $$track(target).filter((other) => other.id !== id || other.owner === target);
  defineHidden(target, '$$members', kept.concat(member));
  return member;
}

/** Has instances of the class remember their injector and locals. */
export function $$track(target: Class): Member[] {
  intercept(target, MEMBERS, build);
  return target.$$members || [];
}

function build(construction: Construction, proceed: () => Untyped): Untyped {
  const state = registry();
  const outer = state.building;
  let result: Untyped;
  state.building = construction;
  try {
    result = proceed();
  } finally {
    state.building = outer;
  }
  // A class lowered to ES5 is called on an instance that $controller made beforehand.
  const instance = result || construction.self;
  if (instance) {
    defineHidden(instance, '$$construction', construction);
    // There is no scope at config time, and fields stay lazy there.
    if (construction.injector !== construction.app.providers) begin(instance, construction);
  }
  return result;
}

function begin(instance: Dictionary, construction: Construction): void {
  const members: Member[] = construction.target.$$members || [];
  const runStage = (stage: number): void =>
    members.forEach((member) => member.stage === stage && member.act(instance, construction));
  runStage(CREATED);
  if (!members.some((member) => member.stage > CREATED)) return;
  if (construction.isService && !config.ALLOW_DECORATORS_IN_SERVICES) return;

  let started = false;
  function start(): void {
    if (started) return;
    started = true;
    runStage(WIRING);
    runStage(READY);
  }
  const ownInit = instance.$onInit;
  defineHidden(instance, '$onInit', () => {
    start();
    return ownInit && ownInit.call(instance);
  });

  // Whoever asks $controller for a bare instance first is about to set bindings on it.
  if (!(construction.self instanceof construction.target)) start();
  // $compile then calls $onInit; others, such as angular-mocks, may not.
  else if (!construction.locals.$attrs) scopeOf(construction).$evalAsync(start);
}
