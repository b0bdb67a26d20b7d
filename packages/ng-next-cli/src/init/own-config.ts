import fs from 'node:fs';
import path from 'node:path';
import type * as t from '@babel/types';
import { CONFIG_NAME, ConfigFinder, configPlacesFor, isConfigError } from 'ng-next-core';
import { relativePath } from 'ng-next-project/host';
import { ConfigText } from './config-text.js';
import { CannotEdit, type FileChange, type Setup } from './model.js';
import type { Project } from './project.js';

const SCHEMA = 'node_modules/ng-next/schema.json';

/** In a monorepo, the package may be installed further up. */
function schemaPath(folder: string): string {
  const places = configPlacesFor(folder).map((file) => path.resolve(file, '..', SCHEMA));
  const found = relativePath(folder, places.find((file) => fs.existsSync(file)) ?? places[0]);
  return found.startsWith('.') ? found : `./${found}`;
}

function withModule(project: Project, module: string): FileChange {
  const config = new ConfigText(CONFIG_NAME, project.read(CONFIG_NAME));
  config.addLast(
    config.tree as t.ObjectExpression,
    config.property('module', config.quote(module)),
  );
  return { file: CONFIG_NAME, before: config.original, after: config.edited };
}

/** Only a config of this very folder is edited, and only if it names no module yet. */
function completeConfig(name: string, project: Project, module?: string): Omit<Setup, 'steps'> {
  const advice = { summary: `Found ${name}. Set "module": "${module}" in it.`, changes: [] };
  try {
    const config = new ConfigFinder().read(path.resolve(project.folder, name));
    const named = config.optionsFor(project.folder).module;
    if (module === undefined || module === named) return { summary: `Found ${name}.`, changes: [] };
    if (named !== undefined || name !== CONFIG_NAME) return advice;
    return { summary: `Found ${name}.`, changes: [withModule(project, module)] };
  } catch (error) {
    if (error instanceof CannotEdit) return advice;
    if (!isConfigError(error)) throw error;
    const { line, message, fix } = error.fault;
    const summary = `Found ${name}, but its line ${line} is wrong. ${message}\nFix: ${fix}`;
    return { summary, changes: [] };
  }
}

/** Writes none where a config serves this folder already, since the new one would hide it. */
export function setUpOwnConfig(project: Project, module?: string): Setup {
  const { folder, isEmpty } = project;
  // A new app has a module of its own, whatever a config further up says.
  const places = configPlacesFor(folder).slice(0, isEmpty ? 1 : undefined);
  const found = places.find((file) => fs.existsSync(file));
  if (found) return { ...completeConfig(relativePath(folder, found), project, module), steps: [] };
  const options = { module, ...(isEmpty && { bundleTemplates: true }) };
  const after = `${JSON.stringify({ $schema: schemaPath(folder), ...options }, null, 2)}\n`;
  return {
    summary: 'The builds, the commands and the editor take their options from one file.',
    changes: [{ file: CONFIG_NAME, after }],
    steps: [],
  };
}
