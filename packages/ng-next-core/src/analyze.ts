import { checkClasses } from './classes/checks.js';
import { applyConventions } from './classes/conventions.js';
import { findLateFields } from './classes/late-fields.js';
import { applyHandlers, registerDecorated } from './decorators/apply.js';
import { readDecorators } from './decorators/read.js';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import { traceCalls } from './injectables/calls.js';
import { guessInjectables } from './injectables/guesses.js';
import { interestsOf } from './injectables/interests.js';
import { readMarks } from './injectables/marks.js';
import { traceAssignedMembers } from './injectables/members.js';
import { Receivers } from './injectables/receivers.js';
import { traceLeads } from './injectables/tracer.js';
import type { Facts } from './model/facts.js';
import type { Annotation } from './model/tokens.js';
import type { Settings } from './options/options.js';
import { planEdits } from './plan/plan-edits.js';
import type { Linkage, Plan } from './plan/plan.js';
import { registrationLeads } from './registrations/leads.js';
import { findSlips } from './slips/slips.js';
import { readSource, type SourceFile } from './source/source.js';
import { chooseAnnotations } from './tokens/annotations.js';
import { spreadThroughLineages } from './tokens/inheritance.js';
import { managedClasses } from './tokens/typed.js';

export interface Analysis {
  readonly facts: Facts & { readonly receivers: Receivers };
  /** With an error among them, the plan is not fit to apply. */
  readonly diagnostics: readonly Diagnostic[];
  /**
   * `fallback` is how the file reaches the runtime if its own syntax and name do not say.
   * `omitted` are annotations that the caller writes in a form of its own.
   */
  planEdits(fallback: Linkage, omitted?: ReadonlySet<Annotation>): Plan;
}

/** Reads one file, and leaves its tree as it is. No step changes what an earlier one returned. */
export function analyze(file: SourceFile, settings: Settings): Analysis {
  const source = readSource(file, settings, interestsOf(file));
  const marks = readMarks(source);
  const receivers = new Receivers(source);
  const byHand = traceCalls(source, marks, receivers);

  const decorated = readDecorators(source);
  const registered = registerDecorated(source, decorated.classes);
  const named = applyConventions({ source, marks, injections: byHand }, registered.classes);
  const handled = applyHandlers(source, named.classes);
  const { classes, explicit } = handled;

  const leads = [...named.leads, ...handled.leads, ...registrationLeads(source, classes, explicit)];
  const declared = traceLeads(source, leads, byHand);
  const guessed = guessInjectables({ source, marks }, declared);
  const assigned = traceAssignedMembers(source, guessed);
  const injections = spreadThroughLineages({
    source,
    marks,
    classes,
    explicit,
    injections: assigned,
  });

  const known = { source, marks, classes, explicit, injections };
  const managed = managedClasses(known);
  const chosen = chooseAnnotations(known, managed);
  const late = findLateFields(known);
  const { annotations } = chosen;
  const { lateFields } = late;
  // A spread of `known` would take a sixth of the time of the whole analysis.
  const facts = {
    source,
    marks,
    receivers,
    classes,
    explicit,
    injections,
    managed,
    annotations,
    lateFields,
  };
  const checked = checkClasses(facts);
  const slips = findSlips(facts);

  const steps = [decorated, registered, named, handled, checked, chosen, late, slips];
  return {
    facts,
    diagnostics: steps.flatMap((step) => step.diagnostics),
    planEdits: (fallback, omitted) => planEdits(facts, fallback, omitted),
  };
}
