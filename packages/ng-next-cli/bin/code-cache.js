// Compiling the command's code takes longer than checking a small project, so V8's result is kept.
const fs = require('node:fs');
const { createRequire, wrap } = require('node:module');
const path = require('node:path');
const vm = require('node:vm');

/** Inside the package, it is as safe as the code itself, and goes when that goes. */
const FOLDER = path.join(__dirname, '../node_modules/.cache');
const MISUSE = 2;

/** V8 keeps only the functions that have run, so each command has a cache of its own. */
function cacheFile() {
  const [command] = /^[a-z]+$/.exec(process.argv[2] ?? '') ?? [];
  return command && path.join(FOLDER, [command, process.version, process.arch].join('-'));
}

/** V8 would take a cache for any source of the same length. */
function stampOf(file) {
  const { size, mtimeMs, ctimeMs } = fs.statSync(file);
  return Buffer.from(`${size} ${mtimeMs} ${ctimeMs}`.padEnd(64));
}

function read(cache, stamp) {
  try {
    const saved = fs.readFileSync(cache);
    return stamp.equals(saved.subarray(0, stamp.length)) ? saved.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

function save(cache, stamp, script) {
  const draft = `${cache}.${process.pid}`;
  try {
    fs.mkdirSync(FOLDER, { recursive: true });
    fs.writeFileSync(draft, Buffer.concat([stamp, script.createCachedData()]), { flush: true });
    fs.renameSync(draft, cache);
  } catch {
    // A read-only or full disk costs only speed.
    if (fs.existsSync(draft)) fs.unlinkSync(draft);
  }
}

/** Does what `require(file)` does. */
exports.load = function load(file) {
  const cache = cacheFile();
  const stamp = stampOf(file);
  const cachedData = cache && read(cache, stamp);
  const script = new vm.Script(wrap(fs.readFileSync(file, 'utf8')), { filename: file, cachedData });
  if (cache && script.cachedDataRejected !== false)
    process.once('exit', (status) => status < MISUSE && save(cache, stamp, script));
  const loaded = { exports: {} };
  script.runInThisContext()(loaded.exports, createRequire(file), loaded, file, path.dirname(file));
  return loaded.exports;
};
