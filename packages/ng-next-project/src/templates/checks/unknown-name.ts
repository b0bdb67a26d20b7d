import { finding, hint, type Verdict } from '../findings.js';
import { looksLikeAlias, misspelt, similar } from '../../support/names.js';
import { REPEAT_FLAGS } from '../scopes/element-scopes.js';
import type { Use } from '../scopes/uses.js';
import { doubtOfUnread, hasLibraryPrefix, type ScopeContext } from './context.js';
import { plainSlip } from './slips.js';

const GLOBAL =
  /^(Array|Date|Infinity|JSON|Math|NaN|Number|Object|String|console|document|isNaN|parse(Int|Float)|window)$/;

/** `vm.send()` where the controller is `$ctrl`, and other names that no scope in reach has. */
export function unknownName(use: Use, context: ScopeContext): Verdict | undefined {
  const { root, member, bound } = use;
  const { name } = root;
  const { scope, reach, source } = bound;
  const isAlias = looksLikeAlias(name) || misspelt(name, scope.aliases()) !== undefined;
  if (name in {} || context.isAllowed(name) || mayBeLocal(use, isAlias)) return undefined;
  if (context.vocabulary.byExpression.has(name)) return undefined;
  const slip = plainSlip(use, name, () => scope.names(), context);
  if (!slip && (reach === 'unknown' || mayBeProvided(use, context)))
    return slipInMember(use, context);

  const owner = (key = ''): string | undefined =>
    scope.aliases().find((alias) => scope.controllerNamed(alias)?.members.names.has(key));
  const chain = scope.chain();
  const doubt = chain.flatMap(({ given }) => given).find((members) => members.doubt)?.doubt;
  if (doubt && !slip && !(isAlias && owner(member?.name))) {
    const place = source.placeAt(root.start);
    const reason = `In ${context.host.displayPath(place.file)}, the scope ${doubt}.`;
    return { name, place, reason, fix: 'Assign them to the scope by name.' };
  }
  const isInLibrary = chain.some(({ unknownElement: one }) => one && !hasLibraryPrefix(one));
  // A library's component may show its content with its own scope.
  if (name === '$ctrl' && isInLibrary && context.unread.length > 0)
    return doubtOfUnread(name, source.placeAt(root.start), context);
  const hasEvidence = slip ?? owner(name) ?? owner(member?.name) ?? misspelt(name, scope.names());
  const seesAll =
    (reach === 'isolate' || context.surroundings.hasPage) &&
    (isAlias || !chain.some(({ isLoose }) => isLoose));
  if (!hasEvidence && !seesAll) return undefined;

  const place = source.placeAt(root.start);
  const alias = isAlias
    ? (owner(member?.name) ?? misspelt(name, scope.aliases()) ?? scope.aliases()[0])
    : undefined;
  if (alias) {
    const corrected = member ? `${alias}.${member.name}` : alias;
    return finding('wrong-alias', place, { name, alias, corrected });
  }
  const suggestion = owner(name)
    ? `${owner(name)}.${name}`
    : (slip ?? similar(name, [...scope.names(), '$event']));
  const advice = GLOBAL.test(name)
    ? 'An expression cannot reach the globals of JavaScript. '
    : hint(suggestion);
  return finding('unknown-name', place, { name, hint: advice });
}

/** All that can be said of an alias that comes from out of sight. */
function slipInMember(use: Use, context: ScopeContext): Verdict | undefined {
  const { root, member, key, bound } = use;
  const slip = member && key !== root.name && plainSlip(use, member.name, () => [], context);
  if (!slip) return undefined;
  const details = { controller: root.name, name: member.name, hint: hint(`${root.name}.${slip}`) };
  return finding('unknown-member', bound.source.placeAt(member.start), details);
}

/** A name with `$` is AngularJS's or a library's, and a callback is called with locals. */
function mayBeLocal({ root, member, access, bound }: Use, isAlias: boolean): boolean {
  if (bound.reading.isGuess) return !isAlias || !member;
  const isArgument = bound.binding?.mode === '&' && (access !== 'call' || member !== undefined);
  const { name } = root;
  const isOfLoop = bound.reach === 'isolate' && (name === '$index' || REPEAT_FLAGS.includes(name));
  const isJudged = isOfLoop || misspelt(name, ['$event', '$index'], 1) !== undefined;
  return !isAlias && ((name[0] === '$' && !isJudged) || isArgument);
}

/** A controller gets a scope of its own, so its alias never reaches the root scope. */
function isOthersAlias(name: string, { surroundings, vocabulary }: ScopeContext): boolean {
  return surroundings.aliases.has(name) && (looksLikeAlias(name) || !vocabulary.written.has(name));
}

/** Whether the template itself, a directive or an outer scope may provide the name. */
function mayBeProvided({ root, member, bound }: Use, context: ScopeContext): boolean {
  const { vocabulary, surroundings, uses } = context;
  const { name } = root;
  const { reach, scope } = bound;
  const chain = scope.chain();
  const isOfRival = chain.some(({ rivals }) =>
    rivals.some((rival) => rival.aliases.includes(name) || rival.scope.names.has(name)),
  );
  // A server may fill in `{{title}}` before it sends the page.
  const isForServer =
    uses.showing.isPage &&
    bound.use === 'interpolation' &&
    !member &&
    chain.every(({ given }) => given.length === 0);
  if (uses.created.has(name) || isOfRival || isForServer) return true;
  if (reach === 'isolate') {
    const isOpen = chain.some(({ isLoose, given }) => isLoose || given.some((one) => one.isShared));
    if (looksLikeAlias(name) || !(isOpen || uses.showing.hasGuests)) return false;
  } else if (vocabulary.onOuterScopes.has(name)) return true;
  else if (
    reach === 'root' &&
    isOthersAlias(name, context) &&
    !chain.some(({ isLoose }) => isLoose)
  )
    return false;
  else if (reach === 'routed' && looksLikeAlias(name) && surroundings.atOutlets)
    return surroundings.atOutlets.has(name);
  return [surroundings.names, vocabulary.written, vocabulary.strings].some((set) => set.has(name));
}
