import { addTo, type Use } from 'ng-next-core';
import { analyzeSource } from '../../../summary/analyze-source.js';
import type { Span } from '../../../support/span.js';
import type { Workspace } from '../../../workspace/workspace.js';
import { Obstacle } from '../obstacle.js';
import { callOf, foreignEdits, methodEdits, type Signature } from '../placing/registration.js';
import { readScript, type Script } from '../reading/script.js';
import { injectablesIn, kindOf, type UnitKind } from '../reading/units.js';
import { withHandRegistrations } from './survey.js';

/** The registrations of functions that the file does not have. Converting it leaves their order. */
function foreignUsesIn(script: Script): Use[] {
  return script.facts.injections.uses.filter(
    (use) =>
      kindOf(use) && use.role !== 'controller' && injectablesIn(script, use.value).length === 0,
  );
}

/** Changes the calls that register a function of another file, once that is a class. */
export class ForeignCalls {
  private readonly originals = new Map<string, Use[]>();
  private readonly changes = new Map<string, { index: number; signature: Signature }[]>();

  constructor(private readonly workspace: Workspace) {}

  /** Throws an `Obstacle` unless the call at that place can be changed. */
  check(place: Span, kind: UnitKind): void {
    const use = this.usesIn(place.file).at(this.indexOf(place));
    if (this.indexOf(place) < 0 || !callOf(use!.value)) throw new Obstacle('odd-call', place);
    try {
      methodEdits(use!, kind);
    } catch {
      throw new Obstacle('odd-call', place);
    }
  }

  change(place: Span, signature: Signature): void {
    addTo(this.changes, place.file, { index: this.indexOf(place), signature });
  }

  /** `texts` has the files that were converted. */
  applyTo(texts: Map<string, string>): void {
    for (const [file, changes] of this.changes) {
      const script = this.read(file, texts.get(file));
      const uses = foreignUsesIn(script);
      const edits = changes.flatMap(({ index, signature }) =>
        foreignEdits(uses[index], signature, script),
      );
      texts.set(file, script.text.edited(edits));
    }
  }

  private read(file: string, text = this.workspace.host.readScript(file)): Script {
    return readScript(analyzeSource(text, file, withHandRegistrations(this.workspace, file)));
  }

  private usesIn(file: string): Use[] {
    if (!this.originals.has(file)) this.originals.set(file, foreignUsesIn(this.read(file)));
    return this.originals.get(file)!;
  }

  private indexOf({ file, start }: Span): number {
    return this.usesIn(file).findIndex(
      ({ value: { node } }) => node.start! <= start && start < node.end!,
    );
  }
}
