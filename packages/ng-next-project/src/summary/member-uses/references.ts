import * as t from '@babel/types';
import { addTo } from 'ng-next-core';
import { type Binding, isFunction, type Scopes, Site } from 'ng-next-core/syntax';

const NAMES_ONLY: ReadonlySet<string> = new Set(
  'label imported exported meta typeName parameters qualifier'.split(' '),
);

/** False for a name that is no variable, and for the commonest nodes that hold none. */
function mayMention({ type }: t.Node, holder: t.Node, key: string): boolean {
  if (type !== 'Identifier' && type !== 'JSXIdentifier')
    return type !== 'StringLiteral' && type !== 'NumericLiteral' && type !== 'BooleanLiteral';
  if (key === 'key' || key === 'property')
    return (holder as { computed?: boolean }).computed === true;
  if (holder.type === 'TSQualifiedName') return key === 'left';
  return holder.type !== 'PrivateName' && holder.type !== 'JSXAttribute' && !NAMES_ONLY.has(key);
}

/** Whether the identifier is where its variable is declared. */
export function declares(site: Site): boolean {
  return site.key === 'id' || site.key === 'params' || site.parent!.is('TSParameterProperty');
}

/** Where one file mentions each variable, `this` and `arguments`. One walk finds them all. */
export class References {
  private readonly byName = new Map<string, Site[]>();
  private readonly byBinding = new Map<string, Map<t.Node | undefined, Site[]>>();
  private readonly selves = new Map<t.Node | undefined, Site[]>();
  private readonly argumentLists = new Map<t.Node | undefined, Site[]>();
  readonly calls: Site[] = [];

  constructor(
    program: Site,
    readonly scopes: Scopes,
  ) {
    // A stack, as a chain of calls may be longer than a recursion could follow.
    const sites = [program];
    const owners: (t.Node | undefined)[] = [undefined];
    for (let site = sites.pop(); site; site = sites.pop()) {
      const outerOwner = owners.pop();
      const owner = ownsThis(site) ? site.node : outerOwner;
      this.note(site, owner);
      const children = site.node as unknown as Record<string, t.Node | (t.Node | null)[] | null>;
      const keys = t.VISITOR_KEYS[site.node.type] ?? [];
      for (let index = keys.length - 1; index >= 0; index--) {
        const key = keys[index];
        const child = children[key];
        if (!child) continue;
        const isList = Array.isArray(child);
        for (let at = isList ? child.length - 1 : 0; at >= 0; at--) {
          const node = isList ? child[at] : child;
          if (!node || !mayMention(node, site.node, key)) continue;
          sites.push(new Site(node, site, key));
          owners.push(owner);
        }
      }
    }
  }

  /** Every variable of that name, in any scope, with its declarations. */
  named(name: string): readonly Site[] {
    return this.byName.get(name) ?? [];
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  /** The mentions of one variable, or without a binding of a global. Declarations are left out. */
  to(name: string, binding: Binding | undefined): readonly Site[] {
    let groups = this.byBinding.get(name);
    if (!groups) {
      this.byBinding.set(name, (groups = new Map()));
      for (const site of this.named(name)) {
        if (!declares(site)) addTo(groups, this.scopes.lookUp(name, site)?.site.node, site);
      }
    }
    return (groups.get(binding?.site.node) ?? []).filter(({ node }) => node !== binding?.site.node);
  }

  /** The other mentions of the variable that an identifier names. */
  like(identifier: Site): readonly Site[] {
    const { name } = identifier.node as t.Identifier;
    // The name of a function declaration belongs to the scope around it.
    const from = identifier.parent!.is('FunctionDeclaration') && identifier.key === 'id';
    const binding = this.scopes.lookUp(name, from ? identifier.parent! : identifier);
    return this.to(name, binding).filter(({ node }) => node !== identifier.node);
  }

  /** The `this` that a function or a class's member has of its own, in arrows too. */
  thisIn(owner: Site): readonly Site[] {
    return this.selves.get(owner.node) ?? [];
  }

  /** The same for `arguments`, `new.target` and `super`. */
  argumentsIn(owner: Site): readonly Site[] {
    return this.argumentLists.get(owner.node) ?? [];
  }

  private note(site: Site, owner: t.Node | undefined): void {
    const { node } = site;
    switch (node.type) {
      case 'ThisExpression':
        return addTo(this.selves, owner, site);
      case 'CallExpression':
        return void this.calls.push(site);
      case 'Super':
      case 'MetaProperty':
        return addTo(this.argumentLists, owner, site);
      case 'Identifier':
      case 'JSXIdentifier':
        if (node.name === 'arguments') addTo(this.argumentLists, owner, site);
        else addTo(this.byName, node.name, site);
    }
  }
}

function ownsThis(site: Site): boolean {
  return isFunction(site)
    ? site.node.type !== 'ArrowFunctionExpression'
    : site.parent?.node.type === 'ClassBody';
}
