// `node bench/skipped-files.js <folder>...` counts the files that are recognised from their text as
// needing nothing, and analyses each of them all the same. It fails if one did need something.
import fs from 'node:fs';
import { globSync } from 'tinyglobby';
import { analyze, needsAnalysis, parseFile, readOptions } from 'ng-next-core';

const OPTIONS = [{}, { module: 'app', importSources: ['./decorators'], digestAfterAwait: 'all' }];

function hasEffect(file, settings) {
  const { diagnostics, planEdits } = analyze(file, settings);
  return diagnostics.length + planEdits('import').edits.length > 0;
}

function parsedFilesIn(cwd) {
  const ignore = ['**/node_modules/**', '**/*.d.ts', '**/*.min.js'];
  return globSync('**/*.{js,jsx,ts,tsx}', { cwd, absolute: true, ignore }).flatMap((filename) => {
    try {
      return parseFile({ filename, code: fs.readFileSync(filename, 'utf8') });
    } catch {
      return [];
    }
  });
}

const rows = [];
for (const folder of process.argv.slice(2)) {
  const files = parsedFilesIn(folder);
  for (const options of OPTIONS) {
    const settings = readOptions(options);
    const skipped = files.filter(({ code }) => !needsAnalysis(code, settings));
    const wrong = skipped.filter((file) => hasEffect(file, settings));
    for (const { filename } of wrong) console.error(`Wrongly skipped: ${filename}`);
    if (wrong.length > 0) process.exitCode = 1;
    const counts = { files: files.length, skipped: skipped.length, wrongly: wrong.length };
    rows.push({ folder, options: Object.keys(options).join(', '), ...counts });
  }
}
console.table(rows);
