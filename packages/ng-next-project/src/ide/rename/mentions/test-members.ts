// A test gets a controller or a service from angular-mocks, keeps it in a variable, and reads it.
import {
  calleeName,
  dottedPath,
  isCall,
  isMember,
  lastName,
  literalText,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import { isMemberLike, sameAs } from '../../../model/names.js';
import type { ProjectSymbol } from '../../../model/symbols.js';
import type { Model } from '../../../project/model.js';
import { kebabCase, looksLikeScope, withoutAlias } from '../../../support/names.js';
import type { Edits } from '../edits.js';
import type { Owner } from '../owner.js';
import type { ProjectFiles } from '../project-files.js';
import type { Script } from '../script.js';
import { type NameChange, patternFor } from '../spelling.js';
import { callAround } from './calls.js';
import { inExpression } from './members.js';

const BUILDS = /^_?\$?(controller|componentController|get)_?$/;
const LOCATES = /^(model|binding|exactBinding|repeater|exactRepeater|options|column)$/;

/** Says whether an expression of a test is one of the owners, by what its variables are given. */
function holderTest(script: Script, owners: string[]): (site: Site) => boolean {
  const holders = new Set(owners.flatMap((name) => [name, `_${name}_`]));
  const makers = new Set<string | undefined>();
  const isHolder = (given: Site): boolean => {
    const site = unwrap(given);
    if (site.is('NewExpression')) return owners.includes(lastName(site.get('callee')!) ?? '');
    if (!isCall(site)) return holders.has(dottedPath(site.node) ?? '');
    const asked = withoutAlias(literalText(site.list('arguments')[0]?.node) ?? '');
    return (
      makers.has(calleeName(site)) ||
      (BUILDS.test(calleeName(site) ?? '') && owners.includes(asked))
    );
  };
  // A value may pass through a helper and a variable or two, in any order of the text.
  for (let round = 0; round < 3; round++) {
    for (const word of script.words) {
      const target = word.key === 'property' ? word.parent! : word;
      const value =
        target.key === 'left'
          ? target.parent!.get('right')
          : target.key === 'id'
            ? target.parent!.get('init')
            : undefined;
      const body = (value ?? (word.key === 'id' ? word.parent : undefined))?.get('body');
      const returned = body?.is('BlockStatement')
        ? body.list('body').at(-1)?.get('argument')
        : body;
      if (value && isHolder(value)) holders.add(dottedPath(target.node) ?? '.');
      if (returned && isHolder(returned)) makers.add(word.node.name);
    }
  }
  return isHolder;
}

function addIn(
  script: Script,
  owners: string[],
  onScope: boolean,
  { kind, from, to }: NameChange,
  edits: Edits,
): void {
  const holds = holderTest(script, owners);
  const isHolder = (site: Site): boolean =>
    onScope ? looksLikeScope(lastName(site) ?? calleeName(site) ?? '') : holds(site);
  const words = script.named(from).filter(({ key, parent }) => {
    if (key === 'property') return isMember(parent!) && isHolder(parent!.get('object')!);
    const call = key === 'key' ? callAround(parent!.parent!) : undefined;
    return call?.index === 2 && holds(call.call);
  });
  edits.addWords(script, words, to);
  const tags = owners.map(kebabCase).filter((name) => /^[a-z-]+$/.test(name));
  const inTag = String.raw`(?<=<(?:${tags.join('|') || '(?!)'})(?![\w-])(?:[^<>"']|"[^"]*"|'[^']*')*\s)`;
  for (const string of script.strings) {
    const call = callAround(string);
    if (
      call?.index === 1 &&
      /^(spyOn|stub|spy)$/.test(call.name) &&
      isHolder(call.call.list('arguments')[0])
    )
      edits.add(...script.replaceIn(string, patternFor(from, '^', '$'), to));
    if (kind === 'binding')
      edits.add(
        ...script.replaceIn(
          string,
          patternFor(kebabCase(from), inTag, String.raw`(?![\w-])`),
          kebabCase(to),
        ),
      );
  }
}

export function addMembersInTests(
  model: Model,
  symbol: ProjectSymbol,
  owner: Owner,
  change: NameChange,
  files: ProjectFiles,
  edits: Edits,
): void {
  const { from, to } = change;
  const owners = owner.names;
  const onScope = owner.isScope;
  // Protractor finds an element by its expression, which says nothing of whose member that is.
  const isOnly = model.names
    .symbols()
    .filter((one) => isMemberLike(one) && one.name === from)
    .every(sameAs([symbol]));
  const pattern = inExpression(from, onScope);
  for (const script of files.scripts(from, kebabCase(from)).filter((one) => files.isTest(one))) {
    const isAboutOwner = owners.some(
      (name) => script.text.includes(name) || script.text.includes(kebabCase(name)),
    );
    if (isAboutOwner) addIn(script, owners, onScope, change, edits);
    for (const string of isOnly ? script.strings : [])
      if (LOCATES.test(callAround(string)?.name ?? ''))
        edits.add(...script.replaceIn(string, pattern, to));
  }
}
