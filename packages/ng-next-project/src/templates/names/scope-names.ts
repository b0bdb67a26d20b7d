import { symbolAt } from '../../model/member-symbol.js';
import { looksLikeAlias, misspelt, similar } from '../../support/names.js';
import type { BoundTemplate } from '../scopes/bound.js';
import { REPEAT_FLAGS } from '../scopes/element-scopes.js';
import { type Assignment, type Definition, definitionIn, type Scope } from '../scopes/scope.js';
import { creates } from './binding-references.js';
import type { Context } from './context.js';
import type { OpenScopes } from './open-scopes.js';
import { Slips } from './slips.js';
import { definitionSymbol } from './symbols.js';
import type { Untraced } from './untraced.js';
import { ALLOWED, type Answer, expected, found, missing, type UseOf } from './use.js';

export type NameAnswer = Answer & Pick<UseOf<'name'>, 'alias' | 'assignedBy'>;

const PROVIDED = expected('AngularJS, a library or the caller of a callback provides it.');

/** The symbol that the first of the assignments declares. */
export function assigned(assignments: Assignment[], depth: number): NameAnswer {
  const spans = assignments.map(({ expression, reference }) => {
    const { start, end } = [reference.root, ...reference.path][depth]!;
    return expression.source.spanAt(start, end);
  });
  const { root, path } = assignments[0].reference;
  const symbol = symbolAt('member', [root, ...path][depth]!.name, spans[0]);
  return { ...found({ ...symbol, declarations: spans }), assignedBy: assignments };
}

/** Resolves the names that the expressions of one template look up on their scopes. */
export class ScopeNames {
  private counted?: Slips;

  constructor(
    private readonly bound: BoundTemplate,
    private readonly context: Context,
    private readonly untraced: Untraced,
    private readonly open: OpenScopes,
  ) {}

  /** For a name that nothing defines. `scopes` are all that it sees. */
  resolve(site: Assignment, scopes: Scope[]): NameAnswer {
    const { expression, reference } = site;
    const { name } = reference.root;
    const { context } = this;
    if (name in {}) return PROVIDED;
    const aliases = scopes.flatMap(({ owners }) =>
      owners.flatMap((owner) => [...owner.aliases.keys()]),
    );
    const isAlias = looksLikeAlias(name) || misspelt(name, aliases) !== undefined;
    if (mayBeLocal(site, isAlias, scopes)) return PROVIDED;
    if (context.scripts.isAllowed(name)) return ALLOWED;
    const possible = scopes.flatMap(({ possibleOwners }) =>
      possibleOwners.flatMap((one) => definitionIn(one, name) ?? []),
    );
    if (possible.some((one) => mayBeMeant(one, site)))
      return found(...possible.map((one) => definitionSymbol(one, name)));

    const names = (): string[] => scopes.flatMap((scope) => scope.names());
    const slip = expression.isTarget ? undefined : this.slipOf(name, names, scopes);
    const holderOf = (key = ''): string | undefined =>
      aliases.find((alias) =>
        expression.scope.controllersNamed(alias).some(({ members }) => members.names.has(key)),
      );
    const holder = isAlias ? holderOf(reference.path[0]?.name) : undefined;
    if (!slip) {
      const assignments = this.assignmentsOf(name, scopes);
      if (assignments.length > 0) return assigned(assignments, 0);
      if (this.isForServer(site, scopes)) return expected('A server may fill it in.');
      const doubt = this.open.doubtOf(reference, scopes);
      const isOfOwnScope = doubt && !doubt.isExpected && !scopes.some(({ opening }) => opening);
      if (doubt && !(holder && isOfOwnScope)) return doubt;
    }
    const alias = isAlias ? (holder ?? misspelt(name, aliases) ?? aliases[0]) : undefined;
    if (alias) return { ...missing(alias), alias };
    return missing(
      holderOf(name)
        ? `${holderOf(name)}.${name}`
        : (slip ?? similar(name, [...names(), '$event'])),
    );
  }

  /**
   * What a name was meant to be, if no code around it knows it and it is a letter away from another.
   * That is a fault even in a model, which AngularJS would create, and where there is doubt.
   */
  slipOf(name: string, known: () => Iterable<string>, scopes: Scope[]): string | undefined {
    const meant = (this.counted ??= new Slips(this.bound)).meantBy(name, known);
    if (!meant) return undefined;
    const { scripts } = this.context;
    const owners = scopes.some(({ opening }) => opening?.is === 'anywhere')
      ? this.untraced.allOwners()
      : scopes.flatMap((scope) => scope.owners);
    const isKnown =
      owners.some(
        ({ files, scope, controller }) =>
          scope.names.has(name) ||
          controller?.members.names.has(name) ||
          [...files].some((file) => scripts.files.get(file)?.views.membersRead.has(name)),
      ) || this.untraced.writesOf(name).some(({ on }) => on !== 'object');
    return isKnown ? undefined : meant;
  }

  /** The references that create the name on one of the scopes, the outermost first. */
  private assignmentsOf(name: string, scopes: Scope[]): Assignment[] {
    const { context } = this;
    // `vm.user = …` would hide that the alias is wrong.
    const isOwn = (one: Assignment): boolean =>
      (!looksLikeAlias(name) || one.reference.path.length === 0) && creates(one, 0, context);
    const own = scopes
      .toReversed()
      .flatMap(({ assignments }) => assignments.get(name)?.filter(isOwn) ?? []);
    if (own.length > 0) return own;
    const places = new Set(scopes.flatMap(({ owners }) => owners.map(({ place }) => place)));
    return context.bound.mentioning(name).flatMap(({ template, root, assignments }) => {
      // The template of a directive without a scope of its own assigns to the scope around it.
      const isShared = context.views
        .showing(template)
        .some(
          ({ shown, place }) => shown.by === 'directive' && !shown.isIsolate && places.has(place),
        );
      const upward = assignments.flatMap((one) => assignedUpward(one, name) ?? []);
      return [...upward, ...(isShared ? (root.assignments.get(name)?.filter(isOwn) ?? []) : [])];
    });
  }

  /** A server may fill in `{{title}}` before it sends the page. */
  private isForServer({ expression, reference }: Assignment, scopes: Scope[]): boolean {
    return (
      this.bound.template.isPage &&
      expression.use === 'interpolation' &&
      reference.path.length === 0 &&
      scopes.every(({ owners }) => owners.every(({ controller }) => !controller))
    );
  }
}

function mayBeMeant(definition: Definition, { reference: { path } }: Assignment): boolean {
  if (definition.is !== 'alias' || !path[0]) return true;
  const { names, doubt } = definition.controller.members;
  return names.has(path[0].name) || doubt !== undefined;
}

/** A name with `$` is AngularJS's or a library's, and a callback is called with locals. */
function mayBeLocal(
  { expression, reference }: Assignment,
  isAlias: boolean,
  scopes: Scope[],
): boolean {
  const {
    root: { name },
    path,
    access,
  } = reference;
  if (expression.isGuess) return !isAlias || !path[0];
  const isArgument = expression.binding?.mode === '&' && (access !== 'call' || path.length > 0);
  const isOfLoop =
    (name === '$index' || REPEAT_FLAGS.includes(name)) && !scopes.some(({ opening }) => opening);
  const isJudged = isOfLoop || misspelt(name, ['$event', '$index'], 1) !== undefined;
  return !isAlias && ((name[0] === '$' && !isJudged) || isArgument);
}

/** For `$parent.name = …` and `$root.name = …`, the same without those steps. */
function assignedUpward(
  { expression, reference }: Assignment,
  name: string,
): Assignment | undefined {
  const { root, path, access } = reference;
  if (root.name[0] !== '$' || (access !== 'model' && access !== 'write')) return undefined;
  const steps = [root, ...path];
  const depth = steps.findIndex((step) => !/^\$(parent|root)$/.test(step?.name ?? ''));
  return depth > 0 && steps[depth]?.name === name
    ? { expression, reference: { access, root: steps[depth], path: steps.slice(depth + 1) } }
    : undefined;
}
