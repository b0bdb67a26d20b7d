import { addTo } from 'ng-next-core';
import type { Span } from '../support/span.js';
import type { NameIndex, NameUse, ProjectSymbol } from './symbols.js';

/** The name at one place, and what it stands for. */
export interface NameAt {
  span: Span;
  /** Empty if the name is missing or in doubt. */
  symbols: ProjectSymbol[];
  /** Absent where the name is declared. */
  use?: NameUse;
}

const IN_CLASS = /class\s|[@{]/;

const keyOf = ({ file, start }: Span): string => `${start} ${file}`;
const covers = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;
const lengthOf = ({ span }: { span: Span }): number => span.end - span.start;

export function symbolsOf({ resolution }: NameUse): ProjectSymbol[] {
  return resolution.is === 'found' ? resolution.symbols : [];
}

export function isMemberLike({ kind }: Pick<ProjectSymbol, 'kind'>): boolean {
  return kind === 'member' || kind === 'binding';
}

/** Two ways to a member may each see only some of its declarations. */
export function sameAs(symbols: readonly ProjectSymbol[]): (other: ProjectSymbol) => boolean {
  const ids = new Set(symbols.map(({ id }) => id));
  const sites = new Set(
    symbols.filter(isMemberLike).flatMap(({ declarations }) => declarations.map(keyOf)),
  );
  return (other) =>
    ids.has(other.id) ||
    (isMemberLike(other) && other.declarations.some((one) => sites.has(keyOf(one))));
}

/** The symbols and uses of the scripts, their members and the templates, as one. */
export class Names implements NameIndex {
  private readonly usesByFile = new Map<string | undefined, NameUse[]>();
  private all?: ProjectSymbol[];
  private declared?: Map<string, NameAt[]>;

  constructor(
    private readonly parts: readonly NameIndex[],
    private readonly textOf: (file: string) => string,
  ) {}

  symbols(): ProjectSymbol[] {
    return (this.all ??= this.parts.flatMap((part) => part.symbols()));
  }

  uses(file?: string): NameUse[] {
    if (!this.usesByFile.has(file))
      this.usesByFile.set(
        file,
        this.parts.flatMap((part) => part.uses(file)),
      );
    return this.usesByFile.get(file)!;
  }

  /** It does no more work than that file needs. */
  useAt(file: string, offset: number): NameAt | undefined {
    // A class that joins a module by convention is a use of that module, but does not name it.
    const isName = ({ kind, span, spelling }: NameUse): boolean =>
      spelling !== 'indirect' ||
      kind !== 'module' ||
      !IN_CLASS.test(this.textOf(file).slice(Math.max(0, span.start - 'class '.length), span.end));
    const uses = this.uses(file).filter((use) => covers(use.span, offset) && isName(use));
    const shortest = Math.min(...uses.map(lengthOf));
    const here = uses.filter((use) => lengthOf(use) === shortest);
    const use = here.find((one) => symbolsOf(one).length > 0) ?? here.at(0);
    return use && { span: use.span, symbols: here.flatMap(symbolsOf), use };
  }

  /** In `constructor(private cart)`, the name is both a use and a declaration. */
  declaredAt(file: string, offset: number): NameAt | undefined {
    this.declared ??= this.indexDeclarations();
    const all = (this.declared.get(file) ?? []).filter(({ span }) => covers(span, offset));
    const [first] = all.sort((a, b) => lengthOf(a) - lengthOf(b));
    const here = all.filter(({ span }) => span.start === first.span.start);
    return first && { span: first.span, symbols: here.flatMap(({ symbols }) => symbols) };
  }

  usesOf(symbols: readonly ProjectSymbol[]): NameUse[] {
    const isWanted = sameAs(symbols);
    return this.uses().filter((use) => symbolsOf(use).some(isWanted));
  }

  private indexDeclarations(): Map<string, NameAt[]> {
    const byFile = new Map<string, NameAt[]>();
    for (const symbol of this.symbols()) {
      for (const span of symbol.kind === 'template' ? [] : symbol.declarations)
        addTo(byFile, span.file, { span, symbols: [symbol] });
    }
    return byFile;
  }
}
