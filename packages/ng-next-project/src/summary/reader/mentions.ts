import * as t from '@babel/types';
import { keyOf, Site } from 'ng-next-core/syntax';

// Finding a word in the text and going down to its node costs far less than walking the tree.

type Child = t.Node | null | undefined;

const TYPE_KEY = /^(type[A-Z]|returnType|superType|implements)/;
const TYPE_NODE = /^(TSInterfaceDeclaration|TSTypeAliasDeclaration|TSDeclare|TSIndexSignature)/;

function firstEndingAfter(children: Child[], offset: number): Child {
  let [low, high] = [0, children.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    // An array's holes are passed over.
    let probe = middle;
    while (probe > low && !children[probe]) probe--;
    if ((children[probe]?.end ?? 0) > offset) high = probe;
    else low = middle + 1;
  }
  return children[low];
}

/** Children are told by their ends, since a decorator may stand before its node starts. */
function childAt(site: Site, offset: number): Site | undefined {
  let found: Child;
  let foundKey = '';
  for (const key of t.VISITOR_KEYS[site.node.type] ?? []) {
    const value = (site.node as unknown as Record<string, Child | Child[]>)[key];
    const child = Array.isArray(value) ? firstEndingAfter(value, offset) : value;
    if (child && child.end! > offset && (!found || child.end! <= found.end!)) {
      found = child;
      foundKey = key;
    }
  }
  if (!found || TYPE_KEY.test(foundKey) || TYPE_NODE.test(found.type)) return undefined;
  return new Site(found, site, foundKey);
}

/** The name or string whose text starts at the offset, unless it is in a type or a comment. */
export function wordAt(program: Site, offset: number): Site | undefined {
  for (let site: Site | undefined = program; site; site = childAt(site, offset)) {
    const { type, start } = site.node;
    if (type === 'StringLiteral') return start === offset - 1 ? site : undefined;
    if (start === offset && (type === 'Identifier' || type === 'JSXIdentifier')) return site;
  }
  return undefined;
}

/** The names and strings that start with this word. */
export function* wordsIn(program: Site, code: string, name: string): Generator<Site> {
  for (let at = code.indexOf(name); at >= 0; at = code.indexOf(name, at + name.length)) {
    if (/[\w$]/.test(code.charAt(at - 1)) || /[\w$]/.test(code.charAt(at + name.length))) continue;
    const site = wordAt(program, at);
    if (site) yield site;
  }
}

/** The identifiers with this name, as variables or as keys. */
export function* mentionsOf(program: Site, code: string, name: string): Generator<Site> {
  for (const site of wordsIn(program, code, name)) if (!site.is('StringLiteral')) yield site;
}

/** The identifier reads a variable. */
export function isReference({ node, parent }: Site): boolean {
  const holder = parent!.node;
  if (holder.type === 'ExportSpecifier') {
    const { exportKind, source } = parent!.parent!.node as t.ExportNamedDeclaration;
    return !source && exportKind !== 'type' && holder.exportKind !== 'type';
  }
  if (holder.type === 'TSQualifiedName') return holder.left === node;
  return t.isReferenced(node, holder, parent!.parent?.node);
}

/** The call of `name(…)` or `x.name(…)`, given the name. */
export function callOf(name: Site): Site | undefined {
  const callee = name.key === 'property' ? name.parent! : name;
  return callee.key === 'callee' ? callee.parent : undefined;
}

/** What `list.push(…)` or `list = …` puts into the list. */
export function addedTo(list: Site): Site[] | undefined {
  const holder = list.parent!;
  if (list.key === 'left' && holder.is('AssignmentExpression')) return [holder.get('right')!];
  const isAdding = list.key === 'object' && /^(push|unshift)$/.test(keyOf(holder.node) ?? '');
  if (!isAdding) return undefined;
  if (holder.key === 'callee') return holder.parent!.list('arguments');
  // `list.push.apply(list, more)`
  return holder.parent!.parent?.list('arguments').slice(1);
}
