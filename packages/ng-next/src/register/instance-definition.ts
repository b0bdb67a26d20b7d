import { replaceMethod } from '../building/methods.js';
import type { Callable, Dictionary, Instance } from '../core/angular-api.js';
import { transcludeContent } from './content-tag.js';
import { type Definition, DIRECTIVE_KEYS, type Link } from './definition.js';
import { TEMPLATE_KEYS, unwrapTemplates } from './template.js';

type Bind = (method: Callable) => Callable;

/** The keys that we or AngularJS write to a definition. */
const WRITTEN = /^(\$\$.*|name|index|priority|require|restrict|compile|link)$/;

function stepOf(link: Link | undefined, stage: 'pre' | 'post'): Callable | undefined {
  return typeof link !== 'function' ? link && link[stage] : stage === 'post' ? link : undefined;
}

/**
 * One link that runs `returned` and then `own`, unless the first is the second or calls it.
 * It is a function if both are.
 */
function combineLinks(bind: Bind, countCalls: () => number, returned?: Link, own?: Link): Link {
  const combined: Link = {};
  let callsOwn = false;
  (['pre', 'post'] as const).forEach((stage) => {
    const first = stepOf(returned, stage);
    const second = stepOf(own, stage);
    if (!first && !second) return;
    combined[stage] = bind(function (this: Instance, ...args) {
      const before = countCalls();
      if (first) first.apply(this, args);
      callsOwn ||= countCalls() > before;
      if (second && second !== first && !callsOwn) second.apply(this, args);
    });
  });
  return angular.isObject(returned) || angular.isObject(own) ? combined : combined.post!;
}

/** Binds methods to the instance, which first takes over what decorators changed in its copy. */
function binderOf(instance: Instance, definition: Definition): Bind {
  const known: Dictionary = angular.extend({}, definition);
  function takeOver(key: string): void {
    if (definition[key] !== known[key] && !WRITTEN.test(key) && !Object.isFrozen(instance))
      instance[key] = known[key] = definition[key];
  }
  return (method) =>
    (...args) => {
      Object.keys(definition).forEach(takeOver);
      return method.apply(instance, args);
    };
}

/** A copy, because AngularJS writes to a definition and calls it through derived objects. */
export function defineFromInstance(instance: Instance, definition: Definition): Definition {
  Object.keys(instance)
    .concat(DIRECTIVE_KEYS)
    .forEach((key) => {
      const value = instance[key];
      if (value !== undefined) definition[key] = value;
    });
  transcludeContent(unwrapTemplates(definition));
  TEMPLATE_KEYS.forEach((key) => {
    const template = definition[key] as Callable;
    if (typeof template === 'function') definition[key] = (...args) => bind(template)(...args);
  });
  const bind = binderOf(instance, definition);
  const { compile, link } = definition;
  let linkCalls = 0;
  const combine = (returned?: Link): Link => combineLinks(bind, () => linkCalls, returned, link);
  if (link) definition.link = combine();
  if (compile) definition.compile = (...args) => combine(bind(compile)(...args) as Link);
  if (compile && typeof instance.link === 'function') {
    replaceMethod(instance, 'link', (method, args) => {
      linkCalls++;
      return method.apply(null, args);
    });
  }
  return definition;
}
