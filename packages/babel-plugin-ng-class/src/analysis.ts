// For babel-preset-ng-next and ng-next-cli, which are released together with this package.
export { type Analysis, analyze } from './analyze/analyze.js';
export { givenName, optionValue } from './analyze/classes/registrations.js';
export {
  CONTROLLER_LOCALS,
  LIBRARY_SERVICES,
  OFFICIAL_SERVICES,
} from './analyze/injection/angular-names.js';
export { writtenEntries, writtenFor, writtenTokens } from './analyze/injection/written.js';
export type {
  Annotation,
  ClassPlan,
  Definition,
  DefinitionKind,
  HandRegistration,
  Kind,
  Marker,
  Registration,
  Role,
  Token,
  Use,
  Written,
} from './analyze/model.js';
export { constructorOrSelf } from './analyze/tokens/inheritance.js';
export { tokenName } from './analyze/tokens/parameters.js';
export {
  COMPILER_DIAGNOSTICS,
  PROJECT_DIAGNOSTICS,
  RUNTIME_ERRORS,
} from './diagnostics/catalogue.js';
export { type Code, type Details, explain, type Explanation } from './diagnostics/diagnostic.js';
export { isBlank, withoutMarker } from './emit/markers.js';
export { addTo } from './multimap.js';
export { expect, isRecord, oneOf, shape } from './options/check.js';
export { nearest } from './options/nearest.js';
export {
  OPTION_CHECKS,
  type PluginOptions,
  readOptions,
  type Settings,
} from './options/options.js';
export { classOfMember, parametersOf, patternOf } from './syntax/classes.js';
export { outsideOf } from './syntax/imports.js';
export {
  calleeName,
  contains,
  dottedPath,
  isCall,
  isClass,
  isFunction,
  isMember,
  keyOf,
  literalText,
  nameOf,
  unwrap,
} from './syntax/nodes.js';
export type { Site } from './syntax/site.js';
export { isInStatementList } from './syntax/statements.js';
export { memberValue } from './syntax/values.js';
