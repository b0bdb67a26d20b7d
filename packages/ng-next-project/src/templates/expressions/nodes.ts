/** Offsets into the parsed text, plus the `offset` that the parser was given. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Identifier extends Span {
  readonly type: 'Identifier';
  readonly name: string;
}

export interface Literal extends Span {
  readonly type: 'Literal';
  readonly value: string | number | boolean | null | undefined;
}

/** `this` is the scope, and `$locals` the locals of the evaluation. */
export interface Self extends Span {
  readonly type: 'This' | 'Locals';
}

/** `object.property` */
export interface Member extends Span {
  readonly type: 'Member';
  readonly object: Expression;
  readonly property: Identifier;
}

/** `object[index]` */
export interface Index extends Span {
  readonly type: 'Index';
  readonly object: Expression;
  readonly index: Expression;
}

export interface Call extends Span {
  readonly type: 'Call';
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

/** `input | name:args[0]:args[1]` */
export interface Filter extends Span {
  readonly type: 'Filter';
  readonly input: Expression;
  readonly name: Identifier;
  readonly args: readonly Expression[];
}

export interface Unary extends Span {
  readonly type: 'Unary';
  readonly operator: string;
  readonly operand: Expression;
}

/** Also `&&` and `||`. */
export interface Binary extends Span {
  readonly type: 'Binary';
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Conditional extends Span {
  readonly type: 'Conditional';
  readonly test: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface Assignment extends Span {
  readonly type: 'Assignment';
  readonly target: Identifier | Member | Index;
  readonly value: Expression;
}

export interface ArrayLiteral extends Span {
  readonly type: 'Array';
  readonly elements: readonly Expression[];
}

/** In `{ a }` the key and the value are one node. */
export type Property =
  | { readonly computed: false; readonly key: Identifier | Literal; readonly value: Expression }
  | { readonly computed: true; readonly key: Expression; readonly value: Expression };

export interface ObjectLiteral extends Span {
  readonly type: 'Object';
  readonly properties: readonly Property[];
}

/** Parentheses leave no node, and the span of what they enclose leaves them out. */
export type Expression =
  | Identifier
  | Literal
  | Self
  | Member
  | Index
  | Call
  | Filter
  | Unary
  | Binary
  | Conditional
  | Assignment
  | ArrayLiteral
  | ObjectLiteral;

/** What `$parse` takes: statements between semicolons, of which the last gives the value. */
export interface Program extends Span {
  readonly oneTime: boolean;
  readonly statements: readonly Expression[];
}

/** The parts that are evaluated, in source order. Names of members, filters and keys are not. */
export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.type) {
    case 'Member':
      return [node.object];
    case 'Index':
      return [node.object, node.index];
    case 'Call':
      return [node.callee, ...node.args];
    case 'Filter':
      return [node.input, ...node.args];
    case 'Unary':
      return [node.operand];
    case 'Binary':
      return [node.left, node.right];
    case 'Conditional':
      return [node.test, node.whenTrue, node.whenFalse];
    case 'Assignment':
      return [node.target, node.value];
    case 'Array':
      return node.elements;
    case 'Object':
      return node.properties.flatMap(({ computed, key, value }) =>
        computed ? [key, value] : [value],
      );
    default:
      return [];
  }
}
