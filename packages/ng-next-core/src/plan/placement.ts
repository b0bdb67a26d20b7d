import * as t from '@babel/types';
import { addTo } from '../support/multimap.js';
import { contains } from '../syntax/descend.js';
import { dottedPath, isClass, nameOf, withWrappers } from '../syntax/nodes.js';
import { Site } from '../syntax/site.js';
import { enclosingStatement, isInStatementList } from '../syntax/statements.js';
import { assign, named, wrap, WRAPPED } from './code.js';
import type { Edit, Expression, Plan, Variable } from './plan.js';

/** Code that acts on a function, class or object, given a way to refer to that. */
export interface Attachment {
  readonly site: Site;
  code(subject: Expression): Expression;
}

interface Placed {
  variable?: Variable;
  /** These go ahead of any other insertion before the same statement. */
  hoisted?: Edit[];
  edits: Edit[];
}

/** Puts each attachment right where its subject comes into being. */
export function place(attachments: Attachment[]): Pick<Plan, 'variables' | 'edits'> {
  const bySubject = new Map<t.Node, Attachment[]>();
  for (const attachment of attachments) addTo(bySubject, attachment.site.node, attachment);
  const placed = [...bySubject.values()]
    // Classes go last: their code takes over decorator arguments that the others rewrite.
    .sort(([first], [second]) => Number(isClass(first.site)) - Number(isClass(second.site)))
    .map((all) => placeOn(all[0].site, all));
  return {
    variables: placed.flatMap(({ variable }) => variable ?? []),
    edits: [
      ...placed.flatMap(({ hoisted = [] }) => hoisted),
      ...placed.flatMap(({ edits }) => edits),
    ],
  };
}

function placeOn(site: Site, attachments: Attachment[]): Placed {
  const statement = enclosingStatement(site);
  const insert = (side: 'before' | 'after', anchor: Site, subject: Expression): Edit[] =>
    attachments.map(({ code }) => ({
      type: 'insert',
      side,
      site: anchor,
      statement: { type: 'expression', value: code(subject) },
    }));

  if (!site.is('FunctionDeclaration', 'ClassDeclaration')) {
    const holder = holderOf(site);
    return holder ? { edits: insert('after', statement, holder) } : placeInline(site, attachments);
  }
  const { id } = site.node;
  const variable = id ? undefined : { hint: 'default' };
  const subject: Expression = variable ? { type: 'variable', variable } : named(id!.name);
  const naming: Edit[] = variable ? [{ type: 'name-default', site, variable }] : [];
  if (isClass(site))
    return { variable, edits: [...naming, ...insert('after', statement, subject)] };
  // A function declaration can be used from the top of its block.
  return {
    variable,
    edits: naming,
    hoisted: insert('before', firstAfterImports(statement), subject),
  };
}

function firstAfterImports({ parent, key }: Site): Site {
  const statements = (parent!.node as unknown as Record<string, t.Node[]>)[key];
  return new Site(
    statements.find(({ type }) => type !== 'ImportDeclaration')!,
    parent,
    key,
  );
}

/** How the next statement can refer to an expression, if it can and comes soon enough. */
function holderOf(site: Site): Expression | undefined {
  const holder = withWrappers(site).parent!;
  const statement = holder.parent!;
  if (holder.node.type === 'AssignmentExpression') {
    const isPlain = holder.node.operator === '=' && dottedPath(holder.node.left) !== undefined;
    const standsAlone = statement.is('ExpressionStatement') && isInStatementList(statement);
    return isPlain && standsAlone ? { type: 'copy', site: holder.get('left')! } : undefined;
  }
  if (holder.node.type !== 'VariableDeclarator' || holder.node.id.type !== 'Identifier')
    return undefined;
  if (!isInStatementList(statement) && !statement.parent!.is('ExportNamedDeclaration'))
    return undefined;
  const { declarations } = statement.node as t.VariableDeclaration;
  const later = declarations.slice(declarations.indexOf(holder.node) + 1);
  const mayUseIt = later.some(
    ({ init }) => init && !t.isFunction(init) && contains(init, t.isCallExpression),
  );
  return mayUseIt ? undefined : named(holder.node.id.name);
}

/** `var _name; … (_name = subject, code, _name)` */
function placeInline(site: Site, attachments: Attachment[]): Placed {
  const variable = { hint: nameOf(site) ?? 'injectable' };
  const subject: Expression = { type: 'variable', variable };
  const items = [
    assign(subject, WRAPPED),
    ...attachments.map(({ code }) => code(subject)),
    subject,
  ];
  return {
    variable,
    edits: [
      {
        type: 'insert',
        side: 'before',
        site: enclosingStatement(site),
        statement: { type: 'var', variable },
      },
      wrap(site, { type: 'sequence', items }),
    ],
  };
}
