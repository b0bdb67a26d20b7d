import path from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { ROOT } from '../../scripts/shared.js';

const PATIENCE_MILLIS = 300_000;
/** A thread would otherwise get four times the stack that users have. */
const STACK_MEGABYTES = 1.2;

let thread;

function startThread() {
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(path.join(import.meta.dirname, 'cli-thread.cjs'), {
    workerData: { port: port2, answered, root: ROOT },
    transferList: [port2],
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
  });
  worker.unref();
  return { worker, port: port1, answered };
}

function ask(message) {
  const { worker, port, answered } = (thread ??= startThread());
  Atomics.store(answered, 0, 0);
  port.postMessage(message);
  Atomics.wait(answered, 0, 0, PATIENCE_MILLIS);
  const { hasEnded = true, ...result } = receiveMessageOnPort(port)?.message ?? {};
  if (hasEnded) {
    void worker.terminate();
    thread = undefined;
  }
  if (!('status' in result)) throw new Error(`This never ended: ${message.argv.join(' ')}`);
  return result;
}

/**
 * Gives `{ stdout, stderr, status }`, like `spawnSync`. The command runs in a thread that keeps its
 * code loaded and has its own streams, environment and exit code, while this one waits for it.
 */
export function runInProcess(argv, { cwd, env }) {
  const home = process.cwd();
  process.chdir(cwd);
  try {
    return ask({ argv, env });
  } finally {
    process.chdir(home);
  }
}
