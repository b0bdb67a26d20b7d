import { finding, hint, type Verdict } from '../findings.js';
import { looksLikeAlias, similar } from '../../support/names.js';
import type { Use } from '../scopes/uses.js';
import type { Controller } from '../views/view.js';
import type { ScopeContext } from './context.js';
import { plainSlip } from './slips.js';

/** Routers and dialogs add these. */
const PROVIDED = /^\$(resolve|close|dismiss|router|transition\$|\$\w+)$/;

/** `$ctrl.sned()`, where the controller never has such a member. */
export function unknownMember(
  use: Use,
  { members, label }: Controller,
  context: ScopeContext,
): Verdict | undefined {
  const { vocabulary, uses, surroundings } = context;
  const { root, member, bound, key } = use;
  if (!member || (bound.reading.isGuess && !looksLikeAlias(root.name))) return undefined;
  const { name } = member;
  if (members.names.has(name) || name in {} || PROVIDED.test(name)) return undefined;
  const isWrittenElsewhere =
    vocabulary.onControllers.has(name) ||
    surroundings.createdByGuests.has(key) ||
    (members.isShared && vocabulary.written.has(name));
  const rivals = bound.scope.chain().flatMap((scope) => scope.rivals);
  const isOfRival = rivals.some(
    ({ aliases, controller }) => aliases.includes(root.name) && controller?.members.names.has(name),
  );
  const slip = plainSlip(use, name, () => members.names.keys(), context);
  if ((isWrittenElsewhere || isOfRival || uses.created.has(key)) && !slip) return undefined;

  const place = bound.source.placeAt(member.start);
  if (members.doubt && !slip) {
    const reason = `In ${context.host.displayPath(place.file)}, ${label.replace(/^The/, 'the')} ${members.doubt}.`;
    return { name: key, place, reason, fix: 'Declare them as fields, or assign them by name.' };
  }
  const other = slip ?? similar(name, members.names.keys());
  const suggestion = other ? `${root.name}.${other}` : bound.scope.find(name) && name;
  return finding('unknown-member', place, { controller: label, name, hint: hint(suggestion) });
}
