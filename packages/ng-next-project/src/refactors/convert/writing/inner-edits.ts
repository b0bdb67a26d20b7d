import type * as t from '@babel/types';
import { type Site, sitesIn, unwrap } from 'ng-next-core/syntax';
import type { Layout, Reference } from '../layout/layout.js';
import { accessor } from '../layout/names.js';
import { aliasesOfThis } from '../reading/body.js';
import type { Closure } from '../reading/closure.js';
import type { Script } from '../reading/script.js';
import type { Edit } from '../../../support/edits.js';
import { holds, rangeOf } from '../text/source-text.js';
import { arrowEdits, barriersTo, canBeArrow, isCallback } from './arrows.js';

/** The changes inside the code that moves into the class. */
export interface InnerEdits {
  edits: Edit[];
  /** By the function of a method or the constructor: the name that its closures need for `this`. */
  aliases: Map<t.Node, string>;
  /** The functions that become arrows. */
  arrows: ReadonlyMap<t.Node, Site>;
}

/** A method's own `var that = this`, if it is a statement by itself before all its uses. */
function spareAliasOf(method: Site, script: Script): Site | undefined {
  return aliasesOfThis(method, script).find((id) => {
    const statement = id.parent!.parent!;
    const isPlain =
      statement.list('declarations').length === 1 && id.parent!.get('init')!.is('ThisExpression');
    const mentions = script.references.like(id);
    return (
      isPlain &&
      !id.get('typeAnnotation') &&
      mentions.every(({ node }) => node.start! > id.node.start!)
    );
  });
}

/** The name that the author used for `this`, unless the unit has another variable of that name. */
function aliasName(ids: Site[], host: Site, { script, unit }: Closure): string {
  const { references } = script;
  const ours = new Set(ids.flatMap((id) => [id, ...references.like(id)].map(({ node }) => node)));
  const isFree = (name: string): boolean =>
    references.named(name).every(({ node }) => !holds(host.node, node) || ours.has(node));
  const written =
    unit.kind === 'directive' ? [] : ids.map(({ node }) => (node as t.Identifier).name);
  let name = [...written, 'self', 'that'].find(isFree) ?? 'instance';
  while (!isFree(name)) name = `_${name}`;
  return name;
}

function editsFor(
  { site, member, binds, dropsThis }: Reference,
  self: string,
  { text }: Script,
): Edit[] {
  const { name, start, end } = site.node as t.Identifier;
  const { shorthand } = site.parent!.node as t.ObjectProperty;
  const path = self + (member === undefined ? '' : accessor(member, text.style));
  const code = path + (binds ? `.bind(${self})` : dropsThis ? '.call' : '');
  const edits = [
    { start: start!, end: end!, text: shorthand && code !== name ? `${name}: ${code}` : code },
  ];
  if (!dropsThis) return edits;
  const open = text.find('(', end!);
  const hasArguments = site.parent!.list('arguments').length > 0;
  return [
    ...edits,
    { start: open, end: open + 1, text: hasArguments ? '(undefined, ' : '(undefined' },
  ];
}

/** Those that other code constructs, and those that are copied to a field before their line. */
function staysFunction(closure: Closure, { fields }: Layout): Set<t.Node> {
  const constructed = closure.body.steps
    .filter(({ is, name }) => is === 'member' && closure.accessesTo(name!).has('constructed'))
    .flatMap(({ value }) => closure.script.values.of(value!));
  const copied = fields.flatMap(
    ({ isCopied, variable }) => (isCopied && variable.step?.site) || [],
  );
  return new Set([...constructed, ...copied].map(({ node }) => node));
}

/** `hosts` are the functions that become methods, with those of the prototype. */
export function innerEdits(closure: Closure, layout: Layout, hosts: Site[]): InnerEdits {
  const { script, unit, body } = closure;
  const spares = new Map(hosts.map((host) => [host.node, spareAliasOf(host, script)]));
  const references: Reference[] = [
    ...layout.references,
    ...[...spares.values()].flatMap((id) =>
      id ? script.references.like(id).map((site) => ({ site })) : [],
    ),
  ];
  const plain = staysFunction(closure, layout);
  // A property of the result is written anew, as an assignment.
  const properties = new Set(body.steps.map(({ site }) => site.node));
  const fits = (fn: Site): boolean =>
    !plain.has(fn.node) &&
    (!fn.is('ObjectMethod') || properties.has(fn.node)) &&
    canBeArrow(fn, script);
  // The functions that one block declares stay alike.
  const groupOf = (fn: Site): Site[] =>
    fn.is('FunctionDeclaration')
      ? fn
          .parent!.list(fn.key)
          .filter((one) => one.is('FunctionDeclaration') && !spares.has(one.node))
      : [fn];
  const mayBeArrow = (fn: Site): boolean => groupOf(fn).every(fits);
  const arrows = new Map<t.Node, Site>();
  const aliases = new Map<t.Node, string>();
  const edits: Edit[] = [];

  for (const reference of references) {
    const host = hosts.find(({ node }) => holds(node, reference.site.node)) ?? unit.fn;
    const barriers = barriersTo(reference.site, host);
    const isOpen = barriers.every(mayBeArrow);
    if (isOpen) for (const fn of barriers.flatMap(groupOf)) arrows.set(fn.node, fn);
    else if (!aliases.has(host.node)) {
      const ids = [spares.get(host.node) ?? [], body.aliases].flat();
      aliases.set(host.node, aliasName(ids, host, closure));
    }
    const made = editsFor(reference, isOpen ? 'this' : aliases.get(host.node)!, script);
    if (properties.has(reference.site.parent!.node))
      made[0].text = made[0].text.replace(/^\S+: /, '');
    edits.push(...made);
  }

  for (const root of [unit.fn, ...hosts.filter(({ node }) => !holds(unit.fn.node, node))]) {
    for (const site of sitesIn(root)) {
      if (!site.is('FunctionExpression')) continue;
      const isHost = site.node === unit.fn.node || spares.has(site.node);
      const isMember = body.steps.some(
        ({ is, value }) => is === 'member' && unwrap(value!).node === site.node,
      );
      const isPlain = isCallback(site, script) || (isMember && !site.node.id);
      if (!isHost && isPlain && mayBeArrow(site)) arrows.set(site.node, site);
    }
  }
  for (const fn of arrows.values())
    if (!fn.is('ObjectMethod')) edits.push(...arrowEdits(fn, script));
  for (const [host, id] of spares) {
    if (!id) continue;
    const statement = id.parent!.parent!.node;
    if (aliases.get(host) === (id.node as t.Identifier).name && isFirst(id)) aliases.delete(host);
    else edits.push(script.text.erase(rangeOf(statement)));
  }
  return { edits, aliases, arrows };
}

function isFirst(id: Site): boolean {
  const statement = id.parent!.parent!;
  return statement.parent!.list('body')[0].node === statement.node;
}
