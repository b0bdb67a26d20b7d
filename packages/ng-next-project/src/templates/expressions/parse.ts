import { Cursor } from './cursor.js';
import { attempt, MAX_LENGTH, type Parsed, refuse, refuseSize } from './faults.js';
import type { Expression, Identifier, Literal, Program, Property } from './nodes.js';
import { tokenize } from './tokens.js';

/** Binary operators, from the loosest to the tightest. */
const LEVELS = ['||', '&&', '== != === !==', '< > <= >=', '+ -', '* / %'];
const PRECEDENCE = new Map(
  LEVELS.flatMap((operators, level) => operators.split(' ').map((name) => [name, level] as const)),
);
const UNARY = new Set(['+', '-', '!']);
const KEYWORD_VALUES = new Map<string, Literal['value']>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);

/** Accepts what AngularJS's `$parse` accepts. `offset` is added to every span. */
export function parseExpression(text: string, offset = 0): Parsed<Program> {
  return attempt(() => readProgram(text, offset));
}

export function readProgram(text: string, offset: number): Program {
  const trimmed = text.trim();
  const start = offset + text.length - text.trimStart().length;
  const end = start + trimmed.length;
  if (trimmed.length > MAX_LENGTH)
    refuseSize({ start, end }, `longer than ${MAX_LENGTH} characters`);

  const oneTime = trimmed.startsWith('::');
  const skipped = oneTime ? 2 : 0;
  const cursor = new Cursor(tokenize(trimmed.slice(skipped), start + skipped));
  const statements: Expression[] = [];
  do {
    if (cursor.next.kind !== 'end' && cursor.next.text !== ';') statements.push(filters(cursor));
  } while (cursor.accept(';'));
  if (cursor.next.kind !== 'end') cursor.unexpected('an operator or the end of the expression');
  return { start, end, oneTime, statements };
}

function filters(cursor: Cursor): Expression {
  const { start } = cursor.next;
  let input = assignment(cursor);
  while (cursor.accept('|')) {
    const name = identifier(cursor, 'the name of a filter');
    const args: Expression[] = [];
    while (cursor.accept(':')) args.push(assignment(cursor));
    input = cursor.finish(start, { type: 'Filter', input, name, args });
  }
  return input;
}

function assignment(cursor: Cursor): Expression {
  return cursor.nested(() => {
    const { start } = cursor.next;
    const target = conditional(cursor);
    if (!cursor.accept('=')) return target;
    const value = assignment(cursor);
    if (target.type !== 'Identifier' && target.type !== 'Member' && target.type !== 'Index') {
      refuse(target, 'Only a name or a member can be assigned.', 'To compare, write `===`.');
    }
    return cursor.finish(start, { type: 'Assignment', target, value });
  });
}

function conditional(cursor: Cursor): Expression {
  const { start } = cursor.next;
  const test = binary(cursor, 0);
  if (!cursor.accept('?')) return test;
  const whenTrue = assignment(cursor);
  cursor.expect(':');
  const whenFalse = assignment(cursor);
  return cursor.finish(start, { type: 'Conditional', test, whenTrue, whenFalse });
}

function binary(cursor: Cursor, loosest: number): Expression {
  const { start } = cursor.next;
  let left = unary(cursor);
  for (;;) {
    const level = PRECEDENCE.get(cursor.next.text);
    if (level === undefined || level < loosest) return left;
    const operator = cursor.take().text;
    const right = binary(cursor, level + 1);
    left = cursor.finish(start, { type: 'Binary', operator, left, right });
  }
}

function unary(cursor: Cursor): Expression {
  if (!UNARY.has(cursor.next.text)) return accesses(cursor);
  const { start, text: operator } = cursor.take();
  const operand = cursor.nested(() => unary(cursor));
  return cursor.finish(start, { type: 'Unary', operator, operand });
}

function accesses(cursor: Cursor): Expression {
  const { start } = cursor.next;
  let object = primary(cursor);
  for (;;) {
    if (cursor.accept('.')) {
      const property = identifier(cursor, 'the name of a member');
      object = cursor.finish(start, { type: 'Member', object, property });
    } else if (cursor.accept('[')) {
      const index = assignment(cursor);
      cursor.expect(']');
      object = cursor.finish(start, { type: 'Index', object, index });
    } else if (cursor.accept('(')) {
      object = cursor.finish(start, { type: 'Call', callee: object, args: callArguments(cursor) });
    } else {
      return object;
    }
  }
}

function callArguments(cursor: Cursor): Expression[] {
  if (cursor.accept(')')) return [];
  const args = [filters(cursor)];
  while (cursor.accept(',')) args.push(filters(cursor));
  cursor.expect(')');
  return args;
}

function primary(cursor: Cursor): Expression {
  const { start, kind, text } = cursor.next;
  if (cursor.accept('(')) {
    const enclosed = filters(cursor);
    cursor.expect(')');
    return enclosed;
  }
  if (cursor.accept('[')) {
    return cursor.finish(start, { type: 'Array', elements: list(cursor, assignment, ']') });
  }
  if (cursor.accept('{')) {
    return cursor.finish(start, { type: 'Object', properties: list(cursor, property, '}') });
  }
  if (cursor.accept('this')) return cursor.finish(start, { type: 'This' });
  if (cursor.accept('$locals')) return cursor.finish(start, { type: 'Locals' });
  if (KEYWORD_VALUES.has(text)) {
    return cursor.finish(start, { type: 'Literal', value: KEYWORD_VALUES.get(cursor.take().text) });
  }
  return kind === 'constant' ? constant(cursor) : identifier(cursor, 'a value');
}

/** Unlike the arguments of a call, these may end in a comma. */
function list<T>(cursor: Cursor, item: (cursor: Cursor) => T, closer: string): T[] {
  const items: T[] = [];
  do {
    if (cursor.next.text === closer || cursor.next.kind === 'end') break;
    items.push(item(cursor));
  } while (cursor.accept(','));
  cursor.expect(closer);
  return items;
}

function property(cursor: Cursor): Property {
  if (cursor.accept('[')) {
    const key = assignment(cursor);
    cursor.expect(']');
    cursor.expect(':');
    return { computed: true, key, value: assignment(cursor) };
  }
  const key = cursor.next.kind === 'constant' ? constant(cursor) : identifier(cursor, 'a key');
  if (key.type === 'Identifier' && cursor.next.text !== ':') {
    return { computed: false, key, value: key };
  }
  cursor.expect(':');
  return { computed: false, key, value: assignment(cursor) };
}

function constant(cursor: Cursor): Literal {
  const { start, value } = cursor.take();
  return cursor.finish(start, { type: 'Literal', value });
}

function identifier(cursor: Cursor, wanted: string): Identifier {
  if (cursor.next.kind !== 'name') cursor.unexpected(wanted);
  const { start, text: name } = cursor.take();
  return cursor.finish(start, { type: 'Identifier', name });
}
