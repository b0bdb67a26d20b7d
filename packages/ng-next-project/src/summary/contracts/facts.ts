import type { Span } from '../../support/span.js';

/** Something that code does with a member of a controller or of a scope. */
export interface Touch {
  name: string;
  /** The text of the name. */
  span: Span;
  /** A `controller` is only named like one, as the fourth parameter of a link function is. */
  on: 'this' | 'controller' | 'scope';
  /** An offset within the function or class that the code belongs to. */
  home: number;
}

/** The first use that a constructor, or what it calls, makes of a member of its `this`. */
export interface EarlyUse {
  name: string;
  span: Span;
  /** A `default` is a read that only serves to give the member a value if it has none. */
  how: 'read' | 'default' | 'write';
  /** A condition guards it, it only asks for presence, or its copy is assigned again. */
  mayBeHarmless: boolean;
}

/** What is passed where an object of locals may be expected. */
export type Argument =
  /** `empty` is `false`, `0` or `''`, and `primitive` any other that is no object. */
  { is: 'primitive' | 'empty' | 'list' } | { is: 'named'; name: string };

/** A call whose first argument is not plainly an object literal. */
export interface BareCall extends Touch {
  argument: Argument;
  argumentSpan: Span;
  count: number;
}

export interface Write extends Touch {
  /** A `default` depends on the value that the member has. */
  when: 'always' | 'sometimes' | 'default';
  /** The function that makes it, or the class if that is a constructor. */
  within: number;
  /** That function is `$onInit` or `$postLink`. */
  isInHook: boolean;
}

/** A listener or a timer that nothing can end, or only the user. */
export interface Subscription extends Pick<Touch, 'span' | 'home'> {
  kind: 'listener' | 'interval';
  /** The member that keeps its result, which a parent class may use. */
  member?: string;
}

/** What one script does that AngularJS has rules for. */
export interface ContractFacts {
  /** By the offset of the function or class. */
  earlyUses: Map<number, EarlyUse[]>;
  bareCalls: BareCall[];
  writes: Write[];
  subscriptions: Subscription[];
}
