// Code names a member in strings, and as a key of the changes that `$onChanges` is given.
import { isFunction, nameOf, type Site } from 'ng-next-core/syntax';
import type { Edits } from '../edits.js';
import type { Owner } from '../owner.js';
import type { ProjectFiles } from '../project-files.js';
import type { Script, Word } from '../script.js';
import { type NameChange, patternFor } from '../spelling.js';
import { callAround } from './calls.js';

const TAKES_EXPRESSION = /^\$(watch(Group|Collection)?|eval(Async)?|apply(Async)?|parse)$/;
/** Our decorators that take a path from the instance. */
const TAKES_PATH = /^Watch(Collection)?$/;

const START = String.raw`(?<![\w$.'"])`;

/** The name as an expression has it: by itself for a scope's member, and else after an alias. */
export function inExpression(name: string, isOnScope: boolean): RegExp {
  return patternFor(
    name,
    isOnScope ? START : String.raw`(?<=${START}(\$?(ctrl|vm)|\w+(Ctrl|Controller))\.)`,
  );
}

/** The name of the call that takes the string, by itself or in a list. */
function takerOf(string: Site): string {
  const call = callAround(string.key === 'elements' ? string.parent! : string);
  return call && (call.index === 0 || TAKES_PATH.test(call.name)) ? call.name : '';
}

export function isExpression(string: Site): boolean {
  return TAKES_EXPRESSION.test(takerOf(string));
}

function isChangesParameter(site: Site | undefined): boolean {
  const owner = site?.key === 'params' ? site.parent! : undefined;
  if (!owner || !isFunction(owner)) return false;
  return /(^|\.)(\$o|ngO)nChanges$/.test(nameOf(owner) ?? '');
}

function isKeyOfChanges(script: Script, { key, parent }: Word): boolean {
  const isChanges = (site: Site | undefined): boolean =>
    isChangesParameter(site && script.scopes.bindingOf(site)?.site);
  if (key === 'property') return isChanges(parent!.get('object'));
  const pattern = key === 'key' ? parent!.parent! : undefined;
  return (
    pattern?.is('ObjectPattern') === true &&
    (isChangesParameter(pattern) || isChanges(pattern.parent!.get('init')))
  );
}

/** Only in the files that declare the member, since another's strings may mean a namesake. */
export function addMemberMentions(
  { isScope: isOnScope, files: homes }: Owner,
  { from, to }: NameChange,
  files: ProjectFiles,
  edits: Edits,
): void {
  for (const script of files.scripts(from).filter(({ file }) => homes.has(file))) {
    edits.addWords(
      script,
      script.named(from).filter((word) => !isOnScope && isKeyOfChanges(script, word)),
      to,
    );
    for (const string of script.strings) {
      if (isExpression(string))
        edits.add(...script.replaceIn(string, inExpression(from, isOnScope), to));
      else if (!isOnScope && TAKES_PATH.test(takerOf(string)))
        edits.add(...script.replaceIn(string, patternFor(from, START), to));
    }
  }
}
