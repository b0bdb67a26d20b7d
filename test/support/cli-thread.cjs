// Runs one command after another for cli-in-process.js, and answers with what each printed.
const path = require('node:path');
const { inspect } = require('node:util');
const { workerData } = require('node:worker_threads');

const { port, answered, root } = workerData;
let printed;

function answer(status, hasEnded = false) {
  if (!printed) return;
  port.postMessage({ ...printed, status: Number(status ?? 0), hasEnded });
  printed = undefined;
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

function crash(error) {
  process.stderr.write(`${inspect(error)}\n`);
  process.exit(1);
}

/** A test may change a project's config between two commands. */
function forgetProjectModules() {
  for (const file of Object.keys(require.cache))
    if (!file.startsWith(root + path.sep)) delete require.cache[file];
}

for (const name of ['stdout', 'stderr']) {
  process[name].setMaxListeners(0);
  process[name].write = (chunk, ...rest) => {
    if (printed) printed[name] += chunk;
    rest.find((argument) => typeof argument === 'function')?.();
    return true;
  };
}
process.on('uncaughtException', crash);
process.on('exit', (status) => answer(status, true));

// As with a process, a command is over when it has nothing left to wait for.
process.on('beforeExit', () => {
  port.ref();
  answer(process.exitCode);
});

port.on('message', ({ argv, env }) => {
  port.unref();
  printed = { stdout: '', stderr: '' };
  process.exitCode = 0;
  process.argv = argv;
  process.env = env;
  forgetProjectModules();
  require('../../packages/ng-next-cli/lib/main.js').main(argv).catch(crash);
});
