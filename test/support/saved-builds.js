import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** A folder that lasts for one `.ci/run`, whose reruns would repeat much of its first run. */
const FOLDER = process.env.TEST_BUILDS;
/** The run that records what each test uses has to see each use. */
const IS_RERUN = !process.env.TEST_USES;

/** The text that `make` gives. `inputs` is JSON, and holds everything that the text depends on. */
export function savedBuild(inputs, make) {
  if (!FOLDER) return make();
  const file = path.join(FOLDER, createHash('sha1').update(JSON.stringify(inputs)).digest('hex'));
  if (IS_RERUN && fs.existsSync(file)) return fs.readFileSync(file, 'utf8');
  const text = make();
  fs.writeFileSync(`${file}.${process.pid}`, text);
  fs.renameSync(`${file}.${process.pid}`, file);
  return text;
}
