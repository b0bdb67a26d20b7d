import type { Injectable, Token } from '../summary/model.js';
import type { Linker } from './linker.js';

const MOST_ANCESTORS = 20;

export function ancestorsOf(injectable: Injectable, linker: Linker): Injectable[] {
  const chain: Injectable[] = [];
  let level: Injectable | undefined = linker.injectable(injectable.annotates) ?? injectable;
  for (; level && chain.length < MOST_ANCESTORS; level = linker.injectable(level.parent))
    chain.push(level);
  return chain;
}

/** What `$inject` will hold at run time; undefined if nothing sets it in sight. */
export function tokensOf(injectable: Injectable, linker: Linker, depth = 0): Token[] | undefined {
  const { tokens, inherited, source } = injectable;
  if (source === 'computed') return [];
  if (tokens && !inherited) return tokens;
  const parent = depth < MOST_ANCESTORS ? linker.injectable(injectable.parent) : undefined;
  const fromParent = parent && tokensOf(parent, linker, depth + 1);
  if (inherited === 'append') return [...tokens!, ...(fromParent ?? [])];
  return fromParent ?? tokens;
}

/** `@Inject` fields, inherited ones too. */
export function fieldsOf(injectable: Injectable, linker: Linker): Token[] {
  return ancestorsOf(injectable, linker).flatMap((level) => level.fields);
}
