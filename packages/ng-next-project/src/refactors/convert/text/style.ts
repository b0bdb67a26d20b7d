import * as t from '@babel/types';

/** How a file is written, so that new code looks like the old. */
export interface Style {
  eol: string;
  indent: string;
  quote: string;
  semicolon: string;
}

function commonest(items: string[], fallback: string): string {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0] ?? fallback;
}

/** What each line after an opening brace adds to the indentation of the line before. */
function indentSteps(code: string): string[] {
  return [...code.matchAll(/^([ \t]*)\S.*\{[ \t]*\r?\n(?=\s*?^\1([ \t]+)\S)/gm)].map(
    (match) => match[2],
  );
}

export function styleOf(code: string, program: t.Program): Style {
  const quotes: string[] = [];
  const ends: string[] = [];
  t.traverseFast(program, (node) => {
    if (node.type === 'StringLiteral') quotes.push(code[node.start!]);
    if (/^(Expression|Return)Statement$|^ImportDeclaration$/.test(node.type))
      ends.push(code[node.end! - 1] === ';' ? ';' : '');
  });
  return {
    eol: commonest(code.match(/\r?\n/g) ?? [], '\n'),
    indent: commonest(indentSteps(code), '  '),
    quote: commonest(quotes, "'"),
    semicolon: commonest(ends, ';'),
  };
}

export function quoted(text: string, { quote }: Style): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return (
    quote + (quote === '"' ? escaped : escaped.replace(/\\"/g, '"').replace(/'/g, "\\'")) + quote
  );
}
