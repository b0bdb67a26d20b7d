import type * as t from '@babel/types';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { referencesTo } from '../source/references.js';
import type { Source } from '../source/source.js';
import { withWrappers } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';

/** A class that has the name for a convention, and why it is not registered. */
export interface PassedOver {
  site: Site;
  kind: string;
  reason: string;
  fix: string;
}

/** The variable that holds the class, unless the class is passed on or exported where it stands. */
function variableOf(cls: Site, { candidates }: Source): string | undefined {
  const holder = withWrappers(cls).parent!;
  const isVariable = holder.is('VariableDeclarator');
  if (!isVariable && cls.node.type !== 'ClassDeclaration') return undefined;
  const owner = isVariable ? holder.parent!.parent! : holder;
  // What a script declares at its top is there for other scripts.
  const isGlobal = owner.is('Program') && candidates.exportStatements.length === 0;
  if (isGlobal || owner.node.type.startsWith('Export')) return undefined;
  const id = (isVariable ? holder : cls).get('id');
  return id?.is('Identifier') ? id.node.name : undefined;
}

/** A type, or `Cart.$inject = …`, does not put the class to use. */
function isUse({ parent }: Site): boolean {
  const isAssigned =
    parent!.is('MemberExpression') &&
    parent!.key === 'left' &&
    parent!.parent!.is('AssignmentExpression');
  return !isAssigned && parent!.node.type !== 'TSTypeReference';
}

/** Warns of those that nothing else can reach: such a class was meant for AngularJS. */
export function explainPassedOver(source: Source, classes: PassedOver[]): Diagnostic[] {
  const named = classes.flatMap((cls) => {
    const subject = variableOf(cls.site, source);
    return subject ? [{ ...cls, subject }] : [];
  });
  if (named.length === 0) return [];
  const references = referencesTo(source, new Set(named.map(({ subject }) => subject)));
  const used = new Set(references.filter(isUse).map((site) => (site.node as t.Identifier).name));
  return named
    .filter(({ subject }) => !used.has(subject))
    .map(({ site, ...details }) => diagnostic('not-registered', site.get('id') ?? site, details));
}
