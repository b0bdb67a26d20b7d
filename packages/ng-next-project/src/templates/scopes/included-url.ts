import { either, UNKNOWN, type Value } from '../../summary/value.js';
import type { Span } from '../../support/span.js';
import type { Expression } from '../expressions/index.js';
import { attributeOf, hasDirective } from '../markup/parse.js';
import { type Snippet, spanOfWhole } from '../markup/snippets.js';
import type { BoundElement } from './bound.js';
import type { Scope } from './scope.js';

/** These show another template with a child of the element's scope. */
export const INCLUDING = /^(ngInclude|ngMessagesInclude|uib(Popover|Tooltip)Template)$/;

export interface Include {
  readonly url: Value;
  readonly place: Span;
  /** The template spells it out, so it is a fault if it leads nowhere. */
  readonly isSure: boolean;
}

/** What `ng-include`, `ng-messages-include` or a popover of UI Bootstrap adds to an element. */
export function includeOf({ element, expressions, scope }: BoundElement): Include | undefined {
  if (hasDirective(element, 'ngMessagesInclude')) {
    const source = (attributeOf(element, 'ngMessagesInclude') ?? attributeOf(element, 'src'))
      ?.value;
    if (!source) return undefined;
    const place = spanOfWhole(source);
    return {
      url: { kind: 'text', text: source.text, place },
      place,
      isSure: expressions.length === 0,
    };
  }
  const reading = expressions.find(
    ({ attribute = '', program }) =>
      program.statements.length > 0 &&
      (INCLUDING.test(attribute) || (attribute === 'src' && hasDirective(element, 'ngInclude'))),
  );
  if (!reading) return undefined;
  const { source, program, use } = reading;
  const [node] = program.statements;
  const url = use === 'interpolation' ? UNKNOWN : valueOf(node, source, scope);
  return { url, place: source.spanAt(node.start, node.end), isSure: isLiteral(node) };
}

/** Whether the template itself spells the URL out. */
function isLiteral(node: Expression): boolean {
  if (node.type === 'Conditional') return isLiteral(node.whenTrue) && isLiteral(node.whenFalse);
  return node.type === 'Literal';
}

/** Follows `pages.first` or `$ctrl.base + '/a.html'` to what the controller has put there. */
function valueOf(node: Expression, source: Snippet, scope: Scope): Value {
  const inner = (part: Expression): Value => valueOf(part, source, scope);
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string'
        ? { kind: 'text', text: node.value, place: source.spanAt(node.start + 1, node.end - 1) }
        : { kind: 'flag', isTrue: false };
    case 'Conditional':
      return { kind: 'either', items: [node.whenTrue, node.whenFalse].map(inner) };
    case 'Binary':
      return {
        kind: node.operator === '+' ? 'joined' : 'either',
        items: [node.left, node.right].map(inner),
      };
    case 'Identifier':
      return either(
        scope
          .lookUp(node.name)
          .definitions.map(
            (one) => (one.is === 'member' && one.members.names.get(node.name)) || UNKNOWN,
          ),
      );
    case 'Member': {
      const { object, property } = node;
      const controllers = object.type === 'Identifier' ? scope.controllersNamed(object.name) : [];
      if (controllers.length > 0)
        return either(
          controllers.map(({ members }) => members.names.get(property.name) ?? UNKNOWN),
        );
      return { kind: 'member', of: inner(object), key: property.name };
    }
    default:
      return UNKNOWN;
  }
}
