import type * as t from '@babel/types';
import { isFunction, literalText, parametersOf, type Site, unwrap } from 'ng-next-core/syntax';
import type { Given } from '../../libraries/versioned.js';
import type { Reader } from '../reader/reader.js';
import { pathOf } from './paths.js';

const MOST_PARTS = 200;

/** An argument, of which no more is worked out than a sign asks for. */
export class Argument implements Given {
  /** `shown` is what a finding points at: the argument, or the key of a member. */
  constructor(
    private readonly site: Site,
    private readonly reader: Reader,
    readonly shown: Site = site,
  ) {}

  get text(): string | undefined {
    const parts: string[] = [];
    const waiting = [this.site];
    for (let count = 0; waiting.length > 0 && count < MOST_PARTS; count++) {
      const part = this.valueOf(waiting.pop()!);
      if (part.is('BinaryExpression') && part.node.operator === '+')
        waiting.push(part.get('right')!, part.get('left')!);
      else if (part.is('TemplateLiteral'))
        parts.push(part.node.quasis.map(({ value }) => value.cooked).join('*'));
      else parts.push(literalText(part.node) ?? '*');
    }
    const text = parts.join('') + (waiting.length > 0 ? '*' : '');
    return /^\*+$/.test(text) ? undefined : text;
  }

  get literal(): Given['literal'] {
    const value = this.valueOf(this.site);
    if (value.is('NullLiteral')) return null;
    return value.is('BooleanLiteral', 'NumericLiteral') ? value.node.value : undefined;
  }

  get parameters(): number | undefined {
    const value = this.valueOf(this.site);
    return isFunction(value) ? parametersOf(value).length : undefined;
  }

  get path(): string {
    return pathOf(this.site, this.reader);
  }

  get members(): Map<string, Argument> {
    const value = this.valueOf(this.site);
    const members = new Map<string, Argument>();
    if (!value.is('ObjectExpression')) return members;
    for (const { key, value: member } of this.reader.source.values.properties(value)) {
      const holder = member && ('key' in (member.node as t.Node) ? member : member.parent);
      if (key !== undefined && member)
        members.set(key, new Argument(member, this.reader, holder?.get('key') ?? member));
    }
    return members;
  }

  private valueOf(site: Site): Site {
    const written = unwrap(site);
    // What a function returns is seldom one literal, and costs the most to find.
    const isName = written.is('Identifier', 'MemberExpression');
    return (isName && this.reader.source.values.only(written)) || written;
  }
}
