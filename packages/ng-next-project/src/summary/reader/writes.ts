import type * as t from '@babel/types';
import { calleeName, dottedPath, keyOf, literalText, type Site } from 'ng-next-core/syntax';
import { aliasInName } from '../../support/names.js';
import type { Draft } from '../summary.js';
import { type Callable, either, type Shape, spreadOf, UNKNOWN, type Value } from '../value.js';
import { isReopening } from './old-modules.js';
import { addBase, setMember } from './shapes.js';
import { isWorthReading } from './shape-reader.js';
import { lastName, type Sightings } from './sightings.js';
import type { ValueReader } from './value-reader.js';

/** These copy the members of their later arguments to the first. */
export const COPYING = /^(extend|assign(In)?|merge|defaults(Deep)?|mixin|_extends|__assign)$/;
const OF_INTEREST =
  /^(call|apply|invoke|copy|set|setPrototypeOf|_?define(Property|Properties)|\$controller)$/;
const INHERITING = /inherit|^_*extends?$|mixin|^_createClass/i;
const PARENT_NAME = /^[A-Z]|[sS]uper|[bB]ase|[pP]arent|constructor|[mM]ixin|Ctrl|Controller/;
/** These give no members to what they are passed. */
const HARMLESS =
  /^(bind(All)?|proxy|forEach|each|map|filter|some|every|find|reduce|log|debug|info|warn|error|\$|jQuery|element|is[A-Z]\w*|get|has|pick|omit|keys|indexOf|includes|stringify|toJson|equals|clone(Deep)?|copy|\$(apply|digest|eval)|_classCallCheck|__awaiter|__generator)$/;
/** These keep it, or pass it on to code that is judged where it stands. */
const KEEPING = /^(push|unshift|call|apply|invoke|data|resolve|\$emit|\$broadcast|\$new|super)$/;

/** `this.link = this.link.bind(this)` leaves the member the function that it was. */
function isSelfBinding(target: Site, value: Site): boolean {
  const path = value.is('CallExpression') ? dottedPath(value.node.callee) : undefined;
  return path !== undefined && path === `${dottedPath(target.node)}.bind`;
}

/** Records what a file's assignments and calls do to its objects. */
export class Writes {
  constructor(
    private readonly values: ValueReader,
    private readonly draft: Draft,
  ) {}

  apply({ writes, targets, calls, handed, assignments }: Sightings): void {
    for (const [name, all] of assignments) {
      for (const assignment of all.filter((site) => !this.values.source.scopes.lookUp(name, site)))
        this.share([name], assignment.get('right'));
    }
    for (const write of writes) this.write(write.get('left')!, write.get('right'));
    for (const target of targets) this.write(target);
    for (const call of calls) this.call(call);
    for (const site of handed) this.hand(site);
  }

  private holders(site: Site | undefined): Shape[] {
    return this.values.shapes.holders(this.values.of(site));
  }

  private write(target: Site, value?: Site): void {
    if (value && isSelfBinding(target, value)) return;
    const object = target.get('object')!;
    const holder = this.values.of(object);
    const key = keyOf(target.node);
    if (key === 'prototype')
      return addBase(this.values.shapes.prototypeOf(holder), this.values.of(value));
    if (key !== undefined && holder.kind === 'global') this.share([...holder.path, key], value);
    if (key !== undefined && holder.kind === 'member' && /^(resolve|locals)$/.test(holder.key))
      this.draft.looseLocals.push(key);
    if (value) this.alter(holder, key, [value]);
    if (value && key === undefined && holder.kind === 'list' && !holder.injectable)
      holder.items.push(spreadOf({ kind: 'list', items: [this.values.of(value)] }));
    for (const shape of this.values.shapes.holders(holder)) {
      if (key === undefined) shape.isDynamic = true;
      else if (key === '__proto__') addBase(shape, this.values.of(value));
      else {
        const isPlain = shape.span !== undefined || holder.kind === 'callable';
        const read =
          value && (isPlain || isWorthReading(key, value)) ? this.values.of(value) : UNKNOWN;
        setMember(shape, key, read, this.values.shapes.nameSpan(target));
      }
    }
  }

  private alter(of: Value, key: string | undefined, added: Site[]): void {
    const isElsewhere = of.kind === 'import' || (of.kind === 'global' && of.path.length > 0);
    for (const site of isElsewhere ? added : [])
      this.draft.alterations.push({ of, key, value: this.values.of(site) });
  }

  private share(path: string[], value: Site | undefined): void {
    if (!value || isReopening(value) || /^(module|exports|document|location)$/.test(path[0]))
      return;
    const [name, read] = [path.join('.'), this.values.of(value)];
    const other = this.draft.globals.get(name);
    this.draft.globals.set(name, other && other !== read ? either([other, read]) : read);
  }

  private call(call: Site): void {
    const name = calleeName(call) ?? '';
    if (name === 'push' || name === 'unshift')
      this.alter(
        this.values.of(call.get('callee')!.get('object')),
        undefined,
        call.list('arguments'),
      );
    if (!OF_INTEREST.test(name) && !COPYING.test(name) && !INHERITING.test(name)) return;
    // jQuery takes `true` before the target of a deep copy.
    const [first, ...rest] = call
      .list('arguments')
      .filter((argument, index) => index > 0 || !argument.is('BooleanLiteral'));
    if (!first) return;
    const target = this.values.of(first);
    const add = (shapes: Shape[], sources: (Site | undefined)[]): void => {
      for (const shape of shapes) for (const site of sources) addBase(shape, this.values.of(site));
    };
    if (target.kind === 'callable' && name === '_createClass')
      this.lowered(target.callable, rest[0]);
    else if (target.kind === 'callable' && INHERITING.test(name))
      add([target.callable.instance], rest);
    else if (COPYING.test(name) || /^(defineProperties|setPrototypeOf)$/.test(name))
      add(this.holders(first), rest);
    else if (name === 'call' || name === 'apply') this.borrow(call, this.holders(first));
    else if (name === 'invoke' || name === 'copy') add(this.holders(rest[0]), [first]);
    else if (name === '$controller') this.shareScope(target, rest[0]);
    else if (rest.length > 1) this.define(first, literalText(rest[0].node));
  }

  /** Babel lists the methods of a class as `[{ key: 'name', value }]`. */
  private lowered({ instance }: Callable, methods: Site | undefined): void {
    for (const method of methods?.list('elements') ?? []) {
      const key = literalText(method.list('properties')[0]?.get('value')?.node);
      if (key !== undefined) setMember(instance, key, UNKNOWN);
      addBase(instance, this.values.of(method));
    }
  }

  /** `Parent.call(this)`. A callback that is called in this way is taken to add nothing. */
  private borrow(call: Site, holders: Shape[]): void {
    const fn = call.get('callee')!.get('object');
    const value = this.values.of(fn);
    const name = (fn && lastName(fn.node)) ?? '';
    const isParent = value.kind === 'callable' || value.kind === 'import' || PARENT_NAME.test(name);
    if (isParent) for (const shape of holders) addBase(shape, value);
  }

  private shareScope(controller: Value, locals: Site | undefined): void {
    const scope = locals?.list('properties').find(({ node }) => keyOf(node) === '$scope');
    const alias = controller.kind === 'text' ? aliasInName(controller.text) : undefined;
    for (const shape of this.holders(scope?.get('value'))) {
      addBase(shape, { kind: 'scope', of: controller });
      if (alias) setMember(shape, alias, UNKNOWN);
    }
  }

  private define(object: Site, path: string | undefined): void {
    const key = path?.split(/[.[]/)[0];
    for (const shape of this.holders(object)) {
      if (key === undefined) shape.isDynamic = true;
      else setMember(shape, key, UNKNOWN);
    }
  }

  private hand(site: Site): void {
    const outer = site.parent!;
    if (outer.parent?.is('ObjectPattern') || isAliasing(outer)) return;
    const name = site.key === 'arguments' ? calleeName(outer) : undefined;
    if (name !== undefined && (HARMLESS.test(name) || COPYING.test(name))) return;
    if (
      name !== undefined &&
      /^(set(PrototypeOf)?|_?define(Property|Properties))$/.test(name) &&
      isFirst(site)
    )
      return;
    const position = (outer.node as t.CallExpression).arguments?.indexOf(site.node as t.Expression);
    for (const shape of this.holders(site)) {
      shape.isShared = true;
      // `connect(mapState)(this)` has no name to look up.
      const isLent =
        name === undefined
          ? site.key === 'arguments' && shape.isThis && !outer.get('callee')!.is('Super')
          : !KEEPING.test(name) && !outer.is('NewExpression');
      if (isLent) (shape.lentTo ??= []).push(`${name ?? ''}:${position}`);
    }
  }
}

function isFirst({ node, parent }: Site): boolean {
  return (parent!.node as t.CallExpression).arguments[0] === node;
}

/** `vm = this`, `this.$scope = $scope` and `$scope.vm = this` are followed, and so lose nothing. */
function isAliasing(outer: Site): boolean {
  if (!outer.is('AssignmentExpression')) return false;
  const { left } = outer.node;
  if (left.type !== 'MemberExpression') return true;
  return /^[_$]*scope$/.test(keyOf(left) ?? '') || lastName(left.object) === '$scope';
}
