import { libraryOf, mayDefine } from '../../libraries/index.js';
import type { Library } from '../../libraries/library.js';
import type { Summary } from '../../summary/summary.js';
import type { ScriptModel } from '../../model/scripts.js';
import type { Cause, ProjectSymbol } from '../../model/symbols.js';
import { firstWord, kebabCase, misspelt, nameInSelector } from '../../support/names.js';
import type { Span } from '../../support/span.js';
import { BUILT_IN_ATTRIBUTES, BUILT_IN_ELEMENTS, BUILT_IN_FILTERS } from '../views/built-in.js';
import type { DirectiveIndex } from '../views/directive-index.js';
import { directiveName } from '../views/directives.js';

export type RegisteredKind = 'directive' | 'filter' | 'controller';

const BUILT_IN = {
  directive: [...BUILT_IN_ELEMENTS, ...BUILT_IN_ATTRIBUTES.keys()],
  filter: BUILT_IN_FILTERS,
  controller: [],
};
const SUFFIXES = { directive: 'Directive', filter: 'Filter' };
/** Many names start with these, whoever made them. */
const COMMON_WORD =
  /^(is|has|can|to|get|set|add|new|edit|create|delete|show|view|list|format|on|no|max|min|use|row|tab|key|top|box|nav|all|not)$/;
const LIBRARY_PREFIX = /^(ng|ui|uib|md|ion|bs)$/;

/** `item` and `items`, or `line1` and `line2`, are often both meant. */
export const stemOf = (name: string): string => name.replace(/(s|\d+)$/, '');

interface Known {
  /** By name, the files that register it. AngularJS's own have none. */
  files: Map<string, string[]>;
  /** How many of the project's own start with each word. */
  prefixes: Map<string, number>;
}

/** The names of the directives, filters and controllers, and why another might exist as well. */
export class RegisteredNames {
  private readonly known = new Map<RegisteredKind, Known>();
  private readonly causes = new Map<string, Cause[]>();
  private readonly slips = new Map<string, string | undefined>();
  private elements?: Map<string, Span>;
  private moduleWords?: Set<string>;

  constructor(
    private readonly scripts: ScriptModel,
    private readonly directives: DirectiveIndex,
  ) {}

  all(kind: RegisteredKind): string[] {
    return [...this.of(kind).files.keys()];
  }

  symbolOf(kind: RegisteredKind, name: string): ProjectSymbol | undefined {
    const files = this.of(kind).files.get(name);
    if (!files) return undefined;
    const symbol = files.length > 0 ? this.scripts.registry.symbolOf(kind, name) : undefined;
    return symbol ?? { id: `${kind}:${name}`, kind, name, declarations: [], isLibrary: true };
  }

  isBuiltIn(kind: RegisteredKind, name: string): boolean {
    return this.of(kind).files.get(name)?.length === 0;
  }

  /** Whether it is never registered by the time that any of the `users` runs. */
  isUnloaded(kind: RegisteredKind, name: string, users: string[]): boolean {
    const { loading } = this.scripts;
    const files = this.of(kind).files.get(name) ?? [];
    const isAbsent = (file: string): boolean =>
      users.every((user) => loading.runsFor(file, user) === 'no');
    return files.length > 0 && users.length > 0 && files.every(isAbsent);
  }

  /** Where a web component of that name is defined. */
  customElement(name: string): Span | undefined {
    this.elements ??= new Map(
      this.scripts.running.flatMap(({ views }) =>
        views.customElements.map(({ text, place }) => [nameInSelector(text), place] as const),
      ),
    );
    return this.elements.get(name);
  }

  /** Where one with the same prefix is defined. A kit's components load each other. */
  customElementLike(name: string): Span | undefined {
    const prefix = firstWord(name);
    const like =
      this.customElement(name) ??
      [...this.elements!].find(([one]) => firstWord(one) === prefix)?.[1];
    // That of an import is the path, and so is longer than the name.
    return like && this.scripts.files.get(like.file)?.text.slice(like.start, like.end).includes('/')
      ? like
      : undefined;
  }

  /** The known name that this one is a slip for. `ui-select` is none for `oui-select`. */
  slipOf(kind: RegisteredKind, name: string): string | undefined {
    const key = `${kind} ${name}`;
    if (!this.slips.has(key)) this.slips.set(key, this.findSlip(kind, name));
    return this.slips.get(key);
  }

  private findSlip(kind: RegisteredKind, name: string): string | undefined {
    const custom = kind === 'directive' && !this.customElement(name) ? this.elements!.keys() : [];
    const prefix = firstWord(name);
    const choices = [...this.all(kind), ...custom].filter(
      (one) =>
        stemOf(one) !== stemOf(name) && (!LIBRARY_PREFIX.test(prefix) || firstWord(one) === prefix),
    );
    return misspelt(name, choices, kind === 'controller' ? 1 : undefined);
  }

  /** Whether it starts with a word that the project keeps for itself, as no mere verb is. */
  hasOwnPrefix(kind: RegisteredKind, name: string): boolean {
    const prefix = firstWord(name);
    if (prefix === name || COMMON_WORD.test(prefix) || LIBRARY_PREFIX.test(prefix)) return false;
    const { modules, unread } = this.scripts;
    const wordsOf = (module: string): string[] => kebabCase(module).split(/\W+/);
    this.moduleWords ??= new Set([...modules.creations.keys()].flatMap(wordsOf));
    // All modules start with it, so it is not just the name of one feature.
    const isNamespace = (): boolean =>
      this.moduleWords!.has(prefix) &&
      [...modules.creations.keys()].every((module) => wordsOf(module)[0] === prefix);
    const count = this.of(kind).prefixes.get(prefix) ?? 0;
    return (
      (prefix.length <= 3 || isNamespace()
        ? count >= 2
        : count >= 3 && this.moduleWords.has(prefix)) &&
      !unread.modules.some((module) => wordsOf(module).includes(prefix))
    );
  }

  /** The code that may register the name out of sight. No library takes the project's prefix. */
  causesOf(kind: RegisteredKind, name: string, restrict?: 'E' | 'A'): Cause[] {
    const key = `${kind} ${name}`;
    if (!this.causes.has(key)) this.causes.set(key, this.findCauses(kind, name));
    return this.causes.get(key)!.filter(({ span }) => !restrict || this.mayMatch(span, restrict));
  }

  /** A directive under a computed name still says whether it is an element or an attribute. */
  private mayMatch(registration: Span | undefined, restrict: string): boolean {
    const computed = this.directives.computed().filter(({ place }) => place === registration);
    return computed.length === 0 || computed.some((one) => one.restrict.includes(restrict));
  }

  private findCauses(kind: RegisteredKind, name: string): Cause[] {
    const { doubt, files } = this.scripts;
    const causes =
      kind === 'controller' ? doubt.ofController(name) : doubt.causesOf(name + SUFFIXES[kind]);
    // A library that is known to have the name explains it better than one that may have any.
    const isKnown = kind === 'directive' && this.unreadLibraryWith(name) !== undefined;
    return causes.filter(({ kind: cause, span, label }) => {
      if (isKnown && cause === 'module') return libraryOf(/"(.*)"/.exec(label)![1]) !== undefined;
      const library =
        cause === 'name' && files.get(span.file)?.isLibrary ? files.get(span.file) : undefined;
      if (cause !== 'module' && cause !== 'list' && !library) return true;
      return !this.hasOwnPrefix(kind, name) && (!library || this.mayCompute(library, name));
    });
  }

  /** The library that is required, though not read, and known to have a directive like this. */
  unreadLibraryWith(name: string): Library | undefined {
    return this.scripts.unread.modules
      .map((module) => libraryOf(module))
      .find((library) => library?.directives && mayDefine(library, name));
  }

  /** A library computes the names that it registers from its own strings. */
  private mayCompute({ file, views }: Summary, name: string): boolean {
    const known = libraryOf(this.scripts.workspace.packages.of(file)?.name ?? '');
    return (
      (known?.directives !== undefined && mayDefine(known, name)) ||
      views.selected.has(kebabCase(name)) ||
      views.words.has(name) ||
      views.words.has(firstWord(name))
    );
  }

  private of(kind: RegisteredKind): Known {
    let known = this.known.get(kind);
    if (known) return known;
    const files = new Map<string, string[]>(BUILT_IN[kind].map((name) => [name, []]));
    this.known.set(kind, (known = { files, prefixes: new Map() }));
    for (const entry of this.scripts.registry.entries) {
      const isDirective = entry.kind === 'component' || entry.kind === 'directive';
      const name = isDirective ? directiveName(entry) : entry.name;
      if ((isDirective ? 'directive' : entry.kind) !== kind || name.includes('*')) continue;
      const prefix = firstWord(name);
      if (!files.has(name) && !entry.isLibrary && prefix !== name)
        known.prefixes.set(prefix, (known.prefixes.get(prefix) ?? 0) + 1);
      if (files.get(name)?.length !== 0)
        files.set(name, [...(files.get(name) ?? []), entry.place.file]);
    }
    return known;
  }
}
