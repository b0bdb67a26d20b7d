import { memberSymbol } from '../../model/member-symbol.js';
import { isScope, type LinkedUses } from '../../model/member-uses.js';
import type { Members } from '../../model/members.js';
import { sameAs } from '../../model/names.js';
import type { ProjectSymbol } from '../../model/symbols.js';
import type { Model } from '../../project/model.js';

/** What has a member. */
export interface Owner {
  /** It is a scope, and not a controller or a service. */
  isScope: boolean;
  /** The scripts that declare the member, and those of the classes and functions that have it. */
  files: Set<string>;
  /** What it may be called, as a token or as a class. */
  names: string[];
  /** The names under which it is itself a member of something, as with `this.cart = cart`. */
  storedAs: string[];
  /** It is no controller, and no code of the project injects it, as with an animation. */
  isForLibraries: boolean;
}

export function ownerOf(model: Model, symbol: ProjectSymbol): Owner {
  const { name, declarations } = symbol;
  const isSame = sameAs([symbol]);
  const has = (members: Members): boolean =>
    members.names.has(name) && isSame(memberSymbol(members, name));
  const related = model.memberUses.in().filter(({ owners }) => owners.some(has));
  const isOwn = ({ origin }: LinkedUses): boolean => origin.is === 'instance' || isScope(origin);
  const isOfScope =
    model.templates.directives.own().some(({ view }) => has(view.scope)) ||
    related.some(({ origin }) => isScope(origin)) ||
    model.referencesTo([symbol]).some((use) => 'role' in use && use.role === 'name');
  const isController = (): boolean =>
    model.templates.shownControllers().some(({ members }) => has(members)) ||
    model.referencesTo([symbol]).some((use) => 'role' in use) ||
    model
      .registered()
      .some(
        ({ kind, definition }) =>
          kind === 'controller' &&
          declarations.some(
            (span) =>
              span.file === definition?.file &&
              definition.start <= span.start &&
              span.end <= definition.end,
          ),
      );
  const files = new Set([...declarations, ...related.filter(isOwn)].map(({ file }) => file));
  return {
    isScope: isOfScope,
    isForLibraries: !isOfScope && related.length > 0 && related.every(isOwn) && !isController(),
    files,
    names: namesIn(model, files),
    storedAs: related.flatMap(({ wholes }) =>
      wholes.flatMap((one) => (one.how === 'stored' && one.name) || []),
    ),
  };
}

/** The registered names, and the class names, of what is declared in the files of the member. */
function namesIn(model: Model, homes: ReadonlySet<string>): string[] {
  const isHere = (one: ProjectSymbol): boolean =>
    one.kind !== 'module' &&
    [one.definition, ...one.declarations].some((span) => span && homes.has(span.file));
  const labels = [...homes].flatMap(
    (file) => model.scripts.files.get(file)?.injectables.flatMap(({ label }) => label ?? []) ?? [],
  );
  return [
    ...model
      .registered()
      .filter(isHere)
      .map(({ name }) => name),
    ...labels,
  ];
}
