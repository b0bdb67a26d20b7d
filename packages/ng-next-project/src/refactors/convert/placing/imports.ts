import type * as t from '@babel/types';
import type { Script } from '../reading/script.js';
import { commentsAround, rangeWith } from '../text/comments.js';
import type { Edit, Range } from '../../../support/edits.js';
import { rangeOf } from '../text/source-text.js';
import { quoted } from '../text/style.js';

function importsOf({ program }: Script): t.ImportDeclaration[] {
  return (program.node as t.Program).body.filter((node) => node.type === 'ImportDeclaration');
}

/** Imports the decorators that the file does not have yet. */
export function decoratorImport(names: readonly string[], script: Script): Edit[] {
  const { text, program, scopes } = script;
  const { eol, semicolon } = text.style;
  const missing = [...new Set(names)].filter((name) => !scopes.namesIn(program).has(name)).sort();
  if (missing.length === 0) return [];
  const imports = importsOf(script);
  const insert = (at: number, code: string): Edit[] => [{ start: at, end: at, text: code }];
  const ours = imports.find(
    ({ source, importKind }) => source.value === 'ng-next' && importKind !== 'type',
  );
  const named = ours?.specifiers.filter((one) => one.type === 'ImportSpecifier') ?? [];
  if (named.length > 0) {
    return missing.flatMap((name) => {
      const next = named.find(({ local }) => local.name > name);
      return next ? insert(next.start!, `${name}, `) : insert(named.at(-1)!.end!, `, ${name}`);
    });
  }

  const line = `import { ${missing.join(', ')} } from ${quoted('ng-next', text.style)}${semicolon}`;
  const around = (node: t.Node): Range =>
    rangeWith(commentsAround(text, rangeOf(node)), rangeOf(node));
  const lastPackage = imports.findLast(({ source }) => !source.value.startsWith('.'));
  if (lastPackage) return insert(around(lastPackage).end, eol + line);
  if (imports.length > 0) return insert(imports[0].start!, line + eol);
  return insert(around(program.list('body')[0].node).start, line + eol + eol);
}

/** The runtime needs AngularJS loaded, so an import whose name is no longer used loses only that. */
export function spentAngularImport(before: Script, after: Script): Edit[] {
  const isUsed = ({ references }: Script, name: string): boolean =>
    references.named(name).length > 1;
  return importsOf(after)
    .filter(({ source, specifiers }) => source.value === 'angular' && specifiers.length === 1)
    .filter(
      ({ specifiers: [{ local }] }) => isUsed(before, local.name) && !isUsed(after, local.name),
    )
    .map(({ start, source }) => ({ start: start!, end: source.start!, text: 'import ' }));
}
