// Parses the files that `ng-next check` reads in the given paths, and does nothing else.
import fs from 'node:fs';
import { parseSync } from '@babel/core';
import { findSources, Host } from '../packages/ng-next-project/lib/host/index.js';
import { TESTS } from '../packages/ng-next-project/lib/host/files.js';

for (const filename of findSources(new Host(process.cwd()), process.argv.slice(2), [], TESTS)
  .files) {
  const plugins = ['decorators-legacy'];
  if (/\.tsx?$/.test(filename)) plugins.push('typescript');
  if (!filename.endsWith('.ts')) plugins.push('jsx');
  parseSync(fs.readFileSync(filename, 'utf8'), {
    filename,
    babelrc: false,
    configFile: false,
    sourceType: 'unambiguous',
    parserOpts: { plugins, errorRecovery: true },
  });
}
