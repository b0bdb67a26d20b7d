import fs from 'node:fs';
import path from 'node:path';
import { DECORATOR_NAMES, parseFile } from 'ng-next-core';
import { outsideOf, pathInLibrary, Scopes, Site, sitesIn } from 'ng-next-core/syntax';
import { explain } from './messages.js';
import { type Problem, problemAt } from './problems.js';

const NAMES = new Set<string>(DECORATOR_NAMES);
const ANY_NAME = [...NAMES].join('|');
const RUNTIME = /^ng-next(\/meteor)?$/;
const FROM_RUNTIME = `\\s*['"]ng-next(?:/meteor)?['"]`;

const NAMED_IMPORT = new RegExp(
  `\\b(?:${ANY_NAME})\\b[^{}();=]{0,2000}\\}\\s*from\\s*['"](?:ng-next|\\.)`,
);
const WHOLE_RUNTIME = new RegExp(`(?:as\\s+[\\w$]+\\s+from|require\\()${FROM_RUNTIME}`);
const AS_MEMBER = new RegExp(`@[\\w$]+\\.(?:${ANY_NAME})\\b`);

/** Spares nearly every file a second parse. */
function isSuspect(code: string): boolean {
  return NAMED_IMPORT.test(code) || WHOLE_RUNTIME.test(code) || AS_MEMBER.test(code);
}

const ENDINGS = ['', '/index'].flatMap((index) =>
  ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs'].map((extension) => index + extension),
);

/** As a decorator, or as other compilers lower one: called, or listed in an array. */
function isApplied(site: Site): boolean {
  const isReference = site.is('Identifier', 'MemberExpression');
  const outer = site.parent?.is('SequenceExpression') ? site.parent : site;
  return (
    isReference && (outer.key === 'callee' || outer.parent!.is('Decorator', 'ArrayExpression'))
  );
}

/** The file that a relative import names, if that hands on our decorator. */
function barrelOf(filename: string, source: string, name: string): string | undefined {
  if (!source.startsWith('.')) return undefined;
  const stem = path.resolve(filename, '..', source).replace(/\.[cm]?[jt]sx?$/, '');
  const file = ENDINGS.map((ending) => stem + ending).find((each) => fs.existsSync(each));
  if (!file) return undefined;
  const text = fs.readFileSync(file, 'utf8');
  const handsOn = new RegExp(
    `^\\s*export\\s*(?:\\*|\\{[^}]*\\b${name}\\s*(?:,[^}]*)?\\})\\s*from${FROM_RUNTIME}`,
    'm',
  );
  const hasOwn = new RegExp(`\\b(?:function|class|const|let|var|as)\\s+${name}\\b`);
  return handsOn.test(text) && !hasOwn.test(text) ? stem : undefined;
}

/**
 * Finds one of our decorators in code that should have none left. `plugin` names what should
 * have compiled it.
 */
export function findUncompiled(
  code: string,
  { filename, root, plugin }: { filename: string; root: string; plugin: string },
): Problem | undefined {
  if (!isSuspect(code)) return undefined;
  let program: Site;
  try {
    program = new Site(parseFile({ code, filename, root }).program, undefined, 'program');
  } catch {
    // The tool has its own say on syntax.
    return undefined;
  }
  const scopes = new Scopes();
  for (const site of sitesIn(program).filter(isApplied)) {
    const outside = outsideOf(site, scopes);
    const name = outside ? pathInLibrary(outside) : '';
    if (!outside || !NAMES.has(name)) continue;
    const { source, isGlobal } = outside;
    if (isGlobal ? source === 'ngNext' : RUNTIME.test(source))
      return problemAt(explain('uncompiled-decorator', { name, plugin }), site.node);
    const barrel = barrelOf(filename, source, name);
    if (!barrel) continue;
    const listed = `./${path.relative(root, barrel).replaceAll(path.sep, '/')}`;
    return problemAt(explain('unlisted-source', { name, source, plugin, listed }), site.node);
  }
  return undefined;
}
