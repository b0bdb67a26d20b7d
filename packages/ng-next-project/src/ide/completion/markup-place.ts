/** Where half-typed markup ends. A parser would drop or mend just the part that matters here. */
export type MarkupPlace =
  | { in: 'text'; text: string }
  | { in: 'comment' }
  | { in: 'tag-name' }
  | { in: 'tag'; tag: string; attributes: string[] }
  | { in: 'value'; tag: string; attributes: string[]; text: string };

const START = /<!--|<(?=[a-z]|$)/gi;
const TAG_NAME = /[^\s/>]*/y;
/** The name, and a value with as much of its quotes as there is. */
const ATTRIBUTE = /[\s/]*([^\s/>][^\s/>=]*)?(?:\s*=\s*("[^"]*"?|'[^']*'?|[^\s>]*))?/y;

function matchAt(pattern: RegExp, markup: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(markup);
}

/** Gives the place if the markup ends inside the tag, and else the offset after it. */
function readTag(markup: string, start: number): MarkupPlace | number {
  const [tag] = matchAt(TAG_NAME, markup, start)!;
  let at = start + tag.length;
  if (at === markup.length) return { in: 'tag-name' };
  const attributes: string[] = [];
  while (markup[at] !== '>') {
    const [whole, name, value] = matchAt(ATTRIBUTE, markup, at)! as (string | undefined)[];
    at += whole!.length;
    const isLast = at === markup.length;
    if (name && !(isLast && value === undefined)) attributes.push(name);
    if (!isLast) continue;
    const isOpen = value !== undefined && !/^(["'])[^]*\1$/.test(value);
    return isOpen
      ? { in: 'value', tag, attributes, text: value.replace(/^["']/, '') }
      : { in: 'tag', tag, attributes };
  }
  return at + 1;
}

export function placeAtEnd(markup: string): MarkupPlace {
  let at = 0;
  for (let next; (next = matchAt(START, markup, at));) {
    const commentEnd = next[0] === '<!--' ? markup.indexOf('-->', next.index) : undefined;
    if (commentEnd === -1) return { in: 'comment' };
    const after = commentEnd === undefined ? readTag(markup, next.index + 1) : commentEnd + 3;
    if (typeof after !== 'number') return after;
    at = after;
  }
  return { in: 'text', text: markup.slice(at) };
}
