import { addTo } from 'ng-next-core';
import {
  calleeName,
  isCall,
  isMember,
  keyOf,
  type Site,
  unwrap,
  withWrappers,
} from 'ng-next-core/syntax';
import { CHANGES } from '../../libraries/changes.js';
import { JQUERY } from '../../libraries/jquery.js';
import type { Change, CodeSign } from '../../libraries/versioned.js';
import { wordAt } from '../reader/mentions.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { Value } from '../value.js';
import { noOldApis, type OldApis } from './facts.js';
import { isGuarded, isInBranchByVersion } from './feature-tests.js';
import { Argument } from './given.js';
import { pathOf } from './paths.js';
import { noteCopies, noteWrite } from './polyfills.js';

const SIGNS = new Map<string, { sign: CodeSign; change: Change }[]>();
for (const change of CHANGES.keys()) {
  for (const sign of [change.code, change.restoredBy?.code])
    for (const name of sign?.names ?? []) addTo(SIGNS, name, { sign: sign!, change });
}
const NAMES = [...SIGNS.keys()].join('|').replaceAll('$', '\\$');
/** Those of members, and the few that are variables too. */
const MENTION = new RegExp(`(?:\\.\\s*|(?<![\\w$])(?=\\$|jQuery))(${NAMES})(?![\\w$\\{])`, 'g');

const ELEMENTS =
  /\$\s*[(.]|jquery|\.element\b|\$(element|document|rootElement)|scope_?\b[^,()]*,\s*[it]?el/i;

function isAboutElements(change: Change): boolean {
  return CHANGES.get(change) === JQUERY || change.without === JQUERY;
}

/** Finds what a version of a library may have broken. The model knows which versions there are. */
export function readOldApis(reader: ValueReader): OldApis {
  const facts = noOldApis();
  const { text, isLibrary } = reader.summary;
  const hasElements = ELEMENTS.test(text);
  for (const { 0: whole, 1: name, index } of text.matchAll(MENTION)) {
    const end = index + whole.length;
    const signs = SIGNS.get(name)!.filter(
      ({ sign, change }) =>
        sign !== change.code || (!isLibrary && (hasElements || !isAboutElements(change))),
    );
    // Going down to the node is what costs.
    if (signs.length === 0 && !/^\s*=[^=]/.test(text.slice(end, end + 20))) continue;
    const word = wordAt(reader.source.program, end - name.length);
    if (!word || word.is('StringLiteral')) continue;
    const site = word.key === 'property' ? word.parent! : word;
    const isWritten = site.key === 'left' && site.parent!.is('AssignmentExpression');
    if (isWritten && isMember(site)) noteWrite(facts, site, reader);
    for (const { sign, change } of signs) {
      const restores = sign !== change.code;
      if (!restores && isWritten) continue;
      const shown = faultIn(site, word, sign, reader);
      if (!shown) continue;
      const owner = site.get('object');
      const path = owner && sign.on ? pathOf(owner, reader) : '';
      const fits = sign.on?.test(path) !== false;
      const maker = !fits && sign.isTraced ? makerOf(owner, path, sign, reader) : undefined;
      if (!fits && !maker) continue;
      if (restores) facts.restored.push(change);
      else if (!isReadyFor(site, sign, reader)) {
        const span = reader.placeOf(shown, shown.is('StringLiteral') ? 1 : 0);
        facts.uses.push({ change, name, span, maker });
      }
    }
  }
  noteCopies(facts, reader);
  return facts;
}

/** What to point at, if all of the sign but its object fits. */
function faultIn(site: Site, word: Site, sign: CodeSign, reader: ValueReader): Site | undefined {
  const { key, parent } = withWrappers(site);
  if (sign.member) {
    const name = key === 'object' ? keyOf(parent!.node) : undefined;
    const isAny = key === 'object' && name === undefined && parent!.key !== 'callee';
    return (isAny || name !== undefined) && sign.member.test(name ?? '*')
      ? parent!.get('property')
      : undefined;
  }
  if (sign.isDetached) {
    const binds =
      key === 'arguments' &&
      /^(bind|proxy|is[A-Z]\w*|expect|spyOn)$/.test(calleeName(parent!) ?? '');
    const isPassed = key === 'arguments' && isMember(site);
    return isPassed && !binds && !isGivenItsObject(site, parent!, reader) ? word : undefined;
  }
  if (!sign.given) return word;
  if (key !== 'callee') return undefined;
  const found = sign.given(parent!.list('arguments').map((one) => new Argument(one, reader)));
  return found instanceof Argument ? found.shown : found ? word : undefined;
}

/** As in `angular.forEach(controls, form.$addControl, form)`. */
function isGivenItsObject(member: Site, call: Site, { summary }: ValueReader): boolean {
  const textOf = ({ node }: Site): string => summary.text.slice(node.start!, node.end!);
  return call
    .list('arguments')
    .map(textOf)
    .includes(textOf(member.get('object')!));
}

function isReadyFor(site: Site, sign: CodeSign, reader: ValueReader): boolean {
  const isGone = !sign.given && !sign.member && !sign.isDetached;
  return isGone ? isGuarded(site, sign.names, reader) : isInBranchByVersion(site, reader);
}

/** `users.list` for `users.list().success().error()`. */
function makerOf(
  owner: Site | undefined,
  path: string,
  { names }: CodeSign,
  reader: ValueReader,
): Value | undefined {
  if (!owner || !path.endsWith('()')) return undefined;
  let call = unwrap(owner);
  while (isCall(call) && names.includes(calleeName(call) ?? '')) {
    const before = call.get('callee')!.get('object');
    if (!before || !isCall(unwrap(before))) break;
    call = unwrap(before);
  }
  const value = reader.of(call);
  return value.kind === 'call' ? value.callee : undefined;
}
