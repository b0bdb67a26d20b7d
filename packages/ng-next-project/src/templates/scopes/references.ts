import { childrenOf, type Expression, type Identifier } from '../expressions/index.js';
import type { Reading } from './readings.js';

/** A name that an expression looks up on its scope. */
export interface Reference {
  readonly root: Identifier;
  /** `b` and `c` in `a.b.c`. One that is computed is `undefined`. */
  readonly path: readonly (Identifier | undefined)[];
  /** A `model` is read, and may be assigned. */
  readonly access: 'read' | 'call' | 'model' | 'write';
}

/** The names of the filters that it applies. */
export function filtersIn({ program, source, isGuess }: Reading): Identifier[] {
  const found: Identifier[] = [];
  const visit = (node: Expression): void => {
    if (node.type === 'Filter') found.push(node.name);
    childrenOf(node).forEach(visit);
  };
  if (!isGuess && source.text.includes('|')) program.statements.forEach(visit);
  return found;
}

/** `b` in `a['b']`. */
function quotedName(index: Expression): Identifier | undefined {
  if (index.type !== 'Literal' || typeof index.value !== 'string') return undefined;
  return { type: 'Identifier', name: index.value, start: index.start + 1, end: index.end - 1 };
}

export function referencesIn({ program, use, isTarget }: Reading): Reference[] {
  const found: Reference[] = [];

  function visit(
    node: Expression,
    access: Reference['access'],
    path: (Identifier | undefined)[],
  ): void {
    if (node.type === 'Identifier') found.push({ root: node, path, access });
    else if (node.type === 'Member' && node.object.type === 'This')
      visit(node.property, access, path);
    else if (node.type === 'Member') visit(node.object, access, [node.property, ...path]);
    else if (node.type === 'Index') {
      visit(node.object, access, [quotedName(node.index), ...path]);
      visit(node.index, 'read', []);
    } else {
      for (const child of childrenOf(node)) {
        const isAssigned = node.type === 'Assignment' && child === node.target;
        const isCalled = node.type === 'Call' && child === node.callee;
        visit(child, isAssigned ? 'write' : isCalled ? 'call' : 'read', []);
      }
    }
  }

  const access = isTarget ? 'write' : use === 'model' ? 'model' : 'read';
  for (const statement of program.statements) visit(statement, access, []);
  return found;
}
