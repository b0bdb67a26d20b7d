import { addTo } from 'ng-next-core';
import { keyOfCallable } from '../../../model/member-uses.js';
import type { Span } from '../../../support/span.js';
import { childrenOf, type Expression } from '../../../templates/expressions/index.js';
import type { Reference } from '../../../templates/scopes/references.js';
import type { BoundExpression, Scope } from '../../../templates/scopes/scope.js';
import type { ScopeOwner } from '../../../templates/views/view.js';
import { Obstacle } from '../obstacle.js';
import type { Survey } from '../project/survey.js';
import { hasWord } from '../project/usages.js';

interface Mention {
  expression: BoundExpression;
  reference: Reference;
}

const spanOf = ({ expression, reference: { root } }: Mention): Span =>
  expression.source.spanAt(root.start, root.end);

function isShorthand(node: Expression, root: Expression): boolean {
  const isIt =
    node.type === 'Object' &&
    node.properties.some(({ key, value }) => key === value && value === root);
  return isIt || childrenOf(node).some((child) => isShorthand(child, root));
}

/** What the project's markup and other scripts do with the names on scopes. */
export class ScopeNames {
  private readonly mentions = new Map<string, Mention[]>();

  constructor(private readonly survey: Survey) {
    for (const expression of survey.templates.expressions()) {
      for (const reference of expression.references) {
        const { root, path } = reference;
        const isFar = /^\$(parent|root)$/.test(root.name);
        const names = isFar ? path.map((part) => part?.name ?? '*') : [root.name];
        for (const name of names) addTo(this.mentions, name, { expression, reference });
      }
    }
  }

  /** Throws an `Obstacle` if giving the owners the alias would hide another, or miss some markup. */
  checkAlias(alias: string, owners: readonly ScopeOwner[]): void {
    const { templates } = this.survey;
    for (const mention of this.mentions.get(alias) ?? []) {
      const { definitions, passed } = mention.expression.scope.lookUp(alias);
      const isOurs = definitions.some((one) => one.is === 'alias' && owners.includes(one.owner));
      if (!isOurs && passed.some((scope) => isOf(scope, owners)))
        throw new Obstacle('alias-taken', spanOf(mention), alias);
    }
    for (const { template, faults, elements } of templates.templates()) {
      const isUnder = elements.some(({ scope }) => isBelow(scope, owners));
      if (isUnder && faults.length > 0) throw new Obstacle('unread-markup', faults[0].span);
      if (isUnder && template.source.text.includes('\uFFFC'))
        throw new Obstacle('unread-markup', template.place);
    }
  }

  /** The places in markup that get the alias before the name. Throws an `Obstacle` if any use is in doubt. */
  placesOf(name: string, alias: string, owners: readonly ScopeOwner[]): Span[] {
    this.checkAttributes(name, owners);
    return [...(this.mentions.get(name) ?? []), ...(this.mentions.get('*') ?? [])].flatMap(
      (mention) => {
        const { expression, reference } = mention;
        const { scope } = expression;
        const span = spanOf(mention);
        const doubt = new Obstacle('unknown-use', span, name);
        if (reference.root.name !== name) {
          if (isBelow(scope, owners) || isOpen(scope.inSight())) throw doubt;
          return [];
        }
        const { definitions, passed } = scope.lookUp(name);
        const ours = definitions.filter((one) => one.is === 'member' && owners.includes(one.owner));
        // Below the owner, a scope that has the name may still read the owner's first.
        const isHiding = definitions.some((one) => one.is !== 'local') && isBelow(scope, owners);
        if (ours.length === 0) {
          if (isHiding || (definitions.length === 0 && isOpen(passed))) throw doubt;
          return [];
        }
        const isAssigned = reference.path.length === 0 && /^(write|model)$/.test(reference.access);
        const isPlain =
          ours.length === definitions.length &&
          !expression.isGuess &&
          !expression.isTarget &&
          !(isAssigned && !isOf(scope.real, owners)) &&
          !passed.some(
            (one) =>
              one.possibleOwners.length > 0 ||
              one.owners.some((owner) => owner.controller && !owners.includes(owner)),
          ) &&
          scope
            .lookUp(alias)
            .definitions.every((one) => one.is === 'alias' && owners.includes(one.owner)) &&
          span.end - span.start === name.length &&
          expression.source.text[reference.root.start - 1] !== "'" &&
          !expression.program.statements.some((node) => isShorthand(node, reference.root));
        if (!isPlain) throw doubt;
        return span;
      },
    );
  }

  /** Throws an `Obstacle` if code outside `own` may use the name on this scope, or on one around it. */
  checkScripts(name: string, own: Span, owners: readonly ScopeOwner[]): void {
    const { traces, unparsed } = this.survey;
    const { related, placed } = this.codeAround(owners);
    const holds = (outer: Span, { file, start }: Span): boolean =>
      outer.file === file && outer.start <= start && start < outer.end;
    const mayReach = (span: Span): boolean =>
      !holds(own, span) &&
      (related.some((one) => holds(one, span)) || !placed.some((one) => holds(one, span)));
    for (const { held, expressions } of traces.values()) {
      const isFar = (on: unknown): boolean =>
        typeof on === 'string' && /^\$(parent|root|rootScope)$/.test(on);
      const site =
        held
          .get(name)
          ?.find(
            ({ on, span }) =>
              isFar(on) || (typeof on === 'string' && /scope$/i.test(on) && mayReach(span)),
          ) ?? expressions.find(({ text, span }) => hasWord(text, name) && mayReach(span));
      if (site) throw new Obstacle('unknown-use', site.span, name);
    }
    for (const [file, text] of unparsed)
      if (hasWord(text, name))
        throw new Obstacle('unknown-use', { ...own, file, line: 1, column: 1 }, name);
  }

  /** An attribute that nothing is known to read may be an expression of some library's. */
  private checkAttributes(name: string, owners: readonly ScopeOwner[]): void {
    for (const {
      scope,
      directives,
      unclaimed,
      element,
      expressions,
    } of this.survey.templates.elements()) {
      const given =
        directives.length > 0
          ? element.attributes
          : unclaimed.filter((one) => !PLAIN_ATTRIBUTE.test(one.name.lower));
      for (const { value } of given) {
        const isRead = expressions.some(({ source }) => source === value);
        if (
          !isRead &&
          hasWord(value.text, name) &&
          !PLAIN_ATTRIBUTE.test(
            element.attributes.find((one) => one.value === value)!.name.lower,
          ) &&
          isBelow(scope, owners)
        )
          throw new Obstacle('unknown-use', value.spanAt(0), name);
      }
    }
  }

  /** The code of all controllers and directives whose place is known, and of those above or below the owners. */
  private codeAround(owners: readonly ScopeOwner[]): { placed: Span[]; related: Span[] } {
    const { templates, owners: all } = this.survey;
    const codeOf = ({ controller }: ScopeOwner): Span[] =>
      (controller?.members.callables ?? []).map((one) => one.declaration.span);
    const linksOf = ({
      links,
    }: {
      links: readonly ({ declaration: { span: Span } } | undefined)[];
    }): Span[] => links.flatMap((link) => link?.declaration.span ?? []);
    const below = templates.elements().filter(({ scope }) => isBelow(scope, owners));
    const scopes = new Set(below.flatMap(({ scope }) => scope.inSight()));
    const keys = new Set(
      owners.flatMap(({ controller }) => controller!.members.callables.map(keyOfCallable)),
    );
    return {
      placed: [
        ...[...all].flatMap(([key, some]) => (keys.has(key) ? [] : some.flatMap(codeOf))),
        ...templates.directives.own().flatMap(linksOf),
      ],
      related: [
        ...[...scopes]
          .flatMap((scope) => [...scope.owners, ...scope.possibleOwners])
          .flatMap(codeOf),
        ...below
          .flatMap(({ directives }) => directives)
          .filter(({ scope }) => scope !== 'isolate')
          .flatMap((one) => [...linksOf(one), ...codeOf(one.view)]),
      ],
    };
  }
}

const PLAIN_ATTRIBUTE =
  /^(class|id|for|name|type|href|src|title|alt|placeholder|value|role|style|target|rel|aria-.*|ui-view|ng-controller)$/;

function isOf(scope: Scope, owners: readonly ScopeOwner[]): boolean {
  return scope.owners.some((owner) => owners.includes(owner));
}

function isBelow(scope: Scope, owners: readonly ScopeOwner[]): boolean {
  return scope.inSight().some((one) => isOf(one, owners));
}

/** Markup that nothing is seen to show may be shown anywhere. */
function isOpen(scopes: readonly Scope[]): boolean {
  return scopes.some(({ opening }) => opening?.is === 'anywhere' || opening?.is === 'unreadable');
}
