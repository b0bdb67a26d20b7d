import * as t from '@babel/types';
import { isFunction, type Site } from 'ng-next-core/syntax';
import type { Script, Word } from './script.js';

const KEY = /^(key|property|label|imported|exported)$/;

/** The word declares or reads a variable or a type, and is no key. */
export function isVariable({ key, parent }: Word): boolean {
  const { node } = parent!;
  if (KEY.test(key)) return 'computed' in node && node.computed === true;
  if (t.isExportSpecifier(node)) return !(parent!.parent!.node as t.ExportNamedDeclaration).source;
  return !t.isJSXAttribute(node) && !(t.isTSQualifiedName(node) && key === 'right');
}

/** Every word that stands for the same variable as this one. All globals of a name are one. */
export function occurrencesOf(script: Script, word: Word): Word[] {
  const { name } = word.node;
  const homeOf = (one: Word): t.Node | undefined => script.scopes.lookUp(name, one)?.site.node;
  const home = homeOf(word);
  return script.named(name).filter((one) => isVariable(one) && homeOf(one) === home);
}

/** Under the new name, the variable would hide another that is in use, or be hidden itself. */
export function wouldClash(script: Script, word: Word, name: string): boolean {
  const { scopes, program } = script;
  const scope = scopes.lookUp(word.node.name, word)?.site.above(isFunction) ?? program;
  const isWithin = (site: Site | undefined): boolean =>
    site !== undefined &&
    scope.node.start! <= site.node.start! &&
    site.node.end! <= scope.node.end!;
  const isFromOutside = (other: Word): boolean => !isWithin(scopes.lookUp(name, other)?.site);
  return (
    occurrencesOf(script, word).some((one) => !isFromOutside(one)) ||
    script.named(name).some((other) => isVariable(other) && isWithin(other) && isFromOutside(other))
  );
}

/** The parameter list that the word is declared in, and its place there. */
export function parameterOf(word: Word): { owner: Site; index: number } | undefined {
  let whole: Site = word;
  if (whole.key === 'left' && whole.parent!.is('AssignmentPattern')) whole = whole.parent!;
  if (whole.key === 'parameter') whole = whole.parent!;
  if (whole.key !== 'params') return undefined;
  const owner = whole.parent!;
  return { owner, index: owner.list('params').findIndex(({ node }) => node === whole.node) };
}
