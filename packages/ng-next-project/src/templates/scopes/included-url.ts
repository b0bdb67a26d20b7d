import { spanOfPlace } from '../../support/span.js';
import type { Place } from '../../support/finding.js';
import { UNKNOWN, type Value } from '../../summary/value.js';
import type { Expression } from '../expressions/index.js';
import type { Snippet } from '../model.js';
import { attributeOf, type Compiled, hasDirective } from './compile.js';
import type { Scope } from './scope.js';

/** These show another template with a child of the element's scope. */
const INCLUDING = /^(ngInclude|uib(Popover|Tooltip)Template)$/;

export interface Include {
  readonly url: Value;
  readonly place: Place;
  /** The template spells it out, so it is a fault if it leads nowhere. */
  readonly isSure: boolean;
}

/** What `ng-include`, `ng-messages-include` or a popover of UI Bootstrap adds to an element. */
export function includeOf({ element, readings }: Compiled, scope: Scope): Include | undefined {
  if (!element) return undefined;
  if (hasDirective(element, 'ngMessagesInclude')) {
    const source = (attributeOf(element, 'ngMessagesInclude') ?? attributeOf(element, 'src'))
      ?.value;
    if (!source) return undefined;
    const place = source.placeAt(0);
    return {
      url: { kind: 'text', text: source.text, place: spanOfPlace(place) },
      place,
      isSure: readings.length === 0,
    };
  }
  const reading = readings.find(
    ({ attribute = '', program }) =>
      program.statements.length > 0 &&
      (INCLUDING.test(attribute) || (attribute === 'src' && hasDirective(element, 'ngInclude'))),
  );
  if (!reading) return undefined;
  const { source, program, use } = reading;
  const [node] = program.statements;
  const url = use === 'interpolation' ? UNKNOWN : valueOf(node, source, scope);
  return { url, place: source.placeAt(node.start), isSure: isLiteral(node) };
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
        ? { kind: 'text', text: node.value, place: spanOfPlace(source.placeAt(node.start + 1)) }
        : { kind: 'flag', isTrue: false };
    case 'Conditional':
      return { kind: 'either', items: [node.whenTrue, node.whenFalse].map(inner) };
    case 'Binary':
      return {
        kind: node.operator === '+' ? 'joined' : 'either',
        items: [node.left, node.right].map(inner),
      };
    case 'Identifier': {
      const holder = scope.find(node.name)?.given.find(({ names }) => names.has(node.name));
      return holder?.names.get(node.name) ?? UNKNOWN;
    }
    case 'Member': {
      const { object, property } = node;
      const controller = object.type === 'Identifier' && scope.controllerNamed(object.name);
      if (controller) return controller.members.names.get(property.name) ?? UNKNOWN;
      return { kind: 'member', of: inner(object), key: property.name };
    }
    default:
      return UNKNOWN;
  }
}
