import type { BoundExpression, TemplateScope, Variable } from './bound.js';
import type { Host } from '../../host/host.js';
import type { Declaration } from '../../summary/value.js';
import { localOf, mayHide } from './callbacks.js';
import { CodeIndex } from './code-index.js';
import { type ControllerTypes, controllerTypes } from './declarations.js';
import { Doubts } from './doubts.js';
import { Evaluation } from './evaluate.js';
import { Evidence } from './evidence.js';
import type { Fault } from './faults.js';
import { isArray, isFunction, itemOf, memberOf, MISSING } from './members.js';
import type { TypedProgram } from './programs.js';
import { type Form, labelOf, oneOf, primitive, takenFrom, type Value } from './values.js';

/** A `scoped` name is one that this controller puts on its `$scope`. */
type Meaning = Variable | { readonly kind: 'scoped'; readonly declaration?: Declaration };

interface Outcome {
  readonly value: Value;
  readonly faults: readonly Fault[];
}

/** Checks the expressions of templates against the types of one program. */
export class ExpressionChecker {
  private readonly evidence: Evidence;
  private readonly doubts: Doubts;
  private readonly outcomes = new Map<BoundExpression, Outcome>();
  private readonly controllers = new Map<string, ControllerTypes>();

  constructor(
    private readonly typed: TypedProgram,
    host: Host,
  ) {
    // Only a fault needs the index.
    let built: CodeIndex | undefined;
    const index = (): CodeIndex => (built ??= new CodeIndex(typed));
    this.evidence = new Evidence(typed, index);
    this.doubts = new Doubts(typed, index, host);
  }

  check(expression: BoundExpression): Outcome {
    if (!this.outcomes.has(expression)) this.outcomes.set(expression, this.evaluate(expression));
    return this.outcomes.get(expression)!;
  }

  private evaluate({ program, source, scope, use, binding, loop }: BoundExpression): Outcome {
    const { typed, evidence, doubts } = this;
    const bound = binding && this.memberOf(binding.declaration, 'instance', binding.property);
    const evaluation = new Evaluation({
      typed,
      evidence,
      doubts,
      text: source.text,
      isController: (name) => lookUp(scope, name)?.kind === 'controller',
      valueOf: (name) => {
        const variable = lookUp(scope, name);
        if (binding?.mode !== '&' || variable?.kind === 'controller')
          return this.valueOf(variable, name);
        return (
          localOf(typed, bound, name) ??
          (mayHide(typed, bound, name) ? undefined : this.valueOf(variable, name))
        );
      },
    });
    const isWritten = use === 'model' || binding?.mode === '=';
    const value = program.statements.map((statement) => evaluation.of(statement, isWritten)).at(-1);
    const last = program.statements.at(-1) ?? program;

    if (binding?.mode === '<' || binding?.mode === '=') {
      const doubt = doubts.ofBinding(value, bound);
      evaluation.require(value, bound, {
        code: 'wrong-binding',
        at: last,
        name: binding.property,
        doubt,
      });
    }
    if (loop?.collection === program && value?.forms.every(hasNoItems)) {
      evaluation.faults.push({
        code: 'not-a-collection',
        at: last,
        details: { type: labelOf(typed, value) },
      });
    }
    return { value, faults: evaluation.faults };
  }

  private valueOf(variable: Meaning | undefined, name: string): Value {
    switch (variable?.kind) {
      case 'controller':
        return variable.declaration && this.controller(variable.declaration).instance;
      case 'scoped':
        return this.memberOf(variable.declaration, 'scope', name);
      case 'collection':
        return this.check(variable.collection).value;
      case 'item':
        return this.fromEach(variable.collection, (form) => itemOf(this.typed, form));
      case 'key':
        return this.fromEach(variable.collection, (form) =>
          isArray(form) ? primitive('number') : undefined,
        );
      case 'number':
      case 'boolean':
        return primitive(variable.kind);
      default:
        return undefined;
    }
  }

  private fromEach(collection: BoundExpression, take: (form: Form) => Value): Value {
    const { value } = this.check(collection);
    return takenFrom(value, oneOf(value?.forms.map(take) ?? []));
  }

  private controller(declaration: Declaration): ControllerTypes {
    const key = `${declaration.offset} ${declaration.file}`;
    if (!this.controllers.has(key))
      this.controllers.set(key, controllerTypes(this.typed, declaration));
    return this.controllers.get(key)!;
  }

  private memberOf(
    declaration: Declaration | undefined,
    part: keyof ControllerTypes,
    name: string,
  ): Value {
    const owner = declaration && this.controller(declaration)[part];
    const member = owner && memberOf(this.typed, owner, name);
    return member === MISSING ? undefined : member;
  }
}

function lookUp(scope: TemplateScope | undefined, name: string): Meaning | undefined {
  if (!scope) return undefined;
  const owner = scope.owners.findLast(({ names }) => names.has(name));
  const scoped = owner && ({ kind: 'scoped', declaration: owner.declaration } as const);
  return scope.variables.get(name) ?? scoped ?? lookUp(scope.parent, name);
}

function hasNoItems(form: Form): boolean {
  if (form.kind === 'primitive') return form.name !== 'string';
  return (
    isFunction(form) ||
    (form.kind === 'typed' && /^I?(Http)?Promise$/.test(form.type.getSymbol()?.name ?? ''))
  );
}
