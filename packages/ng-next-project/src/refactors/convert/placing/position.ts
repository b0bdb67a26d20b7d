import type * as t from '@babel/types';
import {
  enclosingStatement,
  freeNames,
  isFunction,
  isInStatementList,
  type Site,
} from 'ng-next-core/syntax';
import { Obstacle } from '../obstacle.js';
import type { Definition } from '../reading/definition.js';
import { isAtFileLevel, type Script } from '../reading/script.js';
import { holds } from '../text/source-text.js';

/** Where the class is written. Without either, it is an expression in the function's own place. */
export interface Position {
  /** The statement that declared the function. */
  replaces?: Site;
  /** The statement that it goes before. */
  precedes?: Site;
}

const isInert = (statement: Site): boolean =>
  statement.is(
    'ImportDeclaration',
    'FunctionDeclaration',
    'TSInterfaceDeclaration',
    'TSTypeAliasDeclaration',
    'TSImportEqualsDeclaration',
  ) ||
  (statement.get('declaration')?.is('FunctionDeclaration', 'TSInterfaceDeclaration') ?? false);

/** The code in a hoisted function may run as soon as anything in its block does. */
function firstToRun(statement: Site, spent: readonly t.Node[]): Site {
  if (!isInert(statement)) return statement;
  const siblings = statement.parent!.list(statement.key);
  const first = siblings.find((one) => !isInert(one) && !spent.includes(one.node));
  return first && first.node.start! < statement.node.start! ? first : statement;
}

/** The statement of the file's own level around the function, if the function needs nothing from it. */
function homeOf(fn: Site, own: Site | undefined, script: Script): Site | undefined {
  const { scopes } = script;
  const home = fn.above((site) => isInStatementList(site) && isAtFileLevel(site));
  if (!home || (script.isGlobal && home.parent!.is('Program'))) return undefined;
  const name = (own?.node as t.Identifier | undefined)?.name;
  const isSame = (one: string): boolean =>
    one === name || scopes.lookUp(one, fn) === scopes.lookUp(one, home);
  return freeNames(fn, scopes).every(isSame) ? home : undefined;
}

/**
 * A class is not hoisted, so it goes before the first statement that needs it. `spent` are the
 * statements that go away, and `needsName` asks for a declaration where an expression would do.
 */
export function positionOf(
  fn: Site,
  definition: Definition,
  spent: readonly t.Node[],
  needsName: boolean,
  script: Script,
): Position {
  const { id, statement, mentions } = definition;
  if (definition.list) return {};
  if (!statement) {
    if (id?.key === 'id' && id.parent!.is('VariableDeclarator')) return {};
    const home =
      fn.key === 'right' || fn.key === 'declaration' ? undefined : homeOf(fn, undefined, script);
    if (home) return { precedes: firstToRun(home, spent) };
    if (!needsName) return {};
    const nearest = enclosingStatement(fn);
    if (holds(nearest.node, (fn.above(isFunction) ?? script.program).node) && fn.above(isFunction))
      throw new Obstacle('odd-place', fn.node);
    return { precedes: nearest };
  }
  // Unlike a class, a `var` of a script is a member of the window.
  if (!fn.is('FunctionDeclaration'))
    return script.isGlobal && statement.parent!.is('Program') ? {} : { replaces: statement };

  const live = mentions.filter(
    ({ node, parent }) =>
      !holds(fn.node, node) &&
      !parent!.is('ExportSpecifier') &&
      !spent.some((one) => holds(one, node)),
  );
  const isOnlyNamed = live.every(({ key }) => key !== 'object');
  const home = isAtFileLevel(statement) || !isOnlyNamed ? undefined : homeOf(fn, id, script);
  if (home) return { replaces: statement, precedes: firstToRun(home, spent) };
  const users = live.map((site) =>
    firstToRun(
      site.above((outer) => outer.parent?.node === statement.parent!.node)!,
      spent,
    ),
  );
  const first = users.sort((a, b) => a.node.start! - b.node.start!).at(0);
  return {
    replaces: statement,
    precedes: first && first.node.start! < statement.node.start! ? first : undefined,
  };
}
