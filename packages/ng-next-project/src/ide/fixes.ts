import type { Site } from 'ng-next-core/syntax';
import { isSource } from '../host/files.js';
import type { Model } from '../project/model.js';
import type { Finding } from '../support/finding.js';
import type { TextEdit } from '../support/span.js';
import { editsOfWords } from './rename/word-edits.js';
import { Script } from './rename/script.js';
import { wouldClash, occurrencesOf, parameterOf } from './rename/variables.js';

export interface Fix {
  title: string;
  edits: TextEdit[];
  isPreferred?: boolean;
}

/** A tag or an interpolation that is still open, in neither of which a comment can stand. */
const OPEN_MARKUP = /<[a-z](?:[^<>"']|"[^"]*"|'[^']*')*(?:"[^"]*|'[^']*)?$|\{\{(?:(?!\}\})[^])*$/i;
const LONGEST_TAG = 4000;

const lineStartAt = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

/** A comment on a line of its own, above the line of the offset. */
function commentAbove(file: string, text: string, offset: number, comment: string): TextEdit {
  const start = lineStartAt(text, offset);
  const [indent] = /^[ \t]*/.exec(text.slice(start, offset))!;
  return {
    file,
    start,
    end: start,
    text: indent + comment + (text.includes('\r\n') ? '\r\n' : '\n'),
  };
}

/** Where the line of the finding begins, or the tag or interpolation that reaches into that line. */
function startOfMarkup(text: string, offset: number, from: number): number {
  const start = lineStartAt(text, offset);
  const window = Math.max(from, start - LONGEST_TAG);
  const open = OPEN_MARKUP.exec(text.slice(window, start));
  return open ? startOfMarkup(text, window + open.index, from) : offset;
}

function silencing(
  { workspace, host }: Model,
  { file, start, code }: Finding,
): TextEdit | undefined {
  const text = host.readOrEmpty(file);
  const words = `ng-next-ignore ${code}`;
  const inMarkup = (from: number): TextEdit =>
    commentAbove(file, text, startOfMarkup(text, start, from), `<!-- ${words} -->`);
  if (!isSource(file)) return /\.(json|\w+rc)$/.test(file) ? undefined : inMarkup(0);
  const script = Script.read(workspace, file);
  if (!script) return undefined;
  const startsInside = ({ node }: Site): boolean =>
    node.start! < lineStartAt(text, start) && start < node.end!;
  const literal = script.strings.find(startsInside);
  if (!literal) return commentAbove(file, text, start, `// ${words}`);
  const edit = literal.is('TemplateElement') ? inMarkup(literal.node.start!) : undefined;
  return edit && edit.start > literal.node.start! ? edit : undefined;
}

/** A misspelt parameter has its uses too, and an element its end tag. */
function correcting(model: Model, { file, start, end, edits }: Finding): TextEdit[] | undefined {
  const use = model.names.useAt(file, start)?.use;
  const meant = use?.resolution.is === 'missing' ? use.resolution.suggestion : undefined;
  if (edits || !meant || use!.spelling !== 'parameter' || !/^[\w$]+$/.test(meant)) return edits;
  const script = Script.read(model.workspace, file);
  const word = script?.words.find(
    (one) => script.startOf(one) >= start && script.startOf(one) < end && parameterOf(one),
  );
  if (!script || !word || word.key === 'parameter' || wouldClash(script, word, meant))
    return undefined;
  return editsOfWords(script, new Map(occurrencesOf(script, word).map((one) => [one, meant])));
}

export function fixesOf(model: Model, finding: Finding): Fix[] {
  const fixes: Fix[] = [];
  const edits = correcting(model, finding);
  if (edits?.length) {
    const [{ start, end, text }] = edits;
    const title = start === end ? `Add ${text.trim()}` : `Change to "${text}"`;
    fixes.push({ title, edits, isPreferred: true });
  }
  const comment = silencing(model, finding);
  if (comment) fixes.push({ title: `Silence ${finding.code} here`, edits: [comment] });
  return fixes;
}
