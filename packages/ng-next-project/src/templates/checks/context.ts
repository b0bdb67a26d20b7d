import type { Place } from '../../support/finding.js';
import type { Host } from '../../host/host.js';
import type { Vocabulary } from '../../summary/view-facts.js';
import { type Doubt, listed, type Verdict } from '../findings.js';
import type { Mentions } from '../linking/mentions.js';
import type { Template } from '../linking/templates.js';
import { firstWord, kebabCase } from '../../support/names.js';
import type { Compiled } from '../scopes/compile.js';
import type { Surroundings, Uses } from '../scopes/uses.js';
import type { Registry } from '../views/registry.js';
import type { Usage } from './usage.js';

export interface CheckContext {
  host: Host;
  registry: Registry;
  vocabulary: Vocabulary;
  /** The modules and files that may define more than has been seen. */
  unread: string[];
  mentions: Mentions;
  usage: Usage;
  isAllowed(name: string): boolean;
}

/** For the checks of one showing of a template. */
export interface ScopeContext extends CheckContext {
  uses: Uses;
  surroundings: Surroundings;
}

/** A check of one node that needs no scope, and so runs once for each template. */
export type MarkupCheck = (node: Compiled, template: Template, context: CheckContext) => Verdict[];

const VERB = /^(is|has|can|to|get|set|add|new|edit|create|delete|show|view|list|format)$/;

/** So many unknown elements with one prefix are a library's, even if the project shares it. */
const LIBRARY_SIZE = 3;

export function hasLibraryPrefix(name: string): boolean {
  return /^(ng|ui|uib|md|ion|bs)$/.test(firstWord(name));
}

export function isAllowedName(name: string, { isAllowed }: CheckContext): boolean {
  return isAllowed(name) || isAllowed(kebabCase(name));
}

export function doubtOfUnread(name: string, place: Place, { unread }: CheckContext): Doubt {
  return {
    name,
    place,
    reason: `They may come from code that was not read: ${listed(unread)}.`,
    fix: 'Install those libraries, pass their files with --lib, or list the names with --allow.',
  };
}

export function doubtOfComputed(
  name: string,
  place: Place,
  computedAt: Place,
  { host }: CheckContext,
): Doubt {
  const reason = `They may be registered under the computed name at ${host.displayPlace(computedAt)}.`;
  return { name, place, reason, fix: 'List the names with --allow.' };
}

/**
 * Whether an element or filter that nothing is seen to register may exist all the same. A slip
 * for a known name, or a name with the project's own prefix, is not left to libraries.
 */
export function doubtOfName(
  use: { name: string; shown: string; place: Place; slip?: string },
  kind: 'elements' | 'filters',
  context: CheckContext,
): Doubt | undefined {
  const { name, shown, place, slip } = use;
  const { computedAt, computedByLibraryAt } = context.registry[kind];
  // `ui-select` is no slip for `oui-select`.
  const isSlip =
    slip !== undefined &&
    (!hasLibraryPrefix(name) || firstWord(slip) === firstWord(name)) &&
    !context.usage[kind].isCommon(name);
  const { strings, written, functions } = context.vocabulary;
  const spellings = [name, kebabCase(name), name[0].toUpperCase() + name.slice(1)];
  const isMentioned = spellings.some((one) =>
    [strings, written, functions].some((set) => set.has(one)),
  );
  if (computedAt && (isMentioned || !isSlip))
    return doubtOfComputed(shown, place, computedAt, context);
  if (isSlip || isOwnName(name, kind, context)) return undefined;
  if (context.unread.length > 0) return doubtOfUnread(shown, place, context);
  return computedByLibraryAt && doubtOfComputed(shown, place, computedByLibraryAt, context);
}

/** Whether it starts with a prefix that the project keeps for itself, as no mere verb is. */
function isOwnName(name: string, kind: 'elements' | 'filters', context: CheckContext): boolean {
  const { registry, usage, vocabulary, unread } = context;
  const names = registry[kind];
  const prefix = firstWord(name);
  const isNamespace = prefix.length <= 3 || vocabulary.namespaces.has(prefix);
  if (!isNamespace || VERB.test(prefix) || hasLibraryPrefix(name) || !names.hasOwnPrefix(name))
    return false;
  const strangers = usage[kind]
    .startingWith(prefix)
    .filter((other) => !names.all.has(other) && !names.slipOf(other));
  return (
    strangers.length < LIBRARY_SIZE &&
    !unread.some((library) => kebabCase(library).split(/\W/).includes(prefix))
  );
}
