import { TESTS } from '../../host/files.js';
import { findSources } from '../../host/find.js';
import { notAnalysed, unreadable } from '../../messages/findings.js';
import type { ObstacleCode } from '../../messages/convert.js';
import { analyzeSource } from '../../summary/analyze-source.js';
import { SummaryStore } from '../../summary/store.js';
import type { Finding, Place } from '../../support/finding.js';
import type { Workspace } from '../../workspace/workspace.js';
import { type ConvertedSource, convertSource, type Refusal } from './convert-source.js';
import { placeOf } from './obstacle.js';
import { FileUnits, type Knowledge } from './project/file-units.js';
import { ForeignCalls } from './project/foreign-calls.js';
import { Sharing } from './project/sharing.js';
import { Survey, type SurveyOptions, withHandRegistrations } from './project/survey.js';
import { TypeCheck } from './project/type-check.js';
import { Usages } from './project/usages.js';
import type { Script } from './reading/script.js';
import type { Unit, UnitKind } from './reading/units.js';

export interface ConvertOptions extends SurveyOptions {
  keepRegistrations?: boolean;
  /** Places are to count in the new texts. */
  write?: boolean;
}

export interface ConvertedUnit {
  file: string;
  kind: UnitKind;
  name: string;
  class: string;
  decorated: boolean;
  /** Where its object may be copied, if that kept its functions in the constructor. */
  keepsKeys?: Place;
}

/** Its place is that of its function. */
export interface LeftUnit extends Place {
  kind: UnitKind;
  name: string;
  code: ObstacleCode;
  reason: string;
  /** What stands in the way. */
  at: Place;
}

export interface ConvertedProject {
  /** By file, without any byte order mark. */
  texts: Map<string, string>;
  /** Files that have to change together. */
  ties: [string, string][];
  converted: ConvertedUnit[];
  left: LeftUnit[];
  failures: Finding[];
}

function leftUnit({ unit: { kind, name, fn }, obstacle }: Refusal, file: string): LeftUnit {
  const { line, column } = fn.node.loc!.start;
  const { code, message } = obstacle;
  return {
    file,
    line,
    column: column + 1,
    kind,
    name,
    code,
    reason: message,
    at: placeOf(obstacle.at, file),
  };
}

/** Converts the units in the given paths, with regard to all that the project does with them. */
export class ProjectConverter {
  readonly survey: Survey;
  private readonly knowledge: Knowledge;
  private readonly types: TypeCheck;
  private readonly result: ConvertedProject = {
    texts: new Map(),
    ties: [],
    converted: [],
    left: [],
    failures: [],
  };
  /** The global names that new classes have taken. */
  private readonly globals = new Map<string, string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly options: ConvertOptions,
    store = new SummaryStore(workspace.host),
  ) {
    const { host, builds } = workspace;
    const { files } = findSources(host, options.paths ?? [], options.ignore, TESTS);
    const survey = (this.survey = new Survey(workspace, store, options));
    const editable = new Set(files.filter((file) => !builds.isOutput(file)));
    this.knowledge = {
      survey,
      usages: new Usages(survey),
      sharing: new Sharing(survey),
      calls: new ForeignCalls(workspace),
      editable,
    };
    this.types = new TypeCheck(host);
  }

  run(): ConvertedProject {
    const { editable, survey } = this.knowledge;
    const withUnits = new Set([...survey.handovers.keys()].map((key) => key.replace(/:\d+$/, '')));
    for (const [index, file] of [...editable].entries()) {
      this.options.progress?.show(index + 1, editable.size, 'Converting');
      const failure = survey.scripts.files.get(file)?.failure;
      if (failure) this.result.failures.push(failure);
      else if (withUnits.has(file)) this.guard(file, () => this.convertFile(file));
    }
    this.knowledge.calls.applyTo(this.result.texts);
    return this.result;
  }

  unitsOf(file: string, script: Script): Unit[] {
    return new FileUnits(file, this.knowledge).unitsOf(script);
  }

  private guard(file: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      const isSyntax = 'loc' in Object(error);
      this.result.failures.push(isSyntax ? unreadable(file, error) : notAnalysed(file, error));
    }
  }

  private convertFile(file: string): void {
    const { workspace, options, knowledge } = this;
    const original = workspace.host.readScript(file);
    const units = new FileUnits(file, knowledge);
    const compilation = withHandRegistrations(workspace, file);
    const { settings, hasOldAnnotator } = workspace.builds.for(file);
    const converted = convertSource(original, {
      keepsRegistrations: options.keepRegistrations === true,
      marksAll: settings.explicitOnly || hasOldAnnotator === true,
      analyze: (code) => analyzeSource(code, file, compilation),
      unitsOf: (script) => units.unitsOf(script),
      usageOf: (unit) => units.usageOf(unit),
      isGlobalUsed: (name) =>
        (this.globals.get(name) ?? file) !== file ||
        knowledge.sharing.ofGlobal(name, file).length > 0,
      newTypeError: this.types.against(file, original),
    });
    this.note(file, converted, units);
  }

  private note(
    file: string,
    { code, conversions, refusals }: ConvertedSource,
    units: FileUnits,
  ): void {
    const { result } = this;
    if (conversions.length > 0) result.texts.set(file, code);
    for (const refusal of this.options.write ? refusals.after : refusals.before)
      result.left.push(leftUnit(refusal, file));
    for (const conversion of conversions) {
      const { unit, className, decorator, exposure } = conversion;
      this.globals.set(className, file);
      result.converted.push({
        file,
        kind: unit.kind,
        name: unit.name,
        class: className,
        decorated: decorator !== undefined,
        keepsKeys: exposure && placeOf(exposure, file),
      });
      for (const use of units.foreignUses.get(unit.key) ?? []) {
        this.knowledge.calls.change(use.place, conversion.signature);
        result.ties.push([file, use.place.file]);
      }
    }
  }
}
