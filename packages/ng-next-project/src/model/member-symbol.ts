import type { Span } from '../support/span.js';
import type { Members } from './members.js';
import type { ProjectSymbol, SymbolKind } from './symbols.js';

/** What markup or an option declares in one place. */
export function symbolAt(kind: SymbolKind, name: string, span: Span | undefined): ProjectSymbol {
  const id = span ? `${kind}:${span.file}:${span.start}:${name}` : `${kind}:${name}`;
  return { id, kind, name, declarations: span ? [span] : [], isLibrary: !span };
}

/** Its first declaration tells it apart, so a member is the same in each class that inherits it. */
export function memberSymbol(members: Members, name: string): ProjectSymbol {
  const declarations = members.sites.get(name) ?? [];
  const span = declarations[0] ?? members.callables[0]?.declaration.span;
  return { ...symbolAt('member', name, span), declarations, isLibrary: false };
}
