import path from 'node:path';
import type { Workspace } from 'ng-next-project/workspace';
import type { PlainStyle } from 'ng-next-transform/internal';

/** A getter, or a field that a `string[]` may not override or be overridden by. */
const UNUSUAL_LIST =
  /\b(?:get|private|protected)\b[\w \t]*\$inject|\$inject\s*(?:\?|:(?!\s*(?:string\[\]|Array<string>)\s*=)|=[^;]*?\]\s*as\b)/;
const PARENT = /\bextends\s+(?:[\w$]+\.)*([\w$]+)/g;
const RENAMED = /([\w$]+)\s+as\s+([\w$]+)/g;

function parentsIn(text: string): string[] {
  const names = [...text.matchAll(PARENT)].map(([, name]) => name);
  const renamed = [...text.matchAll(RENAMED)].filter(([, , local]) => names.includes(local));
  return [...names, ...renamed.map(([, name]) => name)];
}

/** What one file cannot show: whether a `static $inject` in it may clash with one in another. */
export function plainStyleFor(scripts: string[], { host, builds }: Workspace): PlainStyle {
  const texts = scripts.map((file) => host.readOrEmpty(file));
  const mayClash =
    texts.some((text) => UNUSUAL_LIST.test(text)) ||
    scripts.some((file) => builds.typescript.in(path.dirname(file)).needsOverride);
  return mayClash ? { parents: [...new Set(texts.flatMap(parentsIn))] } : {};
}
