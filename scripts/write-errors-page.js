import fs from 'node:fs';
import path from 'node:path';
import { errorsPage } from './errors-page.js';
import { ROOT } from './shared.js';

fs.writeFileSync(path.join(ROOT, 'docs/errors.md'), await errorsPage());
