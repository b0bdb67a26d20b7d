import { calleeName, isCall, type Site } from 'ng-next-core/syntax';

/** The call that has the node as an argument, by its last name, such as `get` for `a.get(…)`. */
export function callAround(site: Site): { call: Site; name: string; index: number } | undefined {
  const argument = site.is('TemplateElement') ? site.parent! : site;
  const call = argument.key === 'arguments' ? argument.parent! : undefined;
  if (!call || !isCall(call)) return undefined;
  const index = call.list('arguments').findIndex(({ node }) => node === argument.node);
  return {
    call,
    name: calleeName(call) ?? (call.get('callee')!.is('Super') ? 'super' : ''),
    index,
  };
}
