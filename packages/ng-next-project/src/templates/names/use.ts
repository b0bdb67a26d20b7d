import type { Cause, NameUse, ProjectSymbol } from '../../model/symbols.js';
import type { Link } from '../linking/links.js';
import type { Attribute } from '../markup/parse.js';
import type { BoundElement } from '../scopes/bound.js';
import type { Reference } from '../scopes/references.js';
import type { Assignment, BoundExpression } from '../scopes/scope.js';
import type { Binding } from '../views/bindings.js';
import type { Controller } from '../views/view.js';

/** What is wrong with an attribute that nothing claims. */
export type AttributeFault =
  | 'misspelt-binding'
  | 'misspelt-directive'
  /** It stands in the place of a binding that the element lacks. */
  | 'renamed-binding'
  /** It starts as the project's own directives do. */
  | 'own-prefix'
  | 'unbound';

interface InExpression {
  readonly expression: BoundExpression;
  readonly reference: Reference;
  /** If nothing but markup gives the name, the references that do. */
  readonly assignedBy?: readonly Assignment[];
}

/** Where a name stands. */
export type Site =
  | { readonly role: 'element'; readonly element: BoundElement }
  /** In `</user-card>`. */
  | { readonly role: 'end-tag'; readonly element: BoundElement }
  | {
      readonly role: 'attribute';
      readonly element: BoundElement;
      readonly attribute: Attribute;
      readonly fault?: AttributeFault;
      /** The bindings that the element leaves out, and that its directive uses. */
      readonly lacking?: readonly Binding[];
    }
  | { readonly role: 'filter'; readonly expression: BoundExpression }
  /** In `ng-controller`, or in the options of a component, route or modal. */
  | { readonly role: 'controller'; readonly element?: BoundElement }
  /** In the options of a state or modal. */
  | { readonly role: 'component' }
  /** A `probe` only asks about the state, as `$state.is` does. */
  | { readonly role: 'state'; readonly isProbe?: boolean }
  | { readonly role: 'url'; readonly link: Link }
  /** Looked up on the scope. `alias` is the controller that was likely meant. */
  | ({ readonly role: 'name'; readonly alias?: string } & InExpression)
  /** `user` in `$ctrl.user`. */
  | ({ readonly role: 'member'; readonly controllers: readonly Controller[] } & InExpression);

export type TemplateUse = NameUse &
  Site & {
    /** For one that is missing: a file that never loads defines it. */
    readonly unloaded?: ProjectSymbol;
    /** For one that is unknown: that is to be expected here, and so is worth no warning. */
    readonly isExpected?: boolean;
  };

export type UseOf<Role extends Site['role']> = Extract<TemplateUse, { role: Role }>;

/** What a resolver says of one use. */
export type Answer = Pick<TemplateUse, 'resolution' | 'unloaded' | 'isExpected'>;

export const found = (...symbols: ProjectSymbol[]): Answer => ({
  resolution: { is: 'found', symbols: [...new Map(symbols.map((one) => [one.id, one])).values()] },
});

export const missing = (suggestion?: string): Answer => ({
  resolution: { is: 'missing', suggestion },
});

export const unknown = (...causes: Cause[]): Answer => ({ resolution: { is: 'unknown', causes } });

export const expected = (reason: string): Answer => ({
  ...unknown({ reason, fix: '' }),
  isExpected: true,
});

export const ALLOWED = expected('It is listed with --allow.');
