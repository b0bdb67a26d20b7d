import type { Analysis } from 'ng-next-core';
import { isFunction, type Scopes, type Site, type Values, withWrappers } from 'ng-next-core/syntax';
import { References } from '../../../summary/member-uses/references.js';
import { SourceText } from '../text/source-text.js';

/** One version of a file, with the means to look things up in it. */
export interface Script {
  facts: Analysis['facts'];
  program: Site;
  text: SourceText;
  scopes: Scopes;
  values: Values;
  references: References;
  isTypeScript: boolean;
  /** It has `import` or `export`. */
  isModule: boolean;
  /** What its top level declares, every other script sees. */
  isGlobal: boolean;
}

export function readScript({ facts }: Analysis): Script {
  const { file, program, scopes, values } = facts.source;
  const references = new References(program, scopes);
  const isModule = file.program.body.some(({ type }) => /^(Import|Export)/.test(type));
  const isCommonJs =
    facts.source.exports.length > 0 || references.to('require', undefined).length > 0;
  return {
    facts,
    program,
    text: new SourceText(file.code, file.program, file.comments ?? []),
    scopes,
    values,
    references,
    isTypeScript: /\.[cm]?tsx?$/.test(file.filename ?? ''),
    isModule,
    isGlobal: !isModule && !isCommonJs,
  };
}

/** Whether the statement runs once as its file loads: at the top level, or in an IIFE there. */
export function isAtFileLevel(statement: Site): boolean {
  const block = statement.parent!;
  if (block.is('Program', 'TSModuleBlock')) return true;
  if (!block.is('BlockStatement') || !isFunction(block.parent!)) return false;
  const outer = withWrappers(block.parent!);
  const isCalled =
    outer.key === 'callee' || (outer.key === 'object' && outer.parent!.key === 'callee');
  return isCalled && !outer.above(isFunction);
}
