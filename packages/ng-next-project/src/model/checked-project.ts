import type { Findings } from '../messages/findings.js';
import type { FileFacts } from '../summary/model.js';
import type { Resolver } from '../workspace/resolver.js';
import type { DependencyGraph } from './graph.js';
import type { Linked } from './linked.js';

/** The code that may provide more than the check has seen. */
export interface Unread {
  /** Required, but created in no file that was read. */
  modules: string[];
  /** The files that do not parse. */
  files: string[];
}

/** A project's files, linked to each other, and what is wrong with them. */
export interface CheckedProject extends Linked {
  findings: Findings;
  files: ReadonlyMap<string, FileFacts>;
  graph: DependencyGraph;
  resolver: Resolver;
  unread: Unread;
}
