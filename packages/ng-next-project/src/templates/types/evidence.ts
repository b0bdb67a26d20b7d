import { addTo } from 'ng-next-core';
import type * as ts from 'typescript';
import { type CodeIndex, unwrap } from './code-index.js';
import { isSubtype } from './declarations.js';
import type { TypedProgram } from './programs.js';
import type { Known } from './values.js';

/** Signs that a value has a member which its type does not list. */
export class Evidence {
  /** By the name of a member, the types that may have it all the same. */
  private readonly gained = new Map<string, ts.Type[]>();

  constructor(
    private readonly typed: TypedProgram,
    private readonly index: () => CodeIndex,
  ) {}

  /** A template assigns the member, or a type guard vouches for it. */
  add(owner: Known, name: string): void {
    for (const type of typesOf(owner)) addTo(this.gained, name, type);
  }

  mayHave(owner: Known, name: string): boolean {
    // AngularJS and its libraries hang these on the objects that they are given.
    if (name.startsWith('$')) return true;
    const nodes = this.index().holders.get(name) ?? [];
    return typesOf(owner).some(
      (type) =>
        this.gained.get(name)?.includes(type) || nodes.some((node) => this.gives(node, type)),
    );
  }

  /** `node` is a class or interface that declares the member, or an object that is assigned it. */
  private gives(node: ts.Node, type: ts.Type): boolean {
    const holder = this.typed.checker.getTypeAtLocation(unwrap(this.typed.ts, node));
    return holder === type || isSubtype(this.typed, holder, type);
  }
}

function typesOf({ forms }: Known): ts.Type[] {
  return forms.flatMap((form) => (form.kind === 'typed' ? form.type : []));
}
