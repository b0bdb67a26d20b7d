import { looksLikeAlias } from '../../support/names.js';
import type { Reference } from '../scopes/references.js';
import { definitionIn, type Opening, type Scope } from '../scopes/scope.js';
import { hasTemplate } from '../views/view.js';
import type { Context } from './context.js';
import type { Untraced } from './untraced.js';
import { type Answer, expected, unknown } from './use.js';

export const GLOBAL =
  /^(Array|Date|Infinity|JSON|Math|NaN|Number|Object|String|console|document|isNaN|parse(Int|Float)|window)$/;
const UNTIED = expected('The template is tied to no controller, component or route.');

/** Says whether a name that no scope in sight defines may be there all the same. */
export class OpenScopes {
  constructor(
    private readonly context: Context,
    private readonly untraced: Untraced,
  ) {}

  /** `scopes` are all that the reference sees. Nothing means that the name is missing. */
  doubtOf(reference: Reference, scopes: Scope[]): Answer | undefined {
    const { name } = reference.root;
    const { untraced, context } = this;
    const isOwned = scopes.some(
      (scope) =>
        scope !== context.outer.root &&
        scope.owners.some((one) => one.controller && !one.sharesScope),
    );
    const openings = scopes.flatMap(({ opening }) => opening ?? []);
    if (openings.some(({ is }) => is === 'unreadable'))
      return expected('The markup around it cannot be read.');
    if (!isOwned && openings.some(({ is }) => is === 'anywhere')) return UNTIED;

    const owners = scopes.flatMap((scope) => scope.owners);
    const isShared =
      owners.some(({ scope }) => scope.isShared) || openings.some(({ is }) => is !== 'element');
    const write = untraced.writesOf(name).find(({ on, span }) => {
      if (on === 'expression') return owners.some(({ files }) => files.has(span.file));
      return (
        on === 'any-scope' ||
        (on === 'scope' && isShared && !context.scripts.files.get(span.file)?.isLibrary)
      );
    });
    if (write) return unknown(untraced.causeAt(write.span, 'the assignment'));
    for (const opening of openings) {
      const answer = this.ofOpening(opening, reference, scopes);
      if (answer) return answer;
    }
    const doubtful = owners.find(({ scope }) => scope.doubt);
    if (!doubtful) return undefined;
    const { place: span, scope } = doubtful;
    const whose =
      span.file === context.files.host.root
        ? 'The root scope'
        : `The scope at ${context.files.host.displayPlace(span)}`;
    return unknown({
      reason: `${whose} ${scope.doubt}.`,
      fix: 'Assign them to the scope by name.',
      span,
    });
  }

  private ofOpening(opening: Opening, reference: Reference, scopes: Scope[]): Answer | undefined {
    if (opening.is === 'element') return this.ofElement(opening, reference);
    return opening.is === 'unseen-page'
      ? this.ofUnseenPage(reference)
      : this.ofAnywhere(reference, scopes);
  }

  private ofElement(
    opening: Extract<Opening, { is: 'element' }>,
    { root: { name } }: Reference,
  ): Answer | undefined {
    const { untraced, context } = this;
    const { element, directives } = opening;
    // `rows="row of list"` or `as="row"` may name what a directive puts on a scope.
    const isNamed =
      !looksLikeAlias(name) &&
      element.attributes.some(
        (attribute) =>
          !attribute.name.lower.startsWith('ng-') &&
          attribute.value.text.split(/[^\w$.]+/).includes(name),
      );
    for (const { view, options, isLibrary, place } of directives) {
      // Wherever its definition is, nothing else in sight uses that code.
      const isFree = (): boolean =>
        untraced.writesOf(name).some(({ on }) => on === 'scope') ||
        untraced.freeOwners().some((one) => definitionIn(one, name));
      if (options.isOpen && !isLibrary && !looksLikeAlias(name) && (isNamed || isFree()))
        return unknown(untraced.causeAt(place, 'the directive'));
      if (!isLibrary && options.get('transclude') && !hasTemplate(view) && !looksLikeAlias(name))
        return expected('A directive transcludes it by hand.');
      for (const file of view.files) {
        const assignsByName = context.scripts.files.get(file)?.views.assignsByName;
        const span =
          untraced
            .childScopesIn(file)
            .find(
              ({ members }) =>
                members.names.has(name) || (members.doubt && !isLibrary && !looksLikeAlias(name)),
            )?.place ??
          untraced.writesOf(name).find(({ on, span }) => on === 'scope' && span.file === file)
            ?.span ??
          (isNamed && assignsByName ? place : undefined);
        if (span) return { ...unknown(untraced.causeAt(span, 'the directive')), isExpected: true };
      }
    }
    for (const one of opening.unknown) {
      const library = context.registered.unreadLibraryWith(one);
      const isElement = one === element.name.normalized;
      // What the project registers under a computed name has been read, and adds no name of its own.
      const causes = context.registered
        .causesOf('directive', one, isElement ? 'E' : 'A')
        .filter(
          ({ span }) =>
            !context.directives.computed().some((own) => own.place === span && !own.isManual),
        );
      if (
        causes.length === 0 ||
        (!isElement &&
          context.scripts.running.some(
            ({ views, isLibrary }) => !isLibrary && views.attributesRead.has(one),
          ))
      )
        continue;
      // A library's component may show its content with its own scope.
      const mayGive = library
        ? isNamed || library.fillsScopes
        : name === '$ctrl'
          ? isElement
          : !looksLikeAlias(name);
      if (mayGive) return unknown(...causes);
    }
    return undefined;
  }

  /** The page may have any controller that nothing else uses, under any alias. */
  private ofUnseenPage({ root: { name }, path: [member] }: Reference): Answer | undefined {
    const { untraced } = this;
    const owner = untraced
      .freeOwners()
      .find(
        (one) =>
          definitionIn(one, name) ??
          (member && one.aliases.size === 0 && one.controller?.members.names.has(member.name)),
      );
    const init = untraced
      .serverDirectives()
      .find(({ kind, text }) => kind === 'init' && text.split(/[^\w$]+/).includes(name));
    const place = (owner ?? init)?.place;
    return (
      place && unknown(untraced.causeAt(place, 'a page that was not read, by way of the code'))
    );
  }

  /** What is around the template is not known, so any scope of the project may be. */
  private ofAnywhere(reference: Reference, scopes: Scope[]): Answer | undefined {
    const { name } = reference.root;
    const { untraced, context } = this;
    const seen = new Set(scopes);
    const hasIt = (scope: Scope): boolean =>
      !seen.has(scope) &&
      (scope.locals.has(name) ||
        scope.assignments.has(name) ||
        scope.owners.some((one) => definitionIn(one, name)));
    // A forgotten alias, or a global, is likelier than a name that some file computes.
    const isExplained =
      GLOBAL.test(name) ||
      scopes.some(({ owners }) =>
        owners.some(({ controller }) => controller?.members.names.has(name)),
      );
    const place =
      untraced.allOwners().find((one) => definitionIn(one, name))?.place ??
      context.scripts.running
        .flatMap(({ file, isLibrary }) =>
          untraced
            .childScopesIn(file)
            .filter(
              ({ members }) =>
                members.names.has(name) || (members.doubt && !isLibrary && !isExplained),
            ),
        )
        .at(0)?.place ??
      untraced.writesOf(name).find(({ on }) => on === 'scope')?.span ??
      context.bound
        .mentioning(name)
        .find(
          ({ elements, root }) =>
            !seen.has(root) && elements.some(({ scope }) => hasIt(scope.real) || hasIt(scope)),
        )?.template.place;
    if (!place) return this.ofUnseenPage(reference);
    const reason =
      'Nothing shows which scope is around their template, and other scopes of the project have them.';
    return unknown({
      reason,
      fix: 'Pass them in by a binding, or list them with --allow.',
      span: place,
    });
  }
}
