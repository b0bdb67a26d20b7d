import type { Template } from '../markup/template.js';
import type { BoundExpression as Bound, Scope } from '../scopes/scope.js';
import type { TemplateModel } from '../template-model.js';
import type { BoundExpression, LinkedTemplate, TemplateScope, Variable } from './bound.js';

const MOST_CHAINS = 20;

/** Types go by one chain of scopes at a time, so a template is linked once for each that shows it. */
export function linkedTemplates(model: TemplateModel): LinkedTemplate[] {
  const chainsOf = (template: Template, trail: Template[]): Chain[] => {
    if (trail.includes(template) || trail.length > MOST_CHAINS) return [];
    const { root } = model.bound.of(template);
    const outer = [
      ...model.views.showing(template).map((view) => new Chain(model.outer.ofView(view)).top),
      ...model.bound
        .includersOf(template)
        .slice(0, MOST_CHAINS)
        .flatMap(({ template: host, scope }) =>
          (known.get(host) ?? chainsOf(host, [...trail, template])).map((chain) =>
            chain.scope(scope),
          ),
        ),
    ];
    if (outer.length === 0 || model.views.loadedOtherwise.has(template)) outer.push(NO_SCOPE);
    known.set(
      template,
      outer.slice(0, MOST_CHAINS).map((parent) => new Chain(root, parent)),
    );
    return known.get(template)!;
  };
  const known = new Map<Template, Chain[]>();
  return model.templates().flatMap(({ template, expressions }) => {
    const sure = expressions.filter(({ isGuess, isTarget }) => !isGuess && !isTarget);
    return (known.get(template) ?? chainsOf(template, [])).map((chain) => ({
      expressions: sure.map((one) => chain.expression(one)),
    }));
  });
}

const NO_SCOPE: TemplateScope = { variables: new Map(), owners: [] };

/** The scopes of one template from `root` down, below one given parent. */
class Chain {
  private readonly scopes = new Map<Scope, TemplateScope>();
  private readonly expressions = new Map<Bound, BoundExpression>();

  constructor(
    private readonly root: Scope,
    private readonly parent?: TemplateScope,
  ) {}

  get top(): TemplateScope {
    return this.scope(this.root);
  }

  expression(bound: Bound): BoundExpression {
    // Its scope may hold the alias of this very expression.
    const scope = this.scope(bound.scope);
    if (!this.expressions.has(bound)) this.expressions.set(bound, { ...bound, scope });
    return this.expressions.get(bound)!;
  }

  scope(scope: Scope): TemplateScope {
    if (this.scopes.has(scope)) return this.scopes.get(scope)!;
    const parent = scope === this.root ? this.parent : this.scope(scope.parents()[0]);
    const variables = new Map<string, Variable>();
    const owners = scope.owners.map(({ controller, aliases, scope: { names } }) => {
      const declaration = controller?.members.callables[0]?.declaration;
      for (const alias of aliases.keys()) variables.set(alias, { kind: 'controller', declaration });
      return { names, declaration };
    });
    this.scopes.set(scope, { parent, variables, owners });
    for (const [name, { type, collection }] of scope.locals)
      variables.set(name, {
        kind: type,
        collection: collection && this.expression(collection),
      } as Variable);
    return this.scopes.get(scope)!;
  }
}
