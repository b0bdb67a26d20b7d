import { type Check, expect, oneOf, text, textList } from './check.js';

/** What `ng-next check` takes as flags, and from the `check` of a config. */
export interface CheckSettings {
  paths?: string[];
  ignore?: string[];
  entry?: string[];
  lib?: string[];
  /** Each entry may hold several names with commas between them. */
  allow?: string[];
  baseline?: string | false;
  templates?: 'names' | 'types' | false;
  templateRoot?: string[];
  /** The version of AngularJS that the team wants to move to. */
  angular?: string;
  unused?: boolean;
  maxWarnings?: number;
  format?: 'text' | 'json' | 'github' | 'sarif';
}

export interface CheckOption {
  description: string;
  check: Check;
  /** The command line makes its flag from this. Without it, it has its own way to take the value. */
  flag?: string;
  /** In a config, the value starts at the config's folder. */
  isPath?: boolean;
  /** Flags add to the config's list, where they would otherwise replace it. */
  addsUp?: boolean;
}

const ANGULAR_VERSION = /^1\.[2-8](\.\d{1,2})?$/;
const PATHS = { check: textList('a list of paths, such as ["src"].'), isPath: true };

export const CHECK_OPTIONS: Record<keyof CheckSettings, CheckOption> = {
  paths: { ...PATHS, description: 'files, folders or globs to check' },
  ignore: { ...PATHS, description: 'leave these files out', addsUp: true },
  entry: { ...PATHS, flag: '--entry <file>', description: 'a file where the app starts' },
  lib: {
    ...PATHS,
    flag: '--lib <path>',
    description: 'library files to learn modules from',
    addsUp: true,
  },
  allow: {
    flag: '--allow <names>',
    description: 'names to take as given, separated by commas; * matches any text',
    check: textList('a list of names, such as ["Raven", "ui-*"].'),
    addsUp: true,
  },
  baseline: {
    flag: '--baseline <file>',
    description: 'report only the findings that this file does not list',
    check: text('the path of a file, such as "ng-next-baseline.json".'),
    isPath: true,
  },
  templates: {
    description: 'check templates too, by names or by types',
    check: oneOf('names', 'types', true, false),
  },
  templateRoot: {
    ...PATHS,
    flag: '--template-root <folder>',
    description: 'where template URLs start',
  },
  angular: {
    flag: '--angular <version>',
    description: 'check against this version of AngularJS, not the installed one',
    check: expect(
      'a version of AngularJS from "1.2" to "1.8", such as "1.8" or "1.5.11".',
      (value) => typeof value === 'string' && ANGULAR_VERSION.test(value),
      { type: 'string', pattern: ANGULAR_VERSION.source },
    ),
  },
  unused: {
    flag: '--unused',
    description: 'warn of registrations and templates that nothing reaches',
    check: oneOf(true, false),
  },
  maxWarnings: {
    flag: '--max-warnings <number>',
    description: 'fail if there are more warnings than this; -1 allows any number',
    check: expect(
      'a whole number, or -1 for no limit.',
      (value) => Number.isInteger(value) && (value as number) >= -1,
      { type: 'integer', minimum: -1 },
    ),
  },
  format: {
    flag: '--format <format>',
    description: 'how to print the findings (default: text)',
    check: oneOf('text', 'json', 'github', 'sarif'),
  },
};
