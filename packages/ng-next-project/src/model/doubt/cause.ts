import type { Span } from '../../support/span.js';
import type { Cause } from '../symbols.js';

export const REMEDIES = {
  module: 'install the library, pass its files with --lib, or name the module with --allow',
  list: 'write out the modules in the list, or pass their files with --lib',
  name: 'write out the name where it is registered',
  file: 'mend the file',
  import: 'add the alias to "paths" in tsconfig.json or jsconfig.json',
  caller: 'write out the locals in the call that builds it',
  script: 'register it in a file of the app with a plain call',
  entry: 'import the file, or name the entry points with --entry',
  bundle: 'build the file, or pass its sources with --lib',
  config: 'write out the options of the build, or give the name of the module with --module',
};

/** Something that may explain a name which nothing is seen to provide. */
export interface ScriptCause extends Cause {
  kind: keyof typeof REMEDIES;
  /** Such as `the unread module "toastr"`. */
  label: string;
  span: Span;
  /** The expression that could not be evaluated. */
  origin?: Span;
}

export function cause(kind: ScriptCause['kind'], label: string, span: Span): ScriptCause {
  return {
    kind,
    label,
    span,
    reason: `It may come from ${label}.`,
    fix: `To lift the doubt, ${REMEDIES[kind]}.`,
  };
}
