import type * as t from '@babel/types';
import { eachNode } from '../syntax/descend.js';
import { keyOf } from '../syntax/nodes.js';

/** The names that a file uses as members or keys, to tell a slip from what other code serves. */
export class Mentions {
  private names?: { read: Set<string>; given: Set<string> };

  /** `ignored` are strings that do not count. */
  constructor(
    private readonly program: t.Program,
    private readonly ignored: ReadonlySet<t.Node>,
  ) {}

  /** As `x.name` or `"name"` in code, or as `.name` in a string such as a template. */
  isRead(name: string): boolean {
    return this.all().read.has(name);
  }

  /** The same, but not on `this`, which may be another class; and as the key of an object. */
  mayBeGiven(name: string): boolean {
    return this.all().given.has(name);
  }

  /** Only a suspected slip is worth this walk. */
  private all(): { read: Set<string>; given: Set<string> } {
    if (this.names) return this.names;
    const [read, given] = [new Set<string>(), new Set<string>()];
    eachNode(this.program, (node) => {
      if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') {
        const key = keyOf(node) ?? '';
        read.add(key);
        if (node.object.type !== 'ThisExpression') given.add(key);
      } else if (/^Object(Property|Method)$|^TS(Property|Method)Signature$/.test(node.type))
        given.add(keyOf(node) ?? '');
      else if (!this.ignored.has(node)) {
        for (const word of wordsIn(node)) {
          read.add(word);
          given.add(word);
        }
      }
    });
    return (this.names = { read, given });
  }
}

function wordsIn(node: t.Node): string[] {
  const texts =
    node.type === 'TemplateLiteral'
      ? node.quasis.map(({ value }) => value.raw)
      : node.type === 'StringLiteral'
        ? [node.value]
        : [];
  return texts.flatMap((text) => [text, ...(text.match(/(?<=\.)[\w$]+/g) ?? [])]);
}
