import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT, temporaryFolder } from '../shared.js';

const PATH = [path.join(ROOT, 'node_modules/.bin'), process.env.PATH].join(path.delimiter);

/** A step that counts no tests is one check. One that fails has a failure, whatever it counted. */
function countsOf(file, hasPassed) {
  const own = { passes: hasPassed ? 1 : 0, failures: 0 };
  const { passes, failures } = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file)) : own;
  return { passed: passes, failed: hasPassed ? failures : Math.max(failures, 1) };
}

/** Runs `{ name, command, env }`, and prints its output in one piece when it ends. */
export async function runStep({ name, command: [program, ...args], env }) {
  const [log, counts] = ['log', 'counts'].map((file) => path.join(temporaryFolder(), file));
  const output = fs.openSync(log, 'a');
  const start = performance.now();
  const child = spawn(program, args, {
    cwd: ROOT,
    env: { ...process.env, PATH, TEST_COUNTS: counts, ...env },
    stdio: ['ignore', output, output],
  });
  const [status] = await once(child, 'exit').catch((error) => {
    fs.writeSync(output, `${error.message}\n`);
    return [1];
  });
  fs.closeSync(output);
  const result = { name, ...countsOf(counts, status === 0) };
  const seconds = Math.round((performance.now() - start) / 1000);
  console.log(`=== ${name}: ${result.failed > 0 ? 'FAILED' : 'ok'} in ${seconds} s`);
  process.stdout.write(fs.readFileSync(log, 'utf8').replace(/^\s*\n/gm, ''));
  return result;
}

/** Starts the steps in their order, `width` at a time. */
export async function runSteps(steps, width) {
  const waiting = [...steps];
  const results = [];
  const work = async () => {
    while (waiting.length > 0) results.push(await runStep(waiting.shift()));
  };
  await Promise.all(Array.from({ length: width }, work));
  return results;
}

export function summaryOf(results) {
  const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
  const failing = results.filter(({ failed }) => failed > 0).map(({ name }) => `Failed: ${name}`);
  return [...failing, `${total('passed')} passed, ${total('failed')} failed`].join('\n');
}
