import { addTo } from 'ng-next-core';
import type * as ts from 'typescript';
import type { Host } from '../../host/host.js';
import type { CodeIndex } from './code-index.js';
import { misfit } from './fit.js';
import { isArray, isFunction } from './members.js';
import { type Inlet, Origins } from './origins.js';
import type { TypedProgram } from './programs.js';
import { type Form, type Known, labelOf, type Value } from './values.js';

/** Why a declaration may be at fault, and not the template. Ask once every template is read. */
export type Doubt = () => string | undefined;

/** So many names are not slips: the type lists only a part of what is there. */
const MANY_MISSING = 3;

/** Tells a fault of a template from a type that is out of date. */
export class Doubts {
  private readonly origins: Origins;
  /** Even a typed answer of a server may have more members than its type lists. */
  private readonly originsOfMembers: Origins;
  /** By the label of a type, the undeclared members that templates read, slips aside. */
  private readonly missing = new Map<string, Set<string>>();
  private readonly givenToBinding = new Map<ts.Node | undefined, Value[]>();

  constructor(
    private readonly typed: TypedProgram,
    private readonly index: () => CodeIndex,
    private readonly host: Host,
  ) {
    this.origins = new Origins(typed, index, { trustsCallers: true });
    this.originsOfMembers = new Origins(typed, index, { trustsCallers: false });
  }

  /** A template hands the value to a parameter or a binding. */
  pass(value: Value, target: Value): void {
    this.origins.pass(value, target);
    this.originsOfMembers.pass(value, target);
  }

  ofComparison(left: Known, right: Known): Doubt {
    const isBelied = (side: Known): boolean =>
      this.givenToBinding
        .get(side.path?.at(-1))
        ?.some((given) => misfit(this.typed, given, side)) ?? false;
    return () =>
      isBelied(left) || isBelied(right)
        ? 'a template gives the binding another type'
        : this.ofValues(left, right)();
  }

  private ofValues(...values: Value[]): Doubt {
    return () =>
      reasonFor(this.host, values.map((value) => this.origins.inletOf(value)).find(Boolean));
  }

  /** Unchecked data alone does not excuse a name, or no slip would ever be found in it. */
  ofMember(owner: Known, name: string, isSlip: boolean): Doubt {
    const label = labelOf(this.typed, owner);
    const missing = this.missing.get(label) ?? new Set();
    this.missing.set(label, isSlip ? missing : missing.add(name));
    return () => {
      const isUsedInCode = this.index().members.has(name);
      const isPartial = missing.size >= MANY_MISSING || this.isNeverBuilt(owner);
      const isSuspect = isSlip ? isUsedInCode && isPartial : isUsedInCode || isPartial;
      if (!isSuspect) return undefined;
      const isObject = owner.forms.some((form) => shapeOf(form) === 'object');
      return reasonFor(this.host, (isObject ? this.originsOfMembers : this.origins).inletOf(owner));
    };
  }

  /** A stale type has the wrong details, but seldom calls an object a string. */
  ofMisfit(value: Value, target: Value): Doubt {
    const shapes = new Set(target?.forms.map(shapeOf));
    const isAlike = value?.forms.some((form) => shapes.has(shapeOf(form)));
    return () => (isAlike ? this.ofValues(value)() : undefined);
  }

  ofBinding(value: Value, binding: Value): Doubt {
    const declaration = binding?.path?.at(-1);
    if (declaration) addTo(this.givenToBinding, declaration, value);
    this.pass(value, binding);
    return () => {
      if (declaration && this.isConverted(declaration))
        return 'its component assigns the binding anew in $onChanges';
      const given = this.givenToBinding.get(declaration) ?? [];
      const isConfirmed = given.some((other) => other && !misfit(this.typed, other, binding));
      if (isConfirmed) return this.ofMisfit(value, binding)();
      const label = labelOf(this.typed, value);
      const alike = given.filter((other) => other?.path && labelOf(this.typed, other) === label);
      return alike.length > 1
        ? 'no template gives the binding what it declares'
        : this.ofValues(value)();
    };
  }

  /** Such a class only describes data that comes from elsewhere. */
  private isNeverBuilt({ declared }: Known): boolean {
    return declared?.isClass() === true && !this.index().built.has(declared.symbol.name);
  }

  /** Then its type tells what the binding becomes, and not what it may be given. */
  private isConverted(binding: ts.Node): boolean {
    const { ts } = this.typed;
    const name = ts.getNameOfDeclaration(binding as ts.Declaration)?.getText() ?? '';
    return (this.index().writes.get(name) ?? []).some(({ target }) => {
      const method = ts.findAncestor(target, ts.isMethodDeclaration);
      const isOwnMember = target.parent.getText() === `this.${name}`;
      return (
        isOwnMember && method?.parent === binding.parent && method.name.getText() === '$onChanges'
      );
    });
  }
}

function shapeOf(form: Form): string {
  if (form.kind === 'primitive') return 'primitive';
  return isArray(form) ? 'array' : isFunction(form) ? 'function' : 'object';
}

function reasonFor(host: Host, inlet: Inlet): string | undefined {
  if (!inlet) return undefined;
  const source = inlet.getSourceFile();
  const { line, character } = source.getLineAndCharacterOfPosition(inlet.getStart());
  const place = host.displayPlace({ file: source.fileName, line: line + 1, column: character + 1 });
  return `nothing checks the data that enters at ${place}`;
}
