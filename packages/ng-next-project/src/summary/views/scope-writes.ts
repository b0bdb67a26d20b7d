import type * as t from '@babel/types';
import { calleeName, isCall, keyOf, literalText, type Site } from 'ng-next-core/syntax';
import { looksLikeAlias, looksLikeScope } from '../../support/names.js';
import { addBase, setMember } from '../reader/shapes.js';
import { lastName, type Sightings } from '../reader/sightings.js';
import type { ValueReader } from '../reader/value-reader.js';
import { COPYING } from '../reader/writes.js';
import { emptyShape, UNKNOWN, type Value } from '../value.js';
import type { UntracedWrite, ViewFacts } from '../view-facts.js';
import { noteIfSure } from './sure-writes.js';

const ROOT = /rootScope|^\$root$/i;
const EVALUATING = /^\$(parse|(eval|apply)(Async)?)$/;
const ASSIGNED = /(?<![\w$.])([\w$]+)(?:\.([\w$]+)[\w$.]*)?\s*=(?!=)/g;

/** Notes what a file gives to the root scope, and to scopes and controllers that it does not show. */
export class ScopeWrites {
  /** For a root scope that is no parameter, such as `this.$rootScope`. */
  private readonly root = emptyShape();

  constructor(
    private readonly values: ValueReader,
    private readonly facts: ViewFacts,
  ) {}

  read({ writes, targets, calls, lists }: Sightings): void {
    const { values, facts } = this;
    for (const write of writes) {
      this.write(write.get('left')!.get('object')!, write.get('left')!);
      if (!values.summary.isLibrary) noteIfSure(write, values, facts);
    }
    for (const target of targets) this.write(target.get('object')!, target);
    for (const call of calls) this.call(call);
    facts.rootScopes.push(this.root);
    for (const { parameters } of values.shapes.all())
      for (const { name, shape } of parameters)
        if (shape && ROOT.test(name ?? '')) facts.rootScopes.push(shape);
    // A minifier leaves only the token.
    for (const list of lists) {
      const elements = list.list('elements');
      const index = elements.findIndex(({ node }) => literalText(node) === '$rootScope');
      const fn = index < 0 ? undefined : values.of(elements.at(-1));
      const shape = fn?.kind === 'callable' && fn.callable.parameters[index]?.shape;
      if (shape) facts.rootScopes.push(shape);
    }
  }

  private write(object: Site, target: Site, name = keyOf(target.node)): void {
    const { values, facts } = this;
    const holder = values.of(object);
    const label = labelOf(object, holder);
    if (name === undefined) {
      facts.assignsByName ||=
        values.summary.isLibrary || looksLikeScope(label) || holder.kind === 'shape';
      return;
    }
    if (holder.kind === 'shape' || holder.kind === 'callable') return;
    const span = values.shapes.nameSpan(target);
    if (ROOT.test(label))
      return holder.kind === 'parameter' ? undefined : setMember(this.root, name, UNKNOWN, span);
    const owner =
      holder.kind === 'parameter'
        ? holder.callable
        : holder.kind === 'member' && holder.of.kind === 'shape'
          ? holder.of.shape
          : undefined;
    const on = kindOf(label, holder, owner !== undefined);
    if (values.summary.isLibrary && on !== 'scope') return;
    facts.writes.push({ name, span, on, owner: on === 'scope' ? owner : undefined });
  }

  private call(call: Site): void {
    const name = calleeName(call) ?? '';
    const [first, second] = (call.node as t.CallExpression).arguments;
    if (name === '$new') {
      const scope = this.values.of(call);
      if (scope.kind === 'shape') this.facts.childScopes.push(scope.shape);
    }
    if (!first) return;
    const label = lastName(first) ?? '';
    if (
      name === 'assign' &&
      !/^(Object|_)$/.test(lastName(call.get('callee')!.get('object')?.node ?? first) ?? '')
    )
      this.facts.assignsByName = true;
    else if (EVALUATING.test(name)) this.evaluate(call.list('arguments')[0], name === '$parse');
    else if (COPYING.test(name) && first.type === 'MemberExpression' && ROOT.test(label))
      for (const source of call.list('arguments').slice(1))
        addBase(this.root, this.values.of(source));
    // `store.$bindTo($scope, 'vm.user')`
    else if (second?.type === 'StringLiteral' && looksLikeScope(label))
      this.evaluate(call.list('arguments')[1], true);
  }

  /** `$scope.$eval('a = 1')` and `$parse('vm.a').assign(…)`. */
  private evaluate(expression: Site, isTarget: boolean): void {
    const text = literalText(expression.node);
    if (text === undefined || this.values.summary.isLibrary) return;
    const span = this.values.placeOf(expression, 1);
    for (const [, root, member] of (isTarget ? `${text}=` : text).matchAll(ASSIGNED)) {
      this.facts.writes.push({ name: root, span, on: 'expression' });
      if (member) this.facts.writes.push({ name: member, span, on: 'controller' });
    }
  }
}

/** What the code calls the object. An alias of a parameter goes by that parameter. */
function labelOf(object: Site, holder: Value): string {
  const parameter =
    holder.kind === 'parameter' ? holder.callable.parameters[holder.index].name : undefined;
  if (parameter && looksLikeScope(parameter)) return parameter;
  if (!isCall(object)) return lastName(object.node) ?? '';
  return literalText((object.node as t.CallExpression).arguments[0]) ?? calleeName(object) ?? '';
}

function kindOf(label: string, holder: Value, isHanded: boolean): UntracedWrite['on'] {
  if (looksLikeScope(label)) return isHanded ? 'scope' : 'any-scope';
  if (/^\$(parent|delegate)$|^(__proto__|getPrototypeOf)$/.test(label)) return 'any-scope';
  const isPrototype =
    label === 'prototype' && holder.kind === 'member' && holder.of.kind !== 'callable';
  // A controller reaches a parameter only if some code hands it on.
  const isController =
    (looksLikeAlias(label) || label === 'controller') && holder.kind !== 'parameter';
  return isController || isPrototype ? 'controller' : 'object';
}
