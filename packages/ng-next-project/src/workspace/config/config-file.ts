import path from 'node:path';
import { parse, parseExpression } from '@babel/parser';
import * as t from '@babel/types';
import { isRecord } from 'ng-next-core';
import type { Host } from '../../host/host.js';

/** Stands for a value that only running the config would tell. */
export const COMPUTED = Symbol('computed');

export interface ConfigProblem {
  file: string;
  line: number;
  column: number;
  reason: string;
  /** The build may register classes in a way that the check does not know. */
  hidesOptions?: boolean;
}

const MOST_DEPTH = 20;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/** For an error of the parser, of Babel or of the file system. */
export function problemOf(file: string, error: unknown): ConfigProblem {
  const { message, loc } = error as Error & { loc?: { line: number; column: number } };
  const reason = message.split('\n')[0].replace(/\.?( \(\d+:\d+\))?[.:]?$/, '.');
  return { file, line: loc?.line ?? 1, column: (loc?.column ?? 0) + 1, reason };
}

export function keyText(node: t.Node): string | undefined {
  if (!t.isObjectProperty(node) || node.computed) return undefined;
  return t.isIdentifier(node.key) ? node.key.name : (node.key as t.StringLiteral).value;
}

/** A config in JSON, with or without comments, or in JavaScript. It is read and never run. */
export class ConfigFile {
  /** All its nodes, from the root down. */
  readonly nodes: t.Node[] = [];
  private readonly constants = new Map<string, t.Node | undefined>();

  /** Throws if the text does not parse. */
  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    // TypeScript takes a config with nothing in it, and the other tools do not.
    const isBlank = /^[jt]sconfig/.test(path.basename(file)) && !text.replace(COMMENT, '').trim();
    const root = /\.[cm]?[jt]s$/.test(file)
      ? parse(text, { sourceType: 'unambiguous', plugins: ['typescript'], errorRecovery: true })
      : parseExpression(isBlank ? '{}' : text);
    t.traverseFast(root, (node) => {
      this.nodes.push(node);
      if (t.isVariableDeclarator(node) && t.isIdentifier(node.id)) {
        const isAlone = !this.constants.has(node.id.name);
        this.constants.set(node.id.name, (isAlone && node.init) || undefined);
      }
    });
  }

  /** The value of every property with one of the keys, wherever it stands. */
  valuesOf(...keys: string[]): unknown[] {
    return this.nodes
      .filter((node) => keys.includes(keyText(node) ?? ''))
      .map((node) => this.evaluate((node as t.ObjectProperty).value));
  }

  problemAt({ loc }: t.Node, reason: string): ConfigProblem {
    return { file: this.file, line: loc!.start.line, column: loc!.start.column + 1, reason };
  }

  /** Properties that cannot be seen are `COMPUTED` under the empty key. */
  evaluate(node: t.Node | null | undefined, depth = 0): unknown {
    if (!node || depth > MOST_DEPTH) return COMPUTED;
    const inner = (child: t.Node | null | undefined): unknown => this.evaluate(child, depth + 1);
    switch (node.type) {
      case 'StringLiteral':
      case 'BooleanLiteral':
      case 'NumericLiteral':
        return node.value;
      case 'NullLiteral':
        return null;
      case 'RegExpLiteral':
        return new RegExp(node.pattern, node.flags.replace(/[gy]/g, ''));
      case 'Identifier':
        return node.name === '__dirname'
          ? path.dirname(this.file)
          : inner(this.constants.get(node.name));
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        return inner(node.expression);
      case 'ArrayExpression':
        return node.elements.map(inner);
      case 'ObjectExpression':
        return Object.fromEntries(node.properties.flatMap((entry) => entriesOf(entry, inner)));
      case 'BinaryExpression':
        return node.operator === '+' ? concat([inner(node.left), inner(node.right)]) : COMPUTED;
      case 'TemplateLiteral':
        return concat(
          node.quasis.flatMap(({ value, tail }, index) => [
            value.cooked,
            tail ? '' : inner(node.expressions[index]),
          ]),
        );
      case 'CallExpression':
      case 'NewExpression':
        return this.evaluatePath(node.callee, node.arguments.map(inner));
      default:
        return COMPUTED;
    }
  }

  /** `path.resolve(…)`, `path.join(…)` and `fileURLToPath(new URL(…, import.meta.url))`. */
  private evaluatePath(callee: t.Node, args: unknown[]): unknown {
    const { name } = (t.isMemberExpression(callee) ? callee.property : callee) as t.Identifier;
    const parts = name === 'URL' ? args.slice(0, 1) : args;
    if (!/^(resolve|join|URL|fileURLToPath)$/.test(name) || concat(parts) === COMPUTED)
      return COMPUTED;
    const joined = path.join(...(parts as string[]));
    return name === 'URL' ? path.resolve(path.dirname(this.file), joined) : joined;
  }
}

function concat(parts: unknown[]): string | typeof COMPUTED {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : COMPUTED;
}

function entriesOf(entry: t.Node, evaluate: (node: t.Node) => unknown): [string, unknown][] {
  const spread = t.isSpreadElement(entry) ? evaluate(entry.argument) : undefined;
  if (spread && typeof spread === 'object') return Object.entries(spread);
  const key = keyText(entry);
  return [key === undefined ? ['', COMPUTED] : [key, evaluate((entry as t.ObjectProperty).value)]];
}

/** Parses each config once, and keeps what stood in the way. */
export class ConfigFiles {
  /** The files whose text has been asked for. */
  readonly consulted = new Set<string>();
  private readonly parsed = new Map<string, ConfigFile | undefined>();
  private readonly reported = new Map<string, ConfigProblem>();

  constructor(readonly host: Host) {}

  get problems(): ConfigProblem[] {
    return [...this.reported.values()];
  }

  /** The first problem of a file is kept, since later ones tend to follow from it. */
  report(problem: ConfigProblem): void {
    if (!this.reported.has(problem.file)) this.reported.set(problem.file, problem);
  }

  /** The content of a JSON config, which is empty if it cannot be read. */
  objectIn(file: string): Record<string, unknown> {
    const config = this.read(file);
    const content = config?.evaluate(config.nodes[0]);
    if (isRecord(content)) return content;
    if (config) this.report(config.problemAt(config.nodes[0], 'it holds no object.'));
    return {};
  }

  /** For searching. It is empty if the file cannot be read. */
  textOf(file: string): string {
    this.consulted.add(file);
    return this.host.isFile(file) ? this.host.readOrEmpty(file) : '';
  }

  read(file: string): ConfigFile | undefined {
    if (!this.parsed.has(file)) {
      this.consulted.add(file);
      try {
        this.parsed.set(file, new ConfigFile(file, this.host.readText(file)));
      } catch (error) {
        this.parsed.set(file, undefined);
        this.report(problemOf(file, error));
      }
    }
    return this.parsed.get(file);
  }
}
