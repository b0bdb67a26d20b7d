import type { Analysis } from 'ng-next-core';
import { type Conversion, convertUnit } from './convert-unit.js';
import { Obstacle } from './obstacle.js';
import { decoratorImport, spentAngularImport } from './placing/imports.js';
import type { Choices } from './placing/plan.js';
import { flawOf, NOT_ANNOTATED, type Version } from './proof.js';
import { readScript, type Script } from './reading/script.js';
import type { Unit } from './reading/units.js';
import type { Edit, Range } from '../../support/edits.js';
import { rangeOf } from './text/source-text.js';
import type { Usage } from './usage.js';

/** All that converting a file needs from outside it. */
export interface Surroundings extends Pick<Choices, 'keepsRegistrations' | 'isGlobalUsed'> {
  /** The build may annotate only what is marked, as ng-annotate does with a class. */
  marksAll: boolean;
  analyze(code: string): Analysis;
  /** Those of this version of the file, with the functions that only other files register. */
  unitsOf(script: Script): Unit[];
  /** Throws an `Obstacle` if other files keep the unit from becoming a class. */
  usageOf(unit: Unit): Usage;
  /** The first error of types that the text has and the file had not. */
  newTypeError?(code: string): string | undefined;
}

export interface Refusal {
  unit: Unit;
  obstacle: Obstacle;
}

export interface ConvertedSource {
  code: string;
  conversions: Conversion[];
  /** With places in the new text, and with places in the old. */
  refusals: { after: Refusal[]; before: Refusal[] };
}

const overlap = (a: Range, b: Range): boolean => a.start < b.end && b.start < a.end;

/** Converts the units that do not get in each other's way, and proves the result. */
class Pass {
  readonly refusals: Refusal[] = [];
  private readonly taken = new Set<string>();

  constructor(
    private readonly version: Version,
    private readonly around: Surroundings,
  ) {}

  run(isFirst: boolean): { conversions: Conversion[]; next?: Version } {
    const { script } = this.version;
    const planned: Conversion[] = [];
    const claims: Range[] = [];
    for (const unit of this.around.unitsOf(script)) {
      // The first pass tries every unit, so that each reason has a place in the old text.
      if (!isFirst && claims.some((one) => overlap(one, rangeOf(unit.fn.node)))) continue;
      const conversion = this.plan(unit, this.around.marksAll);
      if (
        !conversion ||
        conversion.claims.some((one) => claims.some((other) => overlap(one, other)))
      )
        continue;
      planned.push(conversion);
      claims.push(...conversion.claims);
      this.taken.add(conversion.className);
    }
    if (planned.length === 0) return { conversions: [] };
    const next = this.attempt(planned);
    if (!(next instanceof Obstacle)) return { conversions: planned, next };

    const proven = planned.flatMap((conversion) => this.proveAlone(conversion) ?? []);
    for (const conversions of proven.length > 0 ? [proven, proven.slice(0, 1)] : []) {
      const result = this.attempt(conversions);
      if (!(result instanceof Obstacle)) return { conversions, next: result };
    }
    return { conversions: [] };
  }

  private plan(unit: Unit, needsMarker: boolean): Conversion | undefined {
    const { keepsRegistrations, isGlobalUsed } = this.around;
    const choices = { keepsRegistrations, isGlobalUsed, needsMarker, taken: this.taken };
    try {
      return convertUnit(unit, this.around.usageOf(unit), this.version.script, choices);
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      return void this.refusals.push({ unit, obstacle: error });
    }
  }

  private proveAlone(conversion: Conversion, isMarked = false): Conversion | undefined {
    const { unit, className } = conversion;
    const obstacle = this.attempt([conversion]);
    if (!(obstacle instanceof Obstacle)) return conversion;
    if (isMarked || !obstacle.message.includes(NOT_ANNOTATED))
      return void this.refusals.push({ unit, obstacle });
    this.taken.delete(className);
    const marked = this.plan(unit, true);
    this.taken.add(className);
    return marked && this.proveAlone(marked, true);
  }

  private attempt(conversions: Conversion[]): Version | Obstacle {
    const { script } = this.version;
    const at = conversions[0].unit.fn.node;
    const edits: Edit[] = [
      ...decoratorImport(
        conversions.flatMap(({ decorator }) => decorator ?? []),
        script,
      ),
      ...conversions.flatMap((conversion) => conversion.edits),
    ];
    let next: Version;
    try {
      next = versionOf(script.text.edited(edits), this.around);
      const spent = spentAngularImport(script, next.script);
      if (spent.length > 0) next = versionOf(next.script.text.edited(spent), this.around);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      return new Obstacle('unproven', at, error.message.replace(/\.? \(\d+:\d+\)$/, ''));
    }
    const flaw = flawOf(conversions, this.version, next);
    const typeError = !flaw && this.around.newTypeError?.(next.script.text.code);
    return flaw ?? (typeError ? new Obstacle('type-error', at, typeError) : next);
  }
}

function versionOf(code: string, around: Surroundings): Version {
  const analysis = around.analyze(code);
  return { script: readScript(analysis), diagnostics: analysis.diagnostics };
}

/** Goes on until nothing more converts, so that a second run finds nothing to do. */
export function convertSource(original: string, around: Surroundings): ConvertedSource {
  const conversions: Conversion[] = [];
  let version = versionOf(original, around);
  let first: Refusal[] | undefined;
  for (;;) {
    const pass = new Pass(version, around);
    const { conversions: made, next } = pass.run(first === undefined);
    first ??= pass.refusals;
    if (next) {
      conversions.push(...made);
      version = next;
      continue;
    }
    const earlier = [...first];
    const before = pass.refusals.map((refusal) => {
      const index = earlier.findIndex(({ unit }) => unit.key === refusal.unit.key);
      return index < 0 ? refusal : earlier.splice(index, 1)[0];
    });
    return {
      code: version.script.text.code,
      conversions,
      refusals: { after: pass.refusals, before },
    };
  }
}
