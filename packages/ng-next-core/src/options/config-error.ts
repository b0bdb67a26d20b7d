import { describe, type Explanation, plainError } from '../diagnostics/diagnostic.js';

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface ConfigFault extends Explanation, Position {
  file: string;
}

export interface ConfigError extends Error {
  fault: ConfigFault;
}

export function configError(fault: ConfigFault): ConfigError {
  const { file, line, column } = fault;
  return Object.assign(plainError(`${file}:${line}:${column} ${describe(fault)}`), { fault });
}

export function isConfigError(error: unknown): error is ConfigError {
  return error instanceof Error && 'fault' in error;
}
