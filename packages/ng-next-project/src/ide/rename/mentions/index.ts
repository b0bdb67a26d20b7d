// The places that have a name but are no use in the model: no check could fail there.
import type { ProjectSymbol } from '../../../model/symbols.js';
import type { Model } from '../../../project/model.js';
import type { Edits } from '../edits.js';
import type { Owner } from '../owner.js';
import type { ProjectFiles } from '../project-files.js';
import type { NameChange } from '../spelling.js';
import { addLinkReads, addSpeltOutAttribute } from './bindings.js';
import { addAttributeReads, addSelectors } from './markup.js';
import { addMemberMentions } from './members.js';
import { addStateMentions } from './states.js';
import { addMembersInTests } from './test-members.js';
import { addNamesInTests } from './test-names.js';

export function addMentions(
  model: Model,
  change: NameChange & { symbol: ProjectSymbol; owner?: Owner },
  files: ProjectFiles,
  edits: Edits,
): void {
  const { kind, symbol, owner } = change;
  if (kind === 'directive') addSelectors(model, change, files, edits);
  if (kind === 'directive' || kind === 'binding') addAttributeReads(symbol, change, files, edits);
  if (kind === 'binding') addSpeltOutAttribute(symbol, change, files, edits);
  if (owner?.isScope) addLinkReads(model, symbol, change, files, edits);
  if (kind === 'state') addStateMentions(model, change, files, edits);
  if (owner) addMemberMentions(owner, change, files, edits);
  if (owner) addMembersInTests(model, symbol, owner, change, files, edits);
  else if (kind !== 'local') addNamesInTests(change, files, edits);
}
