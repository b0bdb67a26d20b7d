// For the command line, which is released together with this package.
export { compile } from './compile.js';
export { TRANSFORM_DIAGNOSTICS } from './messages.js';
export type { PlainStyle } from './plain/choose.js';
export { framed, isError } from './problems.js';
export { findUncompiled } from './uncompiled.js';
