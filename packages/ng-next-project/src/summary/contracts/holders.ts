import {
  isFunction,
  isMember,
  keyOf,
  lastName,
  type Site,
  unwrap,
  withWrappers,
} from 'ng-next-core/syntax';
import { looksLikeScope } from '../../support/names.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { Touch } from './facts.js';

const ALIAS = /=\s*(?:<\w+>\s*)?this\b(?!\s*[.[?])/g;
const CONTROLLER = /^\$?(vm|ctrl|controller)$/;
const LAST_NAME = /(?<![\w$])([\w$]+)\s*$/;
const TYPED_NAME = /(?<![\w$])([\w$]+)\s*:[^:=;]+$/;

/** Tells the controllers and scopes of one file from its other objects. */
export class Holders {
  /** The names that may stand for a `this`. Knowing them spares looking up all the others. */
  private readonly aliases = new Set<string>();
  private readonly hasPrototypes: boolean;
  /** A list of tokens may give `$interval` to a parameter of another name. */
  readonly listsInterval: boolean;

  constructor(readonly reader: ValueReader) {
    const { text } = reader.summary;
    this.hasPrototypes = text.includes('.prototype');
    this.listsInterval = /['"]\$interval['"]/.test(text);
    for (const { index } of text.matchAll(ALIAS)) {
      const before = text.slice(Math.max(0, index - 80), index);
      for (const pattern of [LAST_NAME, TYPED_NAME])
        this.aliases.add(pattern.exec(before)?.[1] ?? '');
    }
  }

  /** The `this` that the expression is. */
  selfIn(expression: Site): Site | undefined {
    const site = unwrap(expression);
    if (site.is('ThisExpression')) return site;
    const isAlias = site.is('Identifier') && this.aliases.has(site.node.name);
    const value = isAlias ? this.reader.source.values.only(site) : undefined;
    return value?.is('ThisExpression') ? value : undefined;
  }

  touchOf(member: Site): Touch | undefined {
    const name = isMember(member) ? keyOf(member.node) : undefined;
    if (name === undefined) return undefined;
    const object = unwrap(member.get('object')!);
    const holder = lastName(object) ?? '';
    const isScope = looksLikeScope(holder) && !/root/i.test(holder);
    const on = isScope
      ? 'scope'
      : this.selfIn(object)
        ? 'this'
        : CONTROLLER.test(holder) && 'controller';
    if (!on) return undefined;
    const span = this.reader.shapes.nameSpan(member);
    return { name, span, on, home: this.homeOf(member) };
  }

  /** What `A.prototype.name = …` assigns. */
  onPrototype(constructor: Site, name: string): Site | undefined {
    const { reader } = this;
    for (const { key, parent } of this.hasPrototypes ? reader.mentions(name) : []) {
      const assignment = key === 'property' && parent!.key === 'left' ? parent!.parent! : undefined;
      const owner = assignment && reader.source.values.only(prototypeIn(assignment));
      if (owner?.node === constructor.node) return assignment!.get('right');
    }
    return undefined;
  }

  /** A method on a prototype belongs to its constructor, though it stands outside it. */
  homeOf(site: Site): number {
    const assignment = this.hasPrototypes ? site.above((one) => !!prototypeIn(one)) : undefined;
    const owner = assignment && this.reader.source.values.only(prototypeIn(assignment));
    return (owner ?? site).node.start!;
  }
}

/** `A` in `A.prototype = …` and `A.prototype.b = …`. */
function prototypeIn(site: Site): Site | undefined {
  const target = site.is('AssignmentExpression') ? site.get('left') : undefined;
  return [target, target?.get('object')]
    .find((one) => one && keyOf(one.node) === 'prototype')
    ?.get('object');
}

/** The function or the member of a class that a `this` belongs to. */
export function ownerOfThis(self: Site): Site | undefined {
  return self.aboveChains(
    (site) =>
      (isFunction(site) && !site.is('ArrowFunctionExpression')) ||
      site.parent?.node.type === 'ClassBody',
  );
}

/** Whether the value of the expression goes nowhere. */
export function isDropped(expression: Site): boolean {
  return withWrappers(expression).parent!.is('ExpressionStatement', 'UnaryExpression');
}
