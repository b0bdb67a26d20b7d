import fs from 'node:fs';
import path from 'node:path';
import { CONFIG_NAME, ConfigFinder, configPlacesFor, isConfigError } from 'ng-next-core';
import { relativePath } from 'ng-next-project/host';
import type { Setup } from './model.js';
import type { Project } from './project.js';

const SCHEMA = 'node_modules/ng-next/schema.json';

/** In a monorepo, the package may be installed further up. */
function schemaPath(folder: string): string {
  const places = configPlacesFor(folder).map((file) => path.resolve(file, '..', SCHEMA));
  const found = relativePath(folder, places.find((file) => fs.existsSync(file)) ?? places[0]);
  return found.startsWith('.') ? found : `./${found}`;
}

function adviceOn(file: string, folder: string, module?: string): string {
  try {
    const named = new ConfigFinder().read(file).optionsFor(folder).module;
    return module === undefined || module === named ? '.' : `. Set "module": "${module}" in it.`;
  } catch (error) {
    if (!isConfigError(error)) throw error;
    const { line, message, fix } = error.fault;
    return `, but its line ${line} is wrong. ${message}\nFix: ${fix}`;
  }
}

/** A config that serves this folder already is left as it is, since a new one would hide it. */
export function setUpOwnConfig({ folder, isEmpty }: Project, module?: string): Setup {
  // A new app has a module of its own, whatever a config further up says.
  const places = configPlacesFor(folder).slice(0, isEmpty ? 1 : undefined);
  const found = places.find((file) => fs.existsSync(file));
  if (found) {
    const summary = `Found ${relativePath(folder, found)}${adviceOn(found, folder, module)}`;
    return { summary, changes: [], steps: [] };
  }
  const after = `${JSON.stringify({ $schema: schemaPath(folder), module }, null, 2)}\n`;
  return {
    summary: 'The builds, the commands and the editor take their options from one file.',
    changes: [{ file: CONFIG_NAME, after }],
    steps: [],
  };
}
