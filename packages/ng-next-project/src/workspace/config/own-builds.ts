import * as t from '@babel/types';
import { isRecord } from 'ng-next-core';
import { isForTests, withImports } from './build-scripts.js';
import { COMPUTED, type ConfigFile, type ConfigFiles, keyText } from './config-file.js';

/** A place where the project has ng-next compile its code. */
export interface Build {
  /** As the project names it, such as `ng-next/vite`. */
  tool: string;
  file: string;
  /** Those that are written out, with `include` and `exclude`. */
  options: Record<string, unknown>;
  /** For `ng-next compile`: what it reads, and where it writes. */
  inputs?: string[];
  outDir?: string;
  /** What its `--config` names. */
  optionsFile?: string;
  /** What it compiles is not shipped. */
  isForTests?: boolean;
}

const IN_BABEL =
  /^(module:)?(ng-next(\/(preset|plugin))?|ng-class|babel-(preset-ng-next|plugin-ng-class))$/;
const TRANSFORMER = /^ng-next\/(vite|rollup|rolldown|esbuild|webpack|rspack|transform)$/;
export const MENTIONS_OURS = /ng-class|ng-next/;

/** The options that decide what is registered or annotated. */
const DECISIVE = [
  '',
  'module',
  'conventions',
  'suffixes',
  'names',
  'explicitOnly',
  'importSources',
];

function isComputed(value: unknown): boolean {
  return (
    value === COMPUTED || (typeof value === 'object' && Object.values(value ?? {}).some(isComputed))
  );
}

/** The specifier in `"x"`, `require("x")`, `require("x").default` and `require.resolve("x")`. */
function specifierIn(node: t.Node | null | undefined): string {
  if (t.isCallExpression(node)) return specifierIn(node.arguments[0]);
  if (t.isMemberExpression(node)) return specifierIn(node.object);
  if (t.isAwaitExpression(node)) return specifierIn(node.argument);
  return t.isStringLiteral(node) ? node.value : '';
}

/** Says which module an expression of the config comes from. */
function sourcesIn(config: ConfigFile): (node: t.Node | null) => string {
  const names = new Map<string, string>();
  for (const node of config.nodes) {
    const source = t.isImportDeclaration(node)
      ? node.source.value
      : t.isVariableDeclarator(node) && specifierIn(node.init);
    if (!source) continue;
    for (const name of Object.keys(t.getBindingIdentifiers(node))) names.set(name, source);
  }
  return (node) => {
    const base = t.isMemberExpression(node) ? node.object : node;
    return t.isIdentifier(base) ? (names.get(base.name) ?? '') : specifierIn(node);
  };
}

/** The files that a loader's rule around the node takes, as far as it has patterns for them. */
function limitsOf(node: t.Node, config: ConfigFile): { include?: RegExp; exclude?: RegExp } {
  const rule = config.nodes
    .filter(
      (outer) =>
        t.isObjectExpression(outer) && outer.start! < node.start! && node.end! < outer.end!,
    )
    .map((outer) => config.evaluate(outer))
    .filter(isRecord)
    .findLast((outer) => 'test' in outer);
  const patternOf = (value: unknown): RegExp | undefined =>
    value instanceof RegExp ? value : undefined;
  return { include: patternOf(rule?.test), exclude: patternOf(rule?.exclude) };
}

/** Finds our plugin or preset in a Babel config or in a loader's options, and our other plugins. */
export function buildsIn(config: ConfigFile, files: ConfigFiles): Build[] {
  const sourceOf = sourcesIn(config);
  const builds: Build[] = [];
  const add = (tool: string, node: t.Node | null | undefined, limits = {}): void => {
    const value = node ? config.evaluate(node) : {};
    const entries = Object.entries(isRecord(value) ? value : { '': COMPUTED });
    const lost = entries.find(([key, entry]) => DECISIVE.includes(key) && isComputed(entry));
    if (lost) {
      const what = lost[0] ? `the option "${lost[0]}" of ${tool} is` : `the options of ${tool} are`;
      const problem = config.problemAt(node!, `${what} only known when it runs.`);
      files.report({ ...problem, hidesOptions: true });
    }
    const options = Object.fromEntries(entries.filter(([, entry]) => !isComputed(entry)));
    builds.push({ tool, file: config.file, options: { ...limits, ...options } });
  };
  for (const node of config.nodes) {
    if (t.isCallExpression(node) || t.isNewExpression(node)) {
      const tool = sourceOf(node.callee);
      if (TRANSFORMER.test(tool)) add(tool, node.arguments[tool.endsWith('transform') ? 1 : 0]);
    } else if (/^(presets|plugins)$/.test(keyText(node) ?? '')) {
      const { value } = node as t.ObjectProperty;
      for (const item of t.isArrayExpression(value) ? value.elements : []) {
        const [name, options] = t.isArrayExpression(item) ? item.elements : [item];
        if (IN_BABEL.test(sourceOf(name))) add(sourceOf(name), options, limitsOf(node, config));
      }
    }
  }
  return builds;
}

/** The builds that a package's bundler configs set up. One for tests alone comes last. */
export function buildsOf(scripts: string[], files: ConfigFiles): Build[] {
  const shipping = withImports(
    scripts.filter((file) => !isForTests(file)),
    files,
  );
  return [...new Set([...shipping, ...withImports(scripts, files)])]
    .filter((file) => MENTIONS_OURS.test(files.textOf(file)))
    .flatMap((file) => files.read(file) ?? [])
    .flatMap((config) => buildsIn(config, files))
    .map((build) => ({ ...build, isForTests: !shipping.has(build.file) }));
}
