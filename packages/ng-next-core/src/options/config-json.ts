import { parseExpression } from '@babel/parser';
import type * as t from '@babel/types';
import { explain } from '../diagnostics/diagnostic.js';
import { configError, type Position } from './config-error.js';

export interface ConfigJson {
  content: object;
  /** Where each key stands, by the keys that lead to it with dots between them. */
  positions: Map<string, Position>;
}

type Start = { line: number; column: number } | undefined;

const positionOf = (start: Start): Position => ({
  line: start?.line ?? 1,
  column: (start?.column ?? 0) + 1,
});

export function unreadableConfig(file: string, reason: string, start?: Start): Error {
  const sentence = reason.replace(/\.?( \(\d+:\d+\))?$/, '.');
  return configError({
    ...explain('config-syntax', { reason: sentence }),
    file,
    ...positionOf(start),
  });
}

/** Reads JSON that may have comments and trailing commas, as tsconfig.json may. */
export function parseConfigJson(file: string, text: string): ConfigJson {
  const positions = new Map<string, Position>();
  const refuse = (node: t.Node, reason: string): never => {
    throw unreadableConfig(file, reason, node.loc!.start);
  };
  const entryOf = (node: t.Node, prefix: string, seen: Set<string>): [string, unknown] => {
    if (node.type !== 'ObjectProperty' || node.computed || node.key.type !== 'StringLiteral')
      return refuse(node, 'a key needs quotes around it');
    const key = node.key.value;
    if (seen.has(key)) refuse(node, `"${key}" stands here for the second time`);
    seen.add(key);
    positions.set(prefix + key, positionOf(node.loc!.start));
    return [key, valueOf(node.value, `${prefix}${key}.`)];
  };
  const valueOf = (node: t.Node, prefix: string): unknown => {
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value;
      case 'NullLiteral':
        return null;
      case 'ArrayExpression':
        return node.elements.map((item) =>
          item ? valueOf(item, prefix) : refuse(node, 'this list has a comma too many'),
        );
      case 'ObjectExpression': {
        const seen = new Set<string>();
        return Object.fromEntries(node.properties.map((entry) => entryOf(entry, prefix, seen)));
      }
      default:
        return node.type === 'UnaryExpression' &&
          node.operator === '-' &&
          node.argument.type === 'NumericLiteral'
          ? -node.argument.value
          : refuse(node, 'this is not a JSON value');
    }
  };

  let root: t.Node;
  try {
    root = parseExpression(text);
  } catch (error) {
    const { message, loc } = error as Error & { loc?: Start };
    const reason = /^<{7} /m.test(text) ? 'it holds a merge conflict' : message;
    throw unreadableConfig(file, text.trim() === '' ? 'it is empty' : reason, loc);
  }
  if (root.type !== 'ObjectExpression') refuse(root, 'it holds no object');
  return { content: valueOf(root, '') as object, positions };
}
