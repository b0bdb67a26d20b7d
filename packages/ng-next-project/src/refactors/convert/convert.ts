import { addTo } from 'ng-next-core';
import { analyzeSource } from '../../summary/analyze-source.js';
import { SummaryStore } from '../../summary/store.js';
import type { Place } from '../../support/finding.js';
import type { TextEdit } from '../../support/span.js';
import type { Workspace } from '../../workspace/workspace.js';
import { moveNames } from './controller-as/move-names.js';
import { ScopeNames } from './controller-as/scope-names.js';
import { type ConvertedProject, type ConvertOptions, ProjectConverter } from './convert-project.js';
import { placeOf } from './obstacle.js';
import { withHandRegistrations } from './project/survey.js';
import { readScript } from './reading/script.js';
import { isController } from './reading/units.js';
import { applyEdits } from '../../support/edits.js';

/** Names that `--controller-as` left on a controller's `$scope`. */
export interface LeftNames extends Place {
  controller: string;
  names: string[];
  code: string;
  reason: string;
}

export interface Converted extends ConvertedProject {
  /** The texts that `texts` replace. */
  originals: Map<string, string>;
  leftOnScope: LeftNames[];
}

interface Moves extends Pick<Converted, 'ties' | 'leftOnScope'> {
  /** By file. */
  edits: Map<string, TextEdit[]>;
}

/** The edits that move `$scope` names, for the controllers that a first run could convert. */
function planMoves(converter: ProjectConverter, first: ConvertedProject, alias: string): Moves {
  const { survey } = converter;
  const { workspace } = survey;
  const markup = new ScopeNames(survey);
  const edits = new Map<string, TextEdit[]>();
  const ties: [string, string][] = [];
  const leftOnScope: LeftNames[] = [];
  for (const file of new Set(first.converted.map((unit) => unit.file))) {
    const text = workspace.host.readScript(file);
    const script = readScript(analyzeSource(text, file, withHandRegistrations(workspace, file)));
    for (const unit of converter.unitsOf(file, script).filter(({ kind }) => isController(kind))) {
      if (first.left.some((one) => one.file === file && one.name === unit.name)) continue;
      const move = moveNames(unit, script, alias, survey, markup);
      for (const { names, obstacle } of move.staying)
        leftOnScope.push({
          ...placeOf(obstacle.at, file),
          controller: unit.name,
          names,
          code: obstacle.code,
          reason: obstacle.message,
        });
      for (const edit of move.edits) {
        // Markup that is shown twice is met twice.
        if (
          !edits.get(edit.file)?.some((one) => one.start === edit.start && one.text === edit.text)
        )
          addTo(edits, edit.file, edit);
        ties.push([file, edit.file]);
      }
    }
  }
  return { edits, ties, leftOnScope };
}

/** Works out the new texts, and changes nothing on the disk. */
export function convert(
  workspace: Workspace,
  options: ConvertOptions & { controllerAs?: string },
): Converted {
  const { host } = workspace;
  const store = new SummaryStore(host);
  const originalsOf = (files: Iterable<string>): [string, string][] =>
    [...files].map((file) => [file, host.readText(file)]);
  const converter = new ProjectConverter(workspace, options, store);
  const first = converter.run();
  const moves =
    options.controllerAs === undefined
      ? undefined
      : planMoves(converter, first, options.controllerAs);
  if (!moves?.edits.size)
    return {
      ...first,
      originals: new Map(originalsOf(first.texts.keys())),
      leftOnScope: moves?.leftOnScope ?? [],
    };

  // The controllers now use `this`, and are converted as if they had always done so.
  const originals = new Map(originalsOf(moves.edits.keys()));
  const moved = new Map(
    [...moves.edits].map(([file, edits]) => [file, applyEdits(originals.get(file)!, edits)]),
  );
  for (const [file, text] of moved) host.apply({ file, text });
  const second = new ProjectConverter(workspace.renewed(), options, store).run();
  return {
    ...second,
    texts: new Map([...moved, ...second.texts]),
    ties: [...second.ties, ...moves.ties],
    originals: new Map([...originalsOf(second.texts.keys()), ...originals]),
    leftOnScope: moves.leftOnScope,
  };
}
