import type { Provider } from '../model/registry.js';
import type { ProjectSymbol } from '../model/symbols.js';
import type { Model } from '../project/model.js';

export function providerOf(
  { scripts }: Model,
  { kind, name }: ProjectSymbol,
): Provider | undefined {
  if (!/^(token|controller|filter|directive)$/.test(kind)) return undefined;
  const all = scripts.registry.providersOf(kind, name);
  return all.find(({ isLibrary }) => !isLibrary) ?? all.at(0);
}

/** What a user calls it, such as `factory` or `component`. */
export function labelOf(model: Model, symbol: ProjectSymbol): string {
  const registration = providerOf(model, symbol)?.registration;
  return registration?.kind ?? (symbol.kind === 'token' ? 'service' : symbol.kind);
}
