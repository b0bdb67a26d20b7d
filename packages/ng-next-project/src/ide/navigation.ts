import type { NameAt } from '../model/names.js';
import type { ProjectSymbol, SymbolKind } from '../model/symbols.js';
import type { Model } from '../project/model.js';
import type { Span } from '../support/span.js';
import { lettersOf } from '../support/spelling.js';
import { offsetInModel, spanInText } from './drift.js';
import { labelOf } from './labels.js';

export interface Registered {
  name: string;
  kind: SymbolKind;
  /** Such as `factory`. */
  label: string;
  span: Span;
}

function distinct(model: Model, spans: Span[]): Span[] {
  const byPlace = new Map(spans.map((span) => [`${span.start} ${span.file}`, span]));
  return [...byPlace.values()].map((span) => spanInText(model, span));
}

function declarationsOf(symbols: ProjectSymbol[]): Span[] {
  return symbols.flatMap(({ declarations }) => declarations);
}

/** Looking only at uses spares the work of finding every symbol of the project. */
export function useAt(model: Model, file: string, offset: number): NameAt | undefined {
  const known = offsetInModel(model, file, offset);
  return known === undefined ? undefined : model.names.useAt(file, known);
}

export function definitionsAt(
  model: Model,
  file: string,
  offset: number,
): { origin: Span; targets: Span[] } | undefined {
  const found = useAt(model, file, offset);
  if (!found) return undefined;
  // The alias `$ctrl` is written nowhere, and leads to its controller.
  const targets = found.symbols.flatMap(({ declarations, definition }) =>
    declarations.length > 0 || !definition
      ? declarations
      : { ...definition, end: definition.start },
  );
  return { origin: spanInText(model, found.span), targets: distinct(model, targets) };
}

export function referencesAt(
  model: Model,
  file: string,
  offset: number,
  withDeclarations: boolean,
): Span[] {
  const known = offsetInModel(model, file, offset);
  const symbols = known === undefined ? [] : (model.symbolAt(file, known)?.symbols ?? []);
  const declarations = declarationsOf(symbols);
  const isDeclaration = (span: Span): boolean =>
    declarations.some((one) => one.file === span.file && one.start === span.start);
  const uses = symbols.length > 0 ? model.referencesTo(symbols).map(({ span }) => span) : [];
  return distinct(
    model,
    withDeclarations ? [...declarations, ...uses] : uses.filter((span) => !isDeclaration(span)),
  );
}

/** The project's own, if their names hold the letters of the query in that order. */
export function registrationsLike(model: Model, query: string): Registered[] {
  const letters = new RegExp(`^${[...lettersOf(query)].map((one) => `[^${one}]*${one}`).join('')}`);
  return model
    .registered()
    .filter(({ name, isLibrary }) => !isLibrary && letters.test(lettersOf(name)))
    .flatMap((symbol) =>
      distinct(model, symbol.declarations).map((span) => {
        const { name, kind } = symbol;
        return { name, kind, label: labelOf(model, symbol), span };
      }),
    );
}
