export { type ExpressionFault, MAX_DEPTH, MAX_LENGTH, type Parsed } from './faults.js';
export {
  type Interpolation,
  type InterpolationSymbols,
  splitInterpolation,
} from './interpolation.js';
export { type Options, parseOptions, parseRepeat, type Repeat } from './loops.js';
export * from './nodes.js';
export { parseExpression } from './parse.js';
