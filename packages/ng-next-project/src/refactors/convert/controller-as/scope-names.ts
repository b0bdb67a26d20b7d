import { addTo } from 'ng-next-core';
import type { Span } from '../../../support/span.js';
import { childrenOf, type Expression } from '../../../templates/expressions/index.js';
import type { Reference } from '../../../templates/scopes/references.js';
import { type BoundExpression, definitionIn, type Scope } from '../../../templates/scopes/scope.js';
import type { ScopeOwner } from '../../../templates/views/view.js';
import { Obstacle } from '../obstacle.js';
import type { Survey } from '../project/survey.js';
import { isBelow, isOf, isOpen } from './scope-tree.js';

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

/** What the project's markup does with the names on scopes. */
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
          !(isAssigned && mayBeChild(scope, passed, owners)) &&
          !passed.some((one) => mayHide(one, [name, alias], owners)) &&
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
}

/** On a child scope, assigning a plain name makes a new one and leaves the owner's as it is. */
function mayBeChild(
  scope: Scope,
  passed: readonly Scope[],
  owners: readonly ScopeOwner[],
): boolean {
  return (
    !isOf(scope.real, owners) ||
    passed.some(({ opening, possibleOwners }) => opening || possibleOwners.length > 0)
  );
}

/** Whether a scope on the way may have one of the names, or has a controller that may get the alias. */
function mayHide(scope: Scope, names: string[], owners: readonly ScopeOwner[]): boolean {
  const mayGetAlias = (owner: ScopeOwner): boolean =>
    owner.controller !== undefined &&
    owner.aliases.size === 0 &&
    owner.scope.names.size > 0 &&
    !owners.includes(owner);
  return (
    scope.owners.some(mayGetAlias) ||
    scope.possibleOwners.some((owner) => names.some((name) => definitionIn(owner, name)))
  );
}
