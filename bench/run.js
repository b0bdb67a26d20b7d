// `npm run bench` runs every part; `npm run bench -- size` runs one.
import os from 'node:os';

const PARTS = ['compile', 'compile-text', 'size', 'runtime', 'start-time', 'install'];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const unknown = wanted.find((part) => !PARTS.includes(part));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${PARTS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}`);
for (const part of wanted) await (await import(`./${part}.js`)).default();
