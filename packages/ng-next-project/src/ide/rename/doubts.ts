// What could hide a use of a name. Each function gives a sentence, or nothing if all is in sight.
import { isHtml } from 'ng-next-core';
import { keyOf, type Site } from 'ng-next-core/syntax';
import type { Cause, NameUse, ProjectSymbol } from '../../model/symbols.js';
import type { Model } from '../../project/model.js';
import { spanOf } from '../../summary/member-uses/read-member-uses.js';
import { kebabCase } from '../../support/names.js';
import type { TextEdit } from '../../support/span.js';
import { wildcard } from '../../support/wildcard.js';
import { doubtOfMember } from './member-doubts.js';
import { callAround } from './mentions/calls.js';
import type { Owner } from './owner.js';
import type { ProjectFiles } from './project-files.js';
import { type NameChange, patternFor } from './spelling.js';

interface Subject extends NameChange {
  symbol: ProjectSymbol;
  owner?: Owner;
}

function inUses(
  model: Model,
  subject: Subject,
  files: ProjectFiles,
  edits: TextEdit[],
): string | undefined {
  const { symbol, owner, kind, from } = subject;
  const asDoubt = ({
    kind: used,
    name,
    span,
    resolution,
  }: NameUse): Pick<Cause, 'reason' | 'span'>[] =>
    used === kind && resolution.is === 'unknown' && wildcard([name])(from)
      ? [{ reason: resolution.causes[0].reason, span }]
      : [];
  const doubt = owner
    ? doubtOfMember(model, symbol, owner, files, edits)
    : model.names.uses().flatMap(asDoubt).at(0);
  return (
    doubt && `there may be a use of it at ${model.host.displayPlace(doubt.span!)}. ${doubt.reason}`
  );
}

const LOOKS_UP =
  /^(get|has|deps|super)$|inject|provide|service|factory|token|controller|component|directive|filter$|upgrade|angular|^r2a$/i;
const INLINE_SCRIPT = /<script\b(?![^>]*ng-template)[^>]*>([^]*?)<\/script/gi;
const IN_EXPRESSION = /\{\{[^]*?\}\}|\s(?:data-)?(?:ng|ui)[:-][\w-]+=\s*(?:"[^"]*"|'[^']*')/g;
const IN_TAG = /<[a-z](?:[^<>"']|"[^"]*"|'[^']*')*/gi;
const ATTRIBUTE_NAME = /[\w-]+(?==["'])/g;
const LINE_WITH_EXPRESSION = /(\{\{|\b(ng|ui)-).*/g;
const WITHOUT_TAGS = /\.(pug|jade|haml|slim)$/;

function hasWord(text: string, word: string): boolean {
  return patternFor(word).test(text);
}

/** The string is handed to a call or an option that is named as if it looked things up. */
function mayBeLookedUp(string: Site): boolean {
  const value = string.key === 'elements' ? string.parent! : string;
  const taker = value.key === 'value' ? keyOf(value.parent!.node) : callAround(value)?.name;
  return LOOKS_UP.test(taker ?? '');
}

/** As with `injector.get('cart')` in Angular, where nothing shows that the injector is ours. */
function inStrings(
  model: Model,
  { kind, from }: Subject,
  files: ProjectFiles,
  edits: TextEdit[],
): string | undefined {
  if (!/^(token|controller|directive|filter)$/.test(kind)) return undefined;
  const [span] = files
    .scripts(from)
    .filter((script) => !files.isTest(script))
    .flatMap((script) =>
      script.strings
        .filter((one) => script.sourceOf(one) === from && mayBeLookedUp(one))
        .map((one) => spanOf(one, script.file, true)),
    )
    .filter(
      ({ file, start }) =>
        !edits.some((edit) => edit.file === file && edit.start === start) &&
        !model.symbolAt(file, start)?.symbols.length,
    );
  return (
    span &&
    `there may be a use of it at ${model.host.displayPlace(span)}. It is not known what that string is for.`
  );
}

/** A class or a comment may stand for a directive too, and the model follows neither. */
function inClasses(
  { host, templates }: Model,
  { kind, from }: Subject,
  files: ProjectFiles,
): string | undefined {
  if (
    kind !== 'directive' ||
    !templates.directives.named(from).some(({ restrict }) => /[CM]/.test(restrict))
  )
    return undefined;
  const dashed = kebabCase(from);
  const pattern = patternFor(
    dashed,
    String.raw`(?<=(?:[cC]lass\S{0,2}["'][^"'<>]*|directive:\s*))(?<![\w-])`,
    String.raw`(?![\w-])`,
  );
  const file = [...files.templates(dashed), ...files.sources(dashed)].find(
    (one) => host.readOrEmpty(one).search(pattern) >= 0,
  );
  return file && `${host.displayPath(file)} may have it as a class or in a comment.`;
}

/** Scripts whose uses the model cannot list. */
function inUnreadScripts(
  { host, scripts }: Model,
  { from }: Subject,
  files: ProjectFiles,
): string | undefined {
  const mentions = (file: string): boolean => hasWord(host.readOrEmpty(file), from);
  const sources = files
    .sources(from)
    .filter((file) => mentions(file) && !scripts.loader.isThirdParty(file));
  const excluded = sources.find(files.isIgnored);
  if (excluded) return `${host.displayPath(excluded)} has that name in it, and is excluded.`;
  const broken =
    sources.find((file) => files.isEditable(file) && !files.script(file)) ??
    scripts.unread.files.find((file) => hasWord(scripts.files.get(file)!.text, from));
  return broken && `${host.displayPath(broken)} has that name in it, and does not parse.`;
}

/** Markup that a server or a build turns into a template, and the scripts inside a page. */
function inUnreadMarkup(
  { host, templates }: Model,
  { kind, from }: Subject,
  files: ProjectFiles,
  edits: TextEdit[],
): string | undefined {
  const isRead = (file: string): boolean =>
    isHtml(file) &&
    templates.isReported(file) &&
    templates.templates(file).some(({ template }) => !template.refusal);
  const mayName = (file: string): boolean => {
    const text = host.readOrEmpty(file);
    const has = (pattern: RegExp, word: string): boolean =>
      [...text.matchAll(pattern)].some(
        ({ 0: part, index }) =>
          hasWord(part, word) &&
          !edits.some(
            (edit) => edit.file === file && index <= edit.start && edit.end <= index + part.length,
          ),
      );
    if (
      [...text.matchAll(INLINE_SCRIPT)].some(([, code]) =>
        /\b(angular|\$\w+)\b|\.(run|controller)\(/.test(code),
      ) &&
      has(INLINE_SCRIPT, from)
    )
      return true;
    if (kind === 'token' || isRead(file)) return false;
    const dashed = kebabCase(from);
    const hasTags = !WITHOUT_TAGS.test(file);
    if (kind === 'directive') return hasTags ? has(IN_TAG, dashed) : hasWord(text, dashed);
    return (
      has(hasTags ? IN_EXPRESSION : LINE_WITH_EXPRESSION, from) ||
      (kind === 'binding' && has(ATTRIBUTE_NAME, dashed))
    );
  };
  const unread = files.templates(from, kebabCase(from)).find(mayName);
  return unread && `${host.displayPath(unread)} has that name in it, in a part that is not read.`;
}

export function findDoubt(
  model: Model,
  subject: Subject,
  files: ProjectFiles,
  edits: TextEdit[],
): string | undefined {
  return (
    inUses(model, subject, files, edits) ??
    inStrings(model, subject, files, edits) ??
    inClasses(model, subject, files) ??
    inUnreadScripts(model, subject, files) ??
    inUnreadMarkup(model, subject, files, edits)
  );
}

export function findLockedFile(
  { host }: Model,
  edits: TextEdit[],
  files: ProjectFiles,
): string | undefined {
  const locked = edits.find(({ file }) => !files.isEditable(file));
  return (
    locked && `${host.displayPath(locked.file)} would have to change, and is excluded or installed.`
  );
}
