import * as t from '@babel/types';
import { type Analysis, writtenFor, writtenTokens } from 'ng-next-core';
import { descend, isClass, isFunction, type Site } from 'ng-next-core/syntax';

/** What compiling a file comes to, in a form that can be compared before and after a cut. */
export interface Outcome {
  /** Every function and class in source order, but for getters of `$inject`. */
  subjects: Site[];
  /** For each subject. */
  tokens: string[];
  /** Statements and class members. Without semicolons, a cut can join its two neighbours. */
  statements: number;
  /** Registrations and errors. */
  rest: string;
}

export function describeTokens(tokens: (string | undefined)[] | undefined): string {
  return tokens?.length === 0 ? '' : JSON.stringify(tokens ?? null);
}

export function outcomeOf({ facts, diagnostics }: Analysis): Outcome {
  const { source, marks, classes, annotations } = facts;
  const holders = new Set([...marks.written.values()].map(({ holder }) => holder.node));
  const subjects: Site[] = [];
  let statements = 0;
  descend<Site>(source.program, (site) => {
    const { node } = site;
    if (t.isStatement(node) || t.isDirective(node) || site.parent?.node.type === 'ClassBody')
      statements++;
    if (holders.has(node) && site.parent?.node.type === 'ClassBody') return [];
    if (isFunction(site) || isClass(site)) subjects.push(site);
    return site.children();
  });

  const byNode = new Map(annotations.map((annotation) => [annotation.site.node, annotation]));
  const tokens = subjects.map((site) => {
    const written = writtenFor(facts, site);
    const annotation = byNode.get(site.node);
    const own = written
      ? writtenTokens(source.values, written)
      : (annotation?.tokens.map(({ name }) => name) ?? []);
    // For a subclass, an empty list is not the same as none.
    const inherits = site.get('superClass') && !written && (!annotation || annotation.inherited);
    return describeTokens(own) + (inherits ? ` and the parent's (${annotation?.inherited})` : '');
  });
  const registrations = [...classes.values()].flatMap((cls) =>
    cls.registrations.map(({ kind, name }) => `${kind} ${name}`),
  );
  const errors = diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);
  return { subjects, tokens, statements, rest: [...registrations, ...errors].join() };
}
