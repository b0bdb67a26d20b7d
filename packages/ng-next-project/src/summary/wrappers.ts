import {
  isCall,
  isFunction,
  isMember,
  keyOf,
  outsideOf,
  type Scopes,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';

// Scripts wrap themselves in a function, and hand it their globals: `(function (app) {…})(App)`.

const GLOBAL_OBJECT = /^(window|globalThis|self)$/;

/** What a function that is called on the spot gets for the parameter that `variable` names. */
export function wrapperArgumentOf(variable: Site, scopes: Scopes): Site | undefined {
  const parameter = scopes.bindingOf(variable)?.site;
  const fn = parameter?.key === 'params' ? parameter.parent! : undefined;
  if (fn?.key !== 'callee' || !isCall(fn.parent!)) return undefined;
  const index = fn.list('params').findIndex(({ node }) => node === parameter!.node);
  return fn.parent!.list('arguments')[index];
}

/** The keys that lead from the global object to the value, also through a wrapper's parameter. */
export function globalPathOf(given: Site, scopes: Scopes): string[] | undefined {
  const site = unwrap(given);
  // `App || (App = {})` and `window.App = window.App || {}`
  if (site.is('LogicalExpression') || site.is('AssignmentExpression'))
    return globalPathOf(site.get('left')!, scopes);
  if (site.is('ThisExpression')) return site.above(isFunction) ? undefined : [];
  if (isMember(site)) {
    const [owner, key] = [globalPathOf(site.get('object')!, scopes), keyOf(site.node)];
    return owner && key !== undefined ? [...owner, key] : undefined;
  }
  const argument = wrapperArgumentOf(site, scopes);
  if (argument) return globalPathOf(argument, scopes);
  const outside = outsideOf(site, scopes);
  if (!outside?.isGlobal) return undefined;
  return GLOBAL_OBJECT.test(outside.source) ? outside.path : [outside.source, ...outside.path];
}
