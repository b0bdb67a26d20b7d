import { lastName } from 'ng-next-core/syntax';
import type { ProjectSymbol } from '../../../model/symbols.js';
import type { Model } from '../../../project/model.js';
import type { Span } from '../../../support/span.js';
import type { Edits } from '../edits.js';
import type { ProjectFiles } from '../project-files.js';
import { type NameChange, patternFor } from '../spelling.js';

const AFTER_MODE = String.raw`(?<=^\s*[@&=<]\*?\??\s*)`;

/** In `{ user: '=user' }`, the attribute is spelt out though it need not be. */
export function addSpeltOutAttribute(
  { declarations }: ProjectSymbol,
  { from, to }: NameChange,
  files: ProjectFiles,
  edits: Edits,
): void {
  for (const span of declarations) {
    const script = files.script(span.file);
    const value = script
      ?.wordsIn(span)
      .find(({ key }) => key === 'key')
      ?.parent!.get('value');
    if (value?.is('StringLiteral'))
      edits.add(...script!.replaceIn(value, patternFor(from, AFTER_MODE), to));
  }
}

/** Inside a directive that puts a name on its scope, `scope.name` in a link function is that name. */
export function addLinkReads(
  model: Model,
  { declarations }: ProjectSymbol,
  { from, to }: NameChange,
  files: ProjectFiles,
  edits: Edits,
): void {
  const holds = (outer: Span, { file, start }: Pick<Span, 'file' | 'start'>): boolean =>
    outer.file === file && outer.start <= start && start < outer.end;
  for (const { kind, definition } of model.registered()) {
    if (
      kind !== 'directive' ||
      !definition ||
      !declarations.some((span) => holds(definition, span))
    )
      continue;
    const script = files.script(definition.file);
    const reads = script?.named(from).filter(({ key, parent, node }) => {
      const isOnScope =
        key === 'property' && /^\$?scope$/.test(lastName(parent!.get('object') ?? parent!) ?? '');
      return isOnScope && holds(definition, { file: script.file, start: node.start! });
    });
    if (script) edits.addWords(script, reads!, to);
  }
}
