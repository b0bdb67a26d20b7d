import fs from 'node:fs';
import path from 'node:path';
import { CONFIG_SCHEMA } from 'ng-next-core';
import { format, resolveConfig } from 'prettier';
import { ROOT } from './shared.js';

const file = path.join(ROOT, 'schema.json');
const options = { ...(await resolveConfig(file)), parser: 'json' };
fs.writeFileSync(file, await format(JSON.stringify(CONFIG_SCHEMA), options));
