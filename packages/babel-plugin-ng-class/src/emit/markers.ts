import type * as t from '@babel/types';
import type { Marker } from '../analyze/model.js';
import { type ListEditor, replaceNode } from './list-editor.js';

/** The text of a comment without the marker, and without its line if it had one to itself. */
export function withoutMarker(comment: string): string {
  return comment
    .replace(/(\r?\n)[ \t*]*@ngInject[ \t;]*(?=\r?\n)/g, '')
    .replace(/[ \t]*@ngInject\b;?/g, '');
}

export function isBlank(comment: string): boolean {
  return /^[\s*!/]*$/.test(comment);
}

export function removeMarker({ site, comment }: Marker, lists: ListEditor): void {
  if (comment) {
    comment.value = withoutMarker(comment.value);
    // A comment can hang on two nodes; this hides it from the printer at both.
    if (isBlank(comment.value)) comment.ignore = true;
  } else if (site.node.type === 'CallExpression')
    replaceNode(site, site.node.arguments[0] as t.Node);
  else lists.remove(site);
}
