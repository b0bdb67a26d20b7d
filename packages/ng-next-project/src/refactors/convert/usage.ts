import type { Access } from '../../summary/member-uses/access.js';
import type { Span } from '../../support/span.js';

/** What the rest of the project does with a unit. The rewriting of a file knows nothing else. */
export interface Usage {
  /** By name, what is done with the members of its object, apart from the unit's own code. */
  members: ReadonlyMap<string, ReadonlySet<Access>>;
  /** A place that may depend on the object's own keys, which then have to stay as they are. */
  exposure?: Span;
  /** Where a controller gets members before its function runs. */
  prefilled?: Span;
  /** The names that a controller has on its scope. */
  aliases: readonly string[];
  /** A decorator would not do the same as its call, as where its name is registered twice. */
  needsCall: boolean;
  /** The model has traced the receiver of its registration to a module. */
  hasModule: boolean;
  /** Before 1.6, AngularJS may call a directive's functions without their object. */
  isOldAngular: boolean;
}
