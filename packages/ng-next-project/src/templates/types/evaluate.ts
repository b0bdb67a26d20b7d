import type { Call, Expression, Index, Member, ObjectLiteral, Span } from '../expressions/index.js';
import { hint } from '../../messages/templates.js';
import { misspelt, similar } from '../../support/names.js';
import { mayPassLocals } from './callbacks.js';
import { checkCall } from './calls.js';
import type { Doubt, Doubts } from './doubts.js';
import type { Evidence } from './evidence.js';
import type { Fault } from './faults.js';
import { misfit } from './fit.js';
import { elementOf, memberNames, memberOf, MISSING } from './members.js';
import { faultsOfBinary, resultOfBinary, resultOfFilter } from './operators.js';
import type { TypedProgram } from './programs.js';
import {
  labelOf,
  oneOf,
  primitive,
  type PrimitiveName,
  takenFrom,
  type Value,
  valueOf,
} from './values.js';

/** What the names in an expression stand for. */
export interface Surroundings {
  readonly typed: TypedProgram;
  readonly evidence: Evidence;
  readonly doubts: Doubts;
  /** The text that the spans point into. */
  readonly text: string;
  valueOf(name: string): Value;
  isController(name: string): boolean;
}

/** The fault that it would be, if a value did not fit the target of this name. */
interface Demand extends Pick<Fault, 'code' | 'at'> {
  readonly name: string;
  readonly doubt: Doubt;
}

/** Works out the value of an expression, and gathers its faults on the way. */
export class Evaluation {
  readonly faults: Fault[] = [];
  private readonly typed: TypedProgram;

  constructor(private readonly around: Surroundings) {
    this.typed = around.typed;
  }

  /** With `isWritten`, the expression is assigned to, which creates the members that it lacks. */
  of(node: Expression, isWritten = false): Value {
    switch (node.type) {
      case 'Identifier':
        return this.around.valueOf(node.name);
      case 'Literal':
        return node.value === null || node.value === undefined
          ? undefined
          : primitive(typeof node.value as PrimitiveName, node.value);
      case 'Member':
        return this.member(node, isWritten);
      case 'Index':
        return this.index(node, isWritten);
      case 'Call':
        return this.call(node);
      case 'Filter':
        return resultOfFilter(
          node.name.name,
          [node.input, ...node.args].map((part) => this.of(part))[0],
        );
      case 'Unary':
        this.of(node.operand);
        return primitive(node.operator === '!' ? 'boolean' : 'number');
      case 'Binary': {
        const [left, right] = [this.of(node.left), this.of(node.right)];
        this.faults.push(...faultsOfBinary(this.around, node, left, right));
        return resultOfBinary(node.operator, left, right);
      }
      case 'Conditional':
        this.of(node.test);
        return oneOf([this.of(node.whenTrue), this.of(node.whenFalse)]);
      case 'Assignment': {
        const [target, value] = [this.of(node.target, true), this.of(node.value)];
        // Assigning to a bare name makes a new variable on the scope.
        if (node.target.type !== 'Identifier') {
          const name = this.textOf(node.target);
          const doubt = this.around.doubts.ofMisfit(value, target);
          this.require(value, target, { code: 'wrong-assignment', at: node.value, name, doubt });
        }
        return value;
      }
      case 'Array':
        return {
          forms: [{ kind: 'list', items: node.elements.map((element) => this.of(element)) }],
        };
      case 'Object':
        return this.object(node);
      default:
        return undefined;
    }
  }

  require(value: Value, target: Value, { name, ...fault }: Demand): void {
    const reason = misfit(this.typed, value, target);
    if (!reason) return;
    const types = { given: labelOf(this.typed, value), wanted: labelOf(this.typed, target) };
    this.faults.push({ ...fault, details: { name, ...types, ...reason } });
  }

  private textOf({ start, end }: Span): string {
    return this.around.text.slice(start, end).replace(/\s+/g, ' ');
  }

  private isController(node: Expression): boolean {
    return node.type === 'Identifier' && this.around.isController(node.name);
  }

  private member({ object, property }: Member, isWritten: boolean): Value {
    const owner = this.of(object, isWritten);
    const { name } = property;
    const found = owner && memberOf(this.typed, owner, name);
    if (found !== MISSING) return found;
    // The check of names knows more of a controller's own members than its type does.
    if (this.isController(object)) return undefined;

    const { evidence, doubts } = this.around;
    const names = memberNames(this.typed, owner!);
    const meant = misspelt(name, names);
    if (isWritten && !meant) evidence.add(owner!, name);
    const near = similar(name, names);
    const details = { name, type: labelOf(this.typed, owner), hint: hint(near && `"${near}"`) };
    const code = meant ? 'misspelt-property' : 'unknown-property';
    this.faults.push({
      code,
      at: property,
      details,
      isExcused: () => evidence.mayHave(owner!, name),
      doubt: doubts.ofMember(owner!, name, meant !== undefined),
    });
    return undefined;
  }

  /** As in TypeScript, brackets are the way to a member that the type does not list. */
  private index({ object, index }: Index, isWritten: boolean): Value {
    const owner = this.of(object, isWritten);
    this.of(index);
    if (!owner) return undefined;
    const named =
      index.type === 'Literal' ? memberOf(this.typed, owner, String(index.value)) : MISSING;
    if (named !== MISSING) return named;
    return takenFrom(owner, oneOf(owner.forms.map((form) => elementOf(this.typed, form))));
  }

  private call(node: Call): Value {
    const callee = this.of(node.callee);
    const args = node.args.map((argument) => this.of(argument));
    if (!callee) return undefined;
    const outcome = checkCall(callee, {
      ...this.around,
      node,
      name: this.textOf(node.callee),
      args,
    });
    const isOwn = node.callee.type !== 'Member' || this.isController(node.callee.object);
    if (!isOwn || !mayPassLocals(this.typed, node, callee)) this.faults.push(...outcome.faults);
    for (const signature of outcome.signatures) {
      const guard = this.typed.checker.getTypePredicateOfSignature(signature);
      const [tested, proven] = [
        args[guard?.parameterIndex ?? -1],
        valueOf(this.typed, guard?.type),
      ];
      if (!tested || !proven) continue;
      for (const name of memberNames(this.typed, proven)) this.around.evidence.add(tested, name);
    }
    return takenFrom(callee, outcome.result);
  }

  private object({ properties }: ObjectLiteral): Value {
    const members = new Map<string, Value>();
    for (const { computed, key, value } of properties) {
      const member = this.of(value);
      if (computed) this.of(key);
      else members.set(key.type === 'Identifier' ? key.name : String(key.value), member);
    }
    const isExact = properties.every(({ computed }) => !computed);
    return isExact ? { forms: [{ kind: 'record', members }] } : undefined;
  }
}
