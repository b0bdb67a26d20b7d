import * as t from '@babel/types';
import { addToLists, exportedObjects, listOf, propertyOf } from './config-objects.js';
import type { ConfigText } from './config-text.js';
import { editConfig } from './edit-config.js';
import { CannotEdit, indented, type Setup } from './model.js';
import type { Project } from './project.js';

const CONFIG_FILE = /^(babel\.config\.(json|[cm]?[jt]s)|\.babelrc(\.(json|[cm]?[jt]s))?)$/;
const OURS =
  /^(module:)?(ng-next(\/(preset|plugin))?|babel-preset-ng-next|(babel-plugin-)?ng-class)$/;
const OLD_ANNOTATOR = /^(babel-plugin-)?angularjs-annotate$/;
const TYPESCRIPT = /^@babel\/((preset|plugin-transform|transform)-)?typescript$/;
const DECORATORS = /^@babel\/(plugin-)?(proposal|syntax)-decorators$/;
const PRESET_PEERS = [
  '@babel/core',
  '@babel/preset-typescript',
  '@babel/plugin-proposal-decorators',
];

/** A project-wide config comes before one that is only for this package's files. */
export function babelConfigOf(project: Project): string | undefined {
  const files = project.names.filter((name) => CONFIG_FILE.test(name));
  return files.at(-1) ?? (project.manifest.babel && 'package.json');
}

export function hasOldBabel(project: Project): boolean {
  return project.versionOf('babel-core')?.major === 6 && !project.has('@babel/core');
}

function installSteps(project: Project, needed: string[]): string[] {
  const { major = 7, minor = Infinity } = project.versionOf('@babel/core') ?? {};
  const isTooOld = major === 7 && minor < 24;
  const missing = needed.filter((name) => isTooOld || !project.has(name));
  const packages = missing.map((name) => `${name}@${major}`);
  return missing.length > 0 ? [project.installCommand(packages)] : [];
}

interface OldAnnotator {
  plugins: t.ArrayExpression;
  entry: t.Node;
  /** Those that mean the same here, as properties. */
  options: string[];
}

function findOldAnnotator(
  config: ConfigText,
  objects: t.ObjectExpression[],
): OldAnnotator | undefined {
  if (!config.mentions(OLD_ANNOTATOR)) return undefined;
  const plugins = objects.length === 1 ? listOf(config, objects[0], 'plugins') : undefined;
  for (const entry of plugins?.elements ?? []) {
    const [name, given] = t.isArrayExpression(entry) ? entry.elements : [entry];
    if (!t.isStringLiteral(name) || !OLD_ANNOTATOR.test(name.value)) continue;
    if (given && !t.isObjectExpression(given))
      throw new CannotEdit(`the options of ${name.value} are computed`);
    const options = ['explicitOnly', 'regexp'].flatMap((key) => {
      const value = given && propertyOf(config, given, key);
      return value ? config.property(key, config.textOf(value)) : [];
    });
    return { plugins: plugins!, entry: entry!, options };
  }
  return undefined;
}

/** The preset brings legacy decorators, and Babel refuses two kinds at once. */
function hasOtherDecorators(config: ConfigText): boolean {
  const isLegacy = /legacy["']?\s*:\s*true|version["']?\s*:\s*["']legacy/.test(config.original);
  return config.mentions(DECORATORS) && !isLegacy;
}

/** Returns the packages that the edited config needs. */
function addToConfig(config: ConfigText): string[] {
  const objects = exportedObjects(config);
  const old = findOldAnnotator(config, objects);
  const entryOf = (name: string, ...more: string[]): string => {
    const options = [...(old?.options ?? []), ...more];
    const quoted = config.quote(name);
    return options.length > 0 ? `[${quoted}, { ${options.join(', ')} }]` : quoted;
  };
  if (hasOtherDecorators(config)) {
    if (old) config.replace(old.entry, entryOf('ng-next/plugin'));
    else addToLists(config, objects, 'plugins', entryOf('ng-next/plugin'), 'addFirst');
    return ['@babel/core'];
  }
  if (old) config.remove(old.plugins, old.entry);
  const ownTypeScript = config.mentions(TYPESCRIPT) ? [config.property('typescript', 'false')] : [];
  addToLists(config, objects, 'presets', entryOf('ng-next/preset', ...ownTypeScript), 'addLast');
  return PRESET_PEERS;
}

export function setUpBabel(project: Project, file: string): Setup {
  return editConfig(project, {
    tool: 'Babel',
    file,
    ours: OURS,
    edit: (config) => installSteps(project, addToConfig(config)),
    byHand: {
      lines: `Add this as the last of its presets:${indented('"ng-next/preset"')}`,
      steps: installSteps(project, PRESET_PEERS),
    },
  });
}
