import {
  type Check,
  described,
  expect,
  isRecord,
  isText,
  oneOf,
  recordOf,
  shape,
  text,
  textList,
} from './check.js';
import { checkTemplateOptions, type TemplateOptions } from './template-options.js';

const NAME_STYLES = ['class', 'camel', 'short', 'path'] as const;
export type NameStyle = (typeof NAME_STYLES)[number];

const DEFAULT_NAMES = {
  controller: 'class',
  service: 'class',
  factory: 'class',
  provider: 'short',
  directive: 'short',
  component: 'short',
  filter: 'short',
} satisfies Record<string, NameStyle>;

/** The kinds that a class's name can imply. */
export type ConventionKind = keyof typeof DEFAULT_NAMES;

const DEFAULT_SUFFIXES: Record<string, ConventionKind> = {
  Controller: 'controller',
  Ctrl: 'controller',
  Service: 'service',
  Factory: 'factory',
  Provider: 'provider',
  Directive: 'directive',
  Component: 'component',
  Filter: 'filter',
};

export interface PluginOptions {
  module?: string;
  conventions?: 'register' | 'annotate' | false;
  suffixes?: Record<string, ConventionKind | false>;
  names?: Partial<Record<ConventionKind, NameStyle>>;
  controllerAs?: string;
  digestAfterAwait?: 'classes' | 'all' | false;
  explicitOnly?: boolean;
  regexp?: string | RegExp;
  importSources?: string[];
  bundleTemplates?: boolean | TemplateOptions;
}

/** Checked options, with defaults filled in. */
export interface Settings {
  module?: string;
  conventions: 'register' | 'annotate' | false;
  /** Longest first, so that the most specific one matches. */
  suffixes: [suffix: string, kind: ConventionKind][];
  names: Record<ConventionKind, NameStyle>;
  controllerAs: string;
  digestAfterAwait: 'classes' | 'all' | false;
  explicitOnly: boolean;
  regexp?: RegExp;
  importSources: string[];
  bundleTemplates?: TemplateOptions;
}

function isPattern(value: unknown): boolean {
  try {
    return value instanceof RegExp || (isText(value) && Boolean(new RegExp(value)));
  } catch {
    return false;
  }
}

const KINDS = Object.keys(DEFAULT_NAMES);

/** The config file and its schema take each option that has a row here. */
export const OPTION_CHECKS: Record<keyof PluginOptions, Check> = {
  module: described('The module that classes join.', text('the name of a module, such as "app".')),
  conventions: described(
    "Whether a class's name is enough to register it.",
    oneOf('register', 'annotate', false),
  ),
  suffixes: described(
    'Which endings of a name make a class conventional.',
    recordOf(oneOf(...KINDS, false)),
  ),
  names: described(
    'Which name each kind of class is registered under.',
    shape(Object.fromEntries(KINDS.map((kind) => [kind, oneOf(...NAME_STYLES)]))),
  ),
  controllerAs: described(
    'What templates call their controller.',
    text('an identifier such as "vm", or "selector".', (value) =>
      /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(value),
    ),
  ),
  digestAfterAwait: described('Where a digest follows an await.', oneOf('classes', 'all', false)),
  explicitOnly: described(
    'Whether only marked and decorated code is annotated.',
    oneOf(true, false),
  ),
  regexp: described(
    'Which variables count as a module.',
    expect('a valid regular expression, such as "^app$".', isPattern, {
      type: 'string',
      minLength: 1,
    }),
  ),
  importSources: described(
    'Which other files hand on the decorators of ng-next.',
    textList('a list of import specifiers, such as ["@app/decorators"].'),
  ),
  bundleTemplates: described(
    'Whether the build puts templates in $templateCache.',
    checkTemplateOptions,
  ),
};

/** Later ones win. An object, such as `names`, is joined key by key. */
export function mergeOptions<T extends object>(...layers: T[]): T {
  const merged = new Map<string, unknown>();
  for (const [key, value] of layers.flatMap(
    (layer) => Object.entries(layer) as [string, unknown][],
  )) {
    const earlier = merged.get(key);
    // A plain `true` turns on what an earlier object has set up.
    if (value === undefined || (value === true && isRecord(earlier))) continue;
    merged.set(key, isRecord(earlier) && isRecord(value) ? mergeOptions(earlier, value) : value);
  }
  return Object.fromEntries(merged) as T;
}

export function readOptions(options: PluginOptions): Settings {
  shape(OPTION_CHECKS)(options, '');
  const { module, regexp, bundleTemplates, explicitOnly = false } = options;
  const suffixes = Object.entries({ ...DEFAULT_SUFFIXES, ...options.suffixes });
  const names = Object.entries(options.names ?? {}).filter(([, style]) => style);
  return {
    module,
    conventions: !explicitOnly && (options.conventions ?? (module ? 'register' : 'annotate')),
    suffixes: suffixes
      .filter((entry): entry is [string, ConventionKind] => entry[1] !== false)
      .sort(([first], [second]) => second.length - first.length),
    names: { ...DEFAULT_NAMES, ...Object.fromEntries(names) },
    controllerAs: options.controllerAs ?? '$ctrl',
    digestAfterAwait: options.digestAfterAwait ?? 'classes',
    explicitOnly,
    // A global or sticky pattern would remember its place from one receiver to the next.
    regexp: regexp ? new RegExp(regexp, (regexp as RegExp).flags?.replace(/[gy]/g, '')) : undefined,
    importSources: ['ng-next', ...(options.importSources ?? [])],
    bundleTemplates: bundleTemplates === true ? {} : bundleTemplates || undefined,
  };
}
