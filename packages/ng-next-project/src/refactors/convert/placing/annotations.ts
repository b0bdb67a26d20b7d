import type * as t from '@babel/types';
import { type Analysis, tokenName, writtenTokens } from 'ng-next-core';
import {
  enclosingStatement,
  parametersOf,
  patternOf,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import { type Cut, listCuts } from '../../strip/cuts.js';
import type { Script } from '../reading/script.js';
import type { Unit } from '../reading/units.js';

/** The lists of tokens that a unit's function has. */
export interface Annotations {
  /** Of its parameters. A pattern has none. */
  names: (string | undefined)[];
  /** Undefined unless all are known. */
  tokens?: string[];
  /** The statement that sets `$inject`. */
  statement?: Site;
  /** Whether the list at a site says no more than the parameters do. */
  isSpare(holder: t.Node): boolean;
}

const cutsByFile = new WeakMap<Script, Cut[]>();

export function annotationsOf({ fn, uses }: Unit, script: Script): Annotations {
  const { facts, values } = script;
  if (!cutsByFile.has(script)) cutsByFile.set(script, listCuts({ facts } as Analysis));
  const edits = cutsByFile
    .get(script)!
    .flatMap((cut) => (cut.subjects.includes(fn.node) ? cut.edits : []));
  const written = facts.marks.written.get(fn.node);
  const array = uses.map(({ value }) => unwrap(value)).find((value) => value.is('ArrayExpression'));
  const list = array ? { subject: fn, list: array, holder: array } : written;
  const names = parametersOf(fn).map(
    (site) => (patternOf(site).node as Partial<t.Identifier>).name,
  );
  const annotation = facts.annotations.find(({ site }) => site.node === fn.node);
  const tokens = list
    ? writtenTokens(values, list)
    : (annotation?.tokens.map(({ name }) => name) ?? names.map((name) => name && tokenName(name)));
  return {
    names,
    tokens: tokens?.every((token) => token !== undefined) ? tokens : undefined,
    statement: written && enclosingStatement(written.holder),
    isSpare: ({ start }) => edits.some((edit) => edit.start <= start! && start! < edit.end),
  };
}
