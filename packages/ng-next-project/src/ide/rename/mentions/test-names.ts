// Tests ask angular-mocks for tokens, controllers and components, and replace them with their own.
import { isFunction, type Site } from 'ng-next-core/syntax';
import type { SymbolKind } from '../../../model/symbols.js';
import type { Edits } from '../edits.js';
import type { ProjectFiles } from '../project-files.js';
import type { Script, Word } from '../script.js';
import { type NameChange, patternFor } from '../spelling.js';
import { wouldClash, occurrencesOf, parameterOf } from '../variables.js';
import { callAround } from './calls.js';

const SUFFIXES: Partial<Record<SymbolKind, string[]>> = {
  token: ['', 'Provider'],
  filter: ['Filter'],
  directive: ['Directive'],
};
const TAKES_TOKEN = /^(get|has|value|constant|service|factory|provider|decorator)$/;
const TAKES_NAME: Partial<Record<SymbolKind, RegExp>> = {
  controller: /^_?\$?controller_?$/,
  directive: /^_?\$?(componentController|component|directive)_?$/,
  filter: /^_?\$?filter_?$/,
  state: /^(go|is|includes|href|get|state|transitionTo|toBe|toEqual|toHaveBeenCalledWith|equal)$/,
};
const INJECTS = /^(inject|module|invoke)$/;

/** The function or its list is handed to `inject` or `module`. */
function isInjected(site: Site): boolean {
  return INJECTS.test(callAround(site)?.name ?? '');
}

export function isInjectedParameter(word: Word): boolean {
  const owner = parameterOf(word)?.owner;
  return owner !== undefined && isFunction(owner) && isInjected(owner);
}

/** A key of the locals of a controller, or of the mocks that `module` takes. */
function isMockKey({ key, parent }: Word): boolean {
  const call = key === 'key' ? callAround(parent!.parent!) : undefined;
  return (
    call !== undefined &&
    (call.name === 'module' || (/controller_?$/i.test(call.name) && call.index === 1))
  );
}

function addToken(script: Script, from: string, to: string, edits: Edits): void {
  for (const string of script.strings) {
    const call = callAround(string);
    const isListed = string.key === 'elements' && isInjected(string.parent!);
    if (isListed || (call?.index === 0 && TAKES_TOKEN.test(call.name)))
      edits.add(...script.replaceIn(string, patternFor(from, '^', '$'), to));
  }
  if (!/^[\w$]+$/.test(to)) return;
  edits.addWords(script, script.named(from).filter(isMockKey), to);
  for (const word of [...script.named(from), ...script.named(`_${from}_`)].filter(
    isInjectedParameter,
  )) {
    const isWrapped = word.node.name !== from || wouldClash(script, word, to);
    edits.addWords(script, occurrencesOf(script, word), isWrapped ? `_${to}_` : to);
  }
}

export function addNamesInTests(
  { kind, from, to }: NameChange,
  files: ProjectFiles,
  edits: Edits,
): void {
  for (const script of files.scripts(from).filter((one) => files.isTest(one))) {
    for (const suffix of SUFFIXES[kind] ?? []) addToken(script, from + suffix, to + suffix, edits);
    for (const string of script.strings) {
      const call = callAround(string);
      if (call?.index === 0 && TAKES_NAME[kind]?.test(call.name))
        edits.add(...script.replaceIn(string, patternFor(from, '^', String.raw`(?=$|\s)`), to));
      if (kind === 'filter')
        edits.add(...script.replaceIn(string, patternFor(from, String.raw`(?<=[^|]\|\s*)`), to));
    }
  }
}
