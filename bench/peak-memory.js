// Run by compile.js in a process of its own: compiles the files on standard input, prints peak RSS.
import fs from 'node:fs';
import { compilersFor } from './compilers.js';

const { files, typescript, name } = JSON.parse(fs.readFileSync(0, 'utf8'));
files.forEach(compilersFor({ typescript })[name]);
console.log(process.resourceUsage().maxRSS);
