// The README describes this interface. It serves the other packages of ng-next.

// Analysing a file
export { type Analysis, analyze } from './analyze.js';
export { toMetadata } from './metadata.js';
export { needsAnalysis } from './needs-analysis.js';
export { explainFailure } from './source/limits.js';
export { isDeclarationFile, isTypeScriptFile, parseFile } from './source/parse.js';
export { mayShow, type Source, type SourceFile } from './source/source.js';
export { ownerOfMethod, wrap } from './plan/code.js';
export type * from './plan/plan.js';

// Reading the facts
export type * from './model/classes.js';
export type * from './model/facts.js';
export type * from './model/injections.js';
export type { Kind } from './model/kinds.js';
export type * from './model/marks.js';
export type { DefinitionKind, Role } from './model/slots.js';
export type * from './model/tokens.js';
export { DECORATOR_NAMES } from './decorators/handlers.js';
export { writtenEntries, writtenFor, writtenTokens } from './injectables/written.js';
export { givenName, optionValue } from './registrations/arguments.js';
export {
  CONTROLLER_LOCALS,
  LIBRARY_SERVICES,
  OFFICIAL_SERVICES,
  tokenName,
} from './injectables/angular-names.js';

// Finding slips across files
export { hasForeignDecorator } from './model/classes.js';
export { hookFor, hookMeantBy } from './slips/hooks.js';
export { optionMeantBy } from './slips/options.js';
export { watchesOfNothingBelow } from './slips/slips.js';
export { isWatch } from './slips/watches.js';

// Options
export { expect, isRecord, oneOf, shape } from './options/check.js';
export { CHECK_OPTIONS, type CheckOption, type CheckSettings } from './options/check-options.js';
export { configError, type ConfigFault, isConfigError } from './options/config-error.js';
export { ConfigFinder, configPlacesFor } from './options/config-finder.js';
export { CONFIG_NAME, CONFIG_SCHEMA, type ProjectConfig } from './options/config.js';
export { createSetupFinder, type Setup, type SetupFinder } from './options/setup.js';
export {
  mergeOptions,
  OPTION_CHECKS,
  type PluginOptions,
  readOptions,
  type Settings,
} from './options/options.js';

// Finding the file of a template
export {
  isHtml,
  isPage,
  type Located,
  TEMPLATE_FILES,
  type TemplateFiles,
  Urls,
} from './templates/urls.js';

// Bundling templates
export { NODE_LINK, type Part, WEBPACK_LINK } from './templates/parts.js';
export { planTemplates, type TemplateLink } from './templates/plan-templates.js';
export {
  type Bundling,
  bundlingOf,
  isExternal,
  isStatic,
  type TemplateRequest,
} from './templates/request.js';
export { MAY_HAVE_SLOTS } from './templates/slots.js';

// Messages
export { COMPILER_DIAGNOSTICS } from './diagnostics/catalogue.js';
export {
  describe,
  type Details,
  type Diagnostic,
  explain,
  explainWith,
  type Explanation,
  plainError,
} from './diagnostics/diagnostic.js';
export { framed, type Problem } from './diagnostics/framed.js';
export { type Entry, error, warning } from './diagnostics/entry.js';

export { isBuiltFolder, OUTPUT_MARK } from './support/built-folders.js';
export { fingerprintOf } from './support/fingerprint.js';
export { decodeText, utf16OrderOf } from './support/decode.js';
export { isInside } from './support/paths.js';
export { addTo } from './support/multimap.js';
export { nearest } from './support/nearest.js';
