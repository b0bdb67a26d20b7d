// A member has no registry, so whatever may read it unseen has to be sought in the code itself.
import { isMember, lastName, type Site } from 'ng-next-core/syntax';
import { memberSymbol } from '../../model/member-symbol.js';
import { MemberUsesIndex } from '../../model/member-uses-index.js';
import { isMemberLike, sameAs } from '../../model/names.js';
import type { Cause, ProjectSymbol } from '../../model/symbols.js';
import type { Model } from '../../project/model.js';
import { looksLikeAlias, looksLikeScope } from '../../support/names.js';
import type { Span, TextEdit } from '../../support/span.js';
import { spanOf } from '../../summary/member-uses/read-member-uses.js';
import { lettersOf } from '../../support/spelling.js';
import { wildcard } from '../../support/wildcard.js';
import type { TemplateUse } from '../../templates/names/use.js';
import type { Controller } from '../../templates/views/view.js';
import { inExpression, isExpression } from './mentions/members.js';
import type { Owner } from './owner.js';
import type { ProjectFiles } from './project-files.js';
import type { Script, Word } from './script.js';
import { patternFor } from './spelling.js';

/** Interceptors, the hooks of routers and of other decorators, and what JavaScript itself calls. */
const CALLED_BY_NAME =
  /^((request|response)Error|uiCanExit|uiOnParamsChanged|ng(On|Do|After)[A-Z]\w+|\$router\w+|toJSON|toString|valueOf|then)$/;

const LONGEST_DECLARATION = 200;

type Doubt = Pick<Cause, 'reason'> & { span: Span };

/** In markup, a name by itself is looked up on a scope, and one after an alias on a controller. */
function mayReach(use: TemplateUse, symbol: ProjectSymbol, owner: Owner): boolean {
  if (use.role !== 'member') return use.role === 'name' && owner.isScope;
  const owns = ({ members }: Controller): boolean =>
    members.names.has(symbol.name) && sameAs([symbol])(memberSymbol(members, symbol.name));
  return use.controllers.length > 0 ? use.controllers.some(owns) : !owner.isScope;
}

function inMarkup(
  model: Model,
  symbol: ProjectSymbol,
  owner: Owner,
  isEdited: (span: Span) => boolean,
): Doubt[] {
  const unknown = model.templates.uses().flatMap((use) => {
    const { resolution, name, span } = use;
    const isMatch =
      resolution.is === 'unknown' && isMemberLike(use) && wildcard([name])(symbol.name);
    return isMatch && mayReach(use, symbol, owner)
      ? { reason: resolution.causes[0].reason, span }
      : [];
  });
  const expressions = owner.storedAs.length > 0 ? model.templates.expressions() : [];
  const held = expressions.flatMap(({ references, source }) =>
    references.flatMap(({ root, path }) =>
      [root, ...path].flatMap((part, index, parts) => {
        if (!part || !owner.storedAs.includes(part.name)) return [];
        const next = parts[index + 1];
        if (next && (next.name !== symbol.name || isEdited(source.spanAt(next.start, next.end))))
          return [];
        return {
          reason: 'The object that has it may be handed on or read here.',
          span: source.spanAt(part.start, part.end),
        };
      }),
    ),
  );
  return [...unknown, ...held];
}

/** The object before the dot, or the one that a pattern takes apart. */
function receiverOf({ key, parent }: Word): Site | undefined {
  if (key === 'property') return isMember(parent!) ? parent!.get('object') : undefined;
  const pattern = key === 'key' ? parent!.parent! : undefined;
  return pattern?.is('ObjectPattern') ? pattern.parent!.get('init') : undefined;
}

/** By its own name, or by the type or the `new` that it is declared with. */
function isNamedLike(receiver: Site, { scopes, text }: Script, { names }: Owner): boolean {
  const { node } = scopes.bindingOf(receiver)?.site ?? receiver;
  const declaration = text
    .slice(node.start!, Math.min(node.end!, node.start! + LONGEST_DECLARATION))
    .split('{')[0];
  const letters = lettersOf(lastName(receiver) ?? '');
  return names.some(
    (name) =>
      lettersOf(name) === letters ||
      patternFor(name, String.raw`(?<=(:|\bnew|\bas)\s*(\w+\.)*I?)`).test(declaration),
  );
}

/** Scopes inherit, and controllers are handed around, in ways that only show at run time. */
function mayBeOwner(receiver: Site, script: Script, owner: Owner): boolean {
  const { file } = script;
  const name = lastName(receiver) ?? '';
  if (!owner.isScope && isNamedLike(receiver, script, owner)) return true;
  if (owner.storedAs.includes(name) && isMember(receiver)) return true;
  if (owner.isScope) return looksLikeScope(name) || /^\$(parent|root)$/.test(name);
  const isSelf = receiver.is('ThisExpression') || /^(self|that|_this|me)$/.test(name);
  if (isSelf) return owner.files.has(file);
  return looksLikeAlias(name) && (owner.files.has(file) || isMember(receiver));
}

function inScripts(
  model: Model,
  { name }: ProjectSymbol,
  owner: Owner,
  files: ProjectFiles,
  isEdited: (span: Span) => boolean,
): Doubt[] {
  const reason = 'It is not known which object that is.';
  return files
    .scripts(name)
    .filter((script) => !files.isTest(script))
    .flatMap((script) => {
      const isTraced = (span: Span): boolean =>
        isEdited(span) ||
        Boolean(model.names.useAt(span.file, span.start)?.symbols.some(isMemberLike));
      const words = script.named(name).filter((word) => {
        const receiver = receiverOf(word);
        return receiver !== undefined && mayBeOwner(receiver, script, owner);
      });
      const strings = script.strings.filter(
        (string) =>
          isExpression(string) && inExpression(name, owner.isScope).test(script.sourceOf(string)),
      );
      // Another controller's watch may be of its own member.
      const hasNamesake = model.names
        .uses(script.file)
        .some((use) => use.name === name && !isEdited(use.span));
      return [
        ...words.map((word) => spanOf(word, script.file)).filter((span) => !isTraced(span)),
        ...strings
          .map((string) => spanOf(string, script.file))
          .filter((span) => !isEdited(span) && !hasNamesake),
      ].map((span) => ({ reason, span }));
    });
}

/** The first place that may use the member, and that none of the edits reaches. */
export function doubtOfMember(
  model: Model,
  symbol: ProjectSymbol,
  owner: Owner,
  files: ProjectFiles,
  edits: TextEdit[],
): Doubt | undefined {
  const isEdited = ({ file, start, end }: Span): boolean =>
    edits.some((edit) => edit.file === file && edit.start < end && start < edit.end);
  if (owner.isForLibraries || CALLED_BY_NAME.test(symbol.name))
    return {
      reason: 'AngularJS or a library may call it by its name.',
      span: symbol.declarations[0],
    };
  const ofObject = new MemberUsesIndex(model.memberUses).doubtsAbout(symbol);
  return (
    ofObject
      .flatMap(({ reason, span }) => (span && !isEdited(span) ? { reason, span } : []))
      .at(0) ??
    inMarkup(model, symbol, owner, isEdited).at(0) ??
    inScripts(model, symbol, owner, files, isEdited).at(0)
  );
}
