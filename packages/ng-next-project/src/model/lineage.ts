import { type Injectable, type Token } from '../summary/value.js';
import type { Evaluator } from './evaluator.js';

const MOST_ANCESTORS = 20;

export function ancestorsOf(injectable: Injectable, evaluator: Evaluator): Injectable[] {
  const chain: Injectable[] = [];
  let level: Injectable | undefined = evaluator.subjectOf(injectable);
  for (
    ;
    level && chain.length < MOST_ANCESTORS && !chain.includes(level);
    level = evaluator.injectable(level.parent)
  )
    chain.push(level);
  return chain;
}

/** What `$inject` will hold at run time; undefined if nothing sets it in sight. */
export function tokensOf(injectable: Injectable, evaluator: Evaluator): Token[] | undefined {
  const chain = injectable.annotates ? [injectable] : ancestorsOf(injectable, evaluator);
  return chain.reduceRight<Token[] | undefined>((fromParent, { tokens, inherited, source }) => {
    if (source === 'computed') return [];
    if (inherited === 'append') return [...tokens!, ...(fromParent ?? [])];
    return tokens && !inherited ? tokens : (fromParent ?? tokens);
  }, undefined);
}

/** `@Inject` fields, inherited ones too. */
export function fieldsOf(injectable: Injectable, evaluator: Evaluator): Token[] {
  return ancestorsOf(injectable, evaluator).flatMap((level) => level.fields ?? []);
}
