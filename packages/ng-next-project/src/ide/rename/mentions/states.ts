import { dottedPath, keyOf, type Site } from 'ng-next-core/syntax';
import type { Model } from '../../../project/model.js';
import type { Edits } from '../edits.js';
import type { ProjectFiles } from '../project-files.js';
import { type NameChange, patternFor, replaceAll } from '../spelling.js';
import { callAround } from './calls.js';

const NAME_OF_STATE = /(state|current|\bto|\bfrom|next)\w*(\(\))?\.name$/i;
const CRITERION = /^(to|from|entering|exiting|retained)$/;
/** The name may go on as a glob for the states below it. */
const END = String.raw`(?=(\.\*+)*$)`;
const CLOSING = String.raw`(?=(\.\*+)*['"])`;
const IN_EXPRESSION: [before: string, after: string][] = [
  [String.raw`(?<=[sS]tate\.(go|is|includes|href|get)\(\s*['"])`, CLOSING],
  [String.raw`(?<=([sS]tate|current)\.name\s*[!=]==?\s*['"])`, CLOSING],
  [`(?<=['"])`, String.raw`(?=(\.\*+)*['"]\s*\|\s*(isState|includedByState))`],
  [
    String.raw`(?<=ui-sref-active(-eq)?=["'][^<>=]*:\s*\[?[^<>=:]*['"])`,
    String.raw`(?=(\.\*+)*['"(])`,
  ],
];

/** `toState.name === 'home'`, or a `case` of a switch on such a name. */
function isComparedWithState(string: Site, text: string): boolean {
  const holder = string.parent!;
  const others = holder.is('BinaryExpression')
    ? holder.children()
    : holder.is('SwitchCase')
      ? [holder.parent!.get('discriminant')!]
      : [];
  return others.some(({ node }) =>
    NAME_OF_STATE.test(dottedPath(node) ?? text.slice(node.start!, node.end!)),
  );
}

/** `{ to: 'home.**' }` for a hook of `$transitions`, and globs for `$state.includes`. */
function isMatchedWithState(string: Site): boolean {
  const property = string.key === 'value' ? string.parent! : undefined;
  if (!property)
    return (
      callAround(string)?.name === 'includes' &&
      string.is('StringLiteral') &&
      string.node.value.includes('*')
    );
  return (
    CRITERION.test(keyOf(property.node) ?? '') &&
    /^on[A-Z]/.test(callAround(property.parent!)?.name ?? '')
  );
}

/** A wrong name in one of these places throws nothing. It just never matches. */
export function addStateMentions(
  { host }: Model,
  { from, to }: NameChange,
  files: ProjectFiles,
  edits: Edits,
): void {
  const inMarkup = IN_EXPRESSION.map(([before, after]) => patternFor(from, before, after));
  for (const file of files.templates(from))
    for (const pattern of inMarkup)
      edits.add(...replaceAll(file, host.readOrEmpty(file), pattern, to));
  for (const script of files.scripts(from)) {
    for (const string of script.strings.filter((one) => script.sourceOf(one).includes(from))) {
      const isName = isComparedWithState(string, script.text) || isMatchedWithState(string);
      const patterns = isName
        ? [patternFor(from, '^', END)]
        : string.key === 'key'
          ? [patternFor(from, '(?<=@)', '$')]
          : inMarkup;
      for (const pattern of patterns) edits.add(...script.replaceIn(string, pattern, to));
    }
  }
}
