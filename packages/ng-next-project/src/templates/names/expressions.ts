import { memberSymbol, symbolAt } from '../../model/member-symbol.js';
import { looksLikeAlias, similar } from '../../support/names.js';
import type { Identifier } from '../expressions/index.js';
import type { BoundTemplate } from '../scopes/bound.js';
import { filtersIn } from '../scopes/references.js';
import {
  type Assignment,
  type BoundExpression,
  definitionIn,
  type LookUp,
} from '../scopes/scope.js';
import type { Controller } from '../views/view.js';
import { creates } from './binding-references.js';
import type { Context } from './context.js';
import type { OpenScopes } from './open-scopes.js';
import { resolveRegistered, usersOf } from './registered.js';
import { assigned, type NameAnswer, ScopeNames } from './scope-names.js';
import { definitionSymbol } from './symbols.js';
import type { Untraced } from './untraced.js';
import { ALLOWED, expected, found, missing, type TemplateUse, unknown } from './use.js';

/** Routers and dialogs add these. */
const PROVIDED = /^\$(resolve|close|dismiss|router|transition\$|\$\w+)$/;

/** Resolves the filters, names and members in the expressions of one template. */
export class ExpressionUses {
  private readonly names: ScopeNames;

  constructor(
    private readonly bound: BoundTemplate,
    private readonly context: Context,
    private readonly untraced: Untraced,
    open: OpenScopes,
  ) {
    this.names = new ScopeNames(bound, context, untraced, open);
  }

  of(expression: BoundExpression): TemplateUse[] {
    const { context } = this;
    const filters = filtersIn(expression).map((node): TemplateUse => {
      const answer = context.scripts.isAllowed(`${node.name}Filter`)
        ? ALLOWED
        : resolveRegistered('filter', node.name, usersOf(this.bound.template, context), context);
      return { ...nameAt(node, expression), kind: 'filter', role: 'filter', expression, ...answer };
    });
    return [
      ...filters,
      ...expression.references.flatMap((reference) => this.ofReference({ expression, reference })),
    ];
  }

  private ofReference(site: Assignment): TemplateUse[] {
    const { expression, reference } = site;
    const { root, path } = reference;
    const lookUp = expression.scope.lookUp(root.name);
    const { definitions, passed } = lookUp;
    const answer: NameAnswer =
      definitions.length > 0
        ? found(...definitions.map((one) => definitionSymbol(one, root.name)))
        : this.names.resolve(site, passed);
    const kind = definitions.length > 0 && definitions[0].is !== 'member' ? 'local' : 'member';
    const uses: TemplateUse[] = [
      { ...nameAt(root, expression), kind, role: 'name', ...site, ...answer },
    ];
    const controllers = definitions.flatMap((one) => (one.is === 'alias' ? one.controller : []));
    const isAlias =
      controllers.length > 0 || (answer.resolution.is === 'unknown' && looksLikeAlias(root.name));
    if (!isAlias || path.length === 0) return uses;
    const [member] = path;
    const about = { kind: 'member', role: 'member', controllers, ...site } as const;
    return [
      ...uses,
      member
        ? {
            ...nameAt(member, expression),
            ...about,
            ...this.member(member.name, site, controllers, lookUp),
          }
        : {
            ...nameAt(root, expression),
            ...about,
            name: '*',
            spelling: 'indirect',
            ...expected('The name is computed at run time.'),
          },
    ];
  }

  /** A member in a template that several controllers share is missing only if they all lack it. */
  private member(
    name: string,
    site: Assignment,
    controllers: Controller[],
    { definitions, passed }: LookUp,
  ): NameAnswer {
    const { context, untraced } = this;
    const { root } = site.reference;
    const possible = passed.flatMap(({ possibleOwners }) =>
      possibleOwners.flatMap((one) => definitionIn(one, root.name) ?? []),
    );
    const having = [
      ...controllers,
      ...possible.flatMap((one) => (one.is === 'alias' ? one.controller : [])),
    ].filter(({ members }) => members.names.has(name));
    if (having.length > 0)
      return found(...having.map(({ members }) => memberSymbol(members, name)));
    if (name in {} || PROVIDED.test(name)) return expected('AngularJS or a library provides it.');
    if (site.expression.isGuess && !looksLikeAlias(root.name))
      return expected('The attribute may hold mere text.');

    const known = (): string[] => controllers.flatMap(({ members }) => [...members.names.keys()]);
    const slip = site.expression.isTarget
      ? undefined
      : this.names.slipOf(name, known, site.expression.scope.inSight());
    if (slip) return missing(slip);
    const assignments = this.assignmentsOf(name, controllers, site);
    if (assignments.length > 0) return assigned(assignments, 1);
    const isOpen = passed.some(
      ({ opening, owners }) =>
        opening?.is === 'anywhere' || owners.some((one) => one.hasHiddenAlias),
    );
    if (isOpen || controllers.length === 0 || controllers.length < definitions.length)
      return expected('The alias may stand for something that is not known.');

    const isHandedOn = (): boolean =>
      this.bound.expressions.some(({ references }) =>
        references.some((one) => one.root.name === root.name && one.path.length === 0),
      );
    const isShared =
      isHandedOn() ||
      controllers.some(({ members }) => members.isShared || context.directives.isRequired(members));
    const writes = untraced
      .writesOf(name)
      .filter(({ on }) => on === 'controller' || (on === 'object' && isShared));
    const own = writes.find(
      ({ on, span }) =>
        on === 'controller' &&
        definitions.some((one) => one.is === 'alias' && one.owner.files.has(span.file)),
    );
    if (own) return found(symbolAt('member', name, own.span));
    if (writes.length > 0) return unknown(untraced.causeAt(writes[0].span, 'the assignment'));
    const doubtful = controllers.find(({ members }) => members.doubt);
    if (!doubtful) return missing(similar(name, known()));
    const { members, label } = doubtful;
    const file = context.files.host.displayPath(this.bound.template.place.file);
    const reason = `In ${file}, ${label.replace(/^The/, 'the')} ${members.doubt}.`;
    return unknown({
      reason,
      fix: 'Declare them as fields, or assign them by name.',
      span: members.callables[0]?.declaration.span,
    });
  }

  /** The references in any template that create the member on one of the controllers. */
  private assignmentsOf(name: string, controllers: Controller[], site: Assignment): Assignment[] {
    const { context } = this;
    const isSame = ({ members }: Controller): boolean =>
      controllers.some(
        (one) =>
          one.members === members ||
          one.members.callables.some((own) => own === members.callables[0]),
      );
    const isOnIt = ({ expression, reference: { root } }: Assignment): boolean => {
      const { definitions, passed } = expression.scope.lookUp(root.name);
      if (definitions.some((one) => one.is === 'alias' && isSame(one.controller))) return true;
      // A template that nothing is seen to show may be shown here.
      return (
        root.name === site.reference.root.name &&
        passed.some(({ opening }) => opening?.is === 'anywhere')
      );
    };
    return context.bound
      .assigningMember(name)
      .filter((one) => isOnIt(one) && creates(one, 1, context));
  }
}

function nameAt(
  { name, start, end }: Identifier,
  { source }: BoundExpression,
): Pick<TemplateUse, 'name' | 'span' | 'spelling'> {
  const span = source.spanAt(start, end);
  return { name, span, spelling: span.end - span.start === name.length ? 'exact' : 'indirect' };
}
