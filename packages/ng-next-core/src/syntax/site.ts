import * as t from '@babel/types';

type NodeOf<Type> = Extract<t.Node, { type: Type }>;
type Children = Record<string, t.Node | (t.Node | null)[] | null | undefined>;

/** A chain of these is as deep as it is long. */
const LINKS: ReadonlySet<string> = new Set([
  'CallExpression',
  'OptionalCallExpression',
  'MemberExpression',
  'OptionalMemberExpression',
  'BinaryExpression',
  'LogicalExpression',
]);

/**
 * A node and the way to it. Far cheaper than a Babel path, and it needs nothing but a parsed
 * file. One node may have many sites, so maps are keyed by node.
 */
export class Site<Node extends t.Node = t.Node> {
  /** For a link of a chain, once it is known: what holds the whole chain. */
  private holder: Site | undefined;

  constructor(
    readonly node: Node,
    readonly parent: Site | undefined,
    readonly key: string,
  ) {}

  is<Type extends t.Node['type']>(...types: Type[]): this is Site<NodeOf<Type>> {
    return types.includes(this.node.type as Type);
  }

  get(key: string): Site | undefined {
    const child = (this.node as unknown as Children)[key] as t.Node | null | undefined;
    return child ? new Site(child, this, key) : undefined;
  }

  list(key: string): Site[] {
    const children = (this.node as unknown as Children)[key] as (t.Node | null)[] | undefined;
    const sites: Site[] = [];
    if (!children) return sites;
    for (const child of children) if (child) sites.push(new Site(child, this, key));
    return sites;
  }

  children(): Site[] {
    return (t.VISITOR_KEYS[this.node.type] ?? []).flatMap((key) =>
      Array.isArray((this.node as unknown as Children)[key])
        ? this.list(key)
        : (this.get(key) ?? []),
    );
  }

  /** The nearest ancestor that passes the test. */
  above(test: (site: Site) => boolean): Site | undefined {
    let site = this.parent;
    while (site && !test(site)) site = site.parent;
    return site;
  }

  /** The same for a test that no call, member or operator can pass, however long their chain is. */
  aboveChains(test: (site: Site) => boolean): Site | undefined {
    let site = this.pastChain();
    while (site && !test(site)) site = site.pastChain();
    return site;
  }

  /** The nearest ancestor that is no call, member or operator. */
  pastChain(): Site | undefined {
    let holder = this.parent;
    while (holder && LINKS.has(holder.node.type)) holder = holder.holder ?? holder.parent;
    for (let link = this.parent; link && link !== holder && !link.holder; link = link.parent)
      link.holder = holder;
    return holder;
  }
}
