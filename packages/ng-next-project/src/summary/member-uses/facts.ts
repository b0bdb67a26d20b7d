import type { Span } from '../../support/span.js';
import type { Access } from './access.js';

/** Where a file gets an object from. `offset` is that of a function or class in the file. */
export type Origin =
  /** Its `this`, or the object literal that it returns. */
  | { is: 'instance'; offset: number }
  /** `token` is the parameter's own name unless `isAnnotated`, as another file may have its list. */
  | { is: 'parameter'; offset: number; index: number; token: string; isAnnotated: boolean }
  /** From `$injector.get`, `$controller`, `require` and the like. A computed name is `*`. */
  | { is: 'token' | 'controller' | 'directive'; name: string };

/** A function that is taken from its object, and put where it will be called without it. */
export interface Detachment {
  /** The members of the object that it is put on instead, if any. */
  holderHas: string[];
}

export interface MemberUse {
  /** `*` if it is computed. */
  name: string;
  /** The text of the name. */
  span: Span;
  access: Access;
  /** False if the expression may be another object as well. */
  isCertain: boolean;
  detachment?: Detachment;
}

/** A use of the object as a whole. */
export interface WholeUse {
  /** `copied` covers all that depends on its own keys. `stored` is on a scope or an instance. */
  how: 'copied' | 'stored' | 'escaped';
  span: Span;
  /** For `stored`: the member's name, and the offset of the function or class whose member it is. */
  name?: string;
  holder?: number;
}

export interface DeclaredMember {
  name: string;
  span: Span;
  /** For a plain method: the members that it reaches through its own `this`. */
  needs?: string[];
}

/** All that one file does with the object from one origin. */
export interface ObjectUses {
  origin: Origin;
  members: MemberUse[];
  wholes: WholeUse[];
  /** For an instance. */
  declared?: DeclaredMember[];
}
