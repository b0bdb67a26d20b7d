import path from 'node:path';
import { CHECK_OPTIONS, type CheckSettings } from './check-options.js';
import { type Check, described, oneOf, type OptionError, recordOf, shape, text } from './check.js';
import { configError, type Position } from './config-error.js';
import { parseConfigJson } from './config-json.js';
import { mergeOptions, OPTION_CHECKS, type PluginOptions } from './options.js';

export const CONFIG_NAME = 'ng-next.config.json';

/** `warn` is ESLint's word. */
type RuleLevel = 'error' | 'warning' | 'warn' | 'off';

/** What holds in a folder and below it. */
export interface Section {
  folder: string;
  /** What stands before its keys in the config, such as `overrides.src/admin.`. */
  prefix: string;
  options: PluginOptions;
  rules: Record<string, RuleLevel>;
}

type WrittenSection = PluginOptions & Partial<Pick<Section, 'rules'>>;

interface Written extends WrittenSection {
  $schema?: string;
  root?: string;
  overrides?: Record<string, WrittenSection>;
  check?: Omit<CheckSettings, 'templates'> & { templates?: CheckSettings['templates'] | true };
}

const SECTION_CHECKS = {
  ...OPTION_CHECKS,
  rules: described(
    'Raises, lowers or turns off the findings of ng-next check, by their code.',
    recordOf(oneOf('error', 'warning', 'warn', 'off')),
  ),
};

const checkEntries = Object.entries(CHECK_OPTIONS).map(
  ([key, { description, check }]) => [key, described(description, check)] as const,
);

const checkConfig: Check = shape({
  $schema: text('the path of the schema.'),
  ...SECTION_CHECKS,
  root: described('Where paths in the build options start.', text('the path of a folder.')),
  overrides: described(
    'Build options and rules for the files in a folder. The deepest folder wins.',
    recordOf(shape(SECTION_CHECKS)),
  ),
  check: described('What ng-next check takes as flags.', shape(Object.fromEntries(checkEntries))),
});

export const CONFIG_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: CONFIG_NAME,
  allowComments: true,
  allowTrailingCommas: true,
  ...checkConfig.schema,
};

/** One `ng-next.config.json`, checked. */
export class ProjectConfig {
  readonly folder: string;
  readonly root: string | undefined;
  /** Its paths are as written, and so start at `folder`. */
  readonly check: CheckSettings;
  /** The whole project first, and then each override, the deepest last. */
  readonly sections: Section[];
  private readonly positions: Map<string, Position>;

  /** Throws a `ConfigError`. */
  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    const { content, positions } = parseConfigJson(file, text);
    this.positions = positions;
    this.folder = path.dirname(file);
    try {
      checkConfig(content, '');
    } catch (error) {
      const { explanation, path: key } = error as OptionError;
      throw configError({ ...explanation, ...this.placeOf(key) });
    }
    const written = content as Written;
    const { root, overrides = {}, check = {} } = written;
    this.root = root && this.resolve(root);
    this.check = { ...check, templates: check.templates === true ? 'names' : check.templates };
    const inner = Object.entries(overrides)
      .map(([name, section]) => sectionOf(section, this.resolve(name), `overrides.${name}.`))
      .sort((first, second) => first.folder.length - second.folder.length);
    this.sections = [sectionOf(written, this.folder, ''), ...inner];
  }

  resolve(given: string): string {
    return path.resolve(this.folder, given.replaceAll('\\', '/'));
  }

  placeOf(key: string): Position & { file: string } {
    return { file: this.file, line: 1, column: 1, ...this.positions.get(key) };
  }

  optionsFor(file: string): PluginOptions {
    return mergeOptions(...this.sectionsFor(file).map(({ options }) => options));
  }

  levelOf(code: string, file: string): 'error' | 'warning' | 'off' | undefined {
    const level = this.sectionsFor(file).findLast(({ rules }) => code in rules)?.rules[code];
    return level === 'warn' ? 'warning' : level;
  }

  private sectionsFor(given: string): Section[] {
    const file = path.resolve(given) + path.sep;
    return this.sections.filter(
      ({ folder, prefix }) => prefix === '' || file.startsWith(path.join(folder, path.sep)),
    );
  }
}

function sectionOf(written: WrittenSection, folder: string, prefix: string): Section {
  const options = Object.entries(written).filter(([key]) => Object.hasOwn(OPTION_CHECKS, key));
  return { folder, prefix, options: Object.fromEntries(options), rules: written.rules ?? {} };
}
