import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from './compile.js';

const made = [];
process.on('exit', () =>
  made.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })),
);

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(
      file,
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
}

/** A throwaway project. Unless it is `bare`, it sees the packages of this repository. */
export function createProject(files, { bare = false } = {}) {
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ng-next-')));
  made.push(base);
  if (!bare)
    fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(base, 'node_modules'), 'junction');
  const folder = path.join(base, 'project');
  writeFiles(folder, { 'package.json': { private: true }, ...files });
  return folder;
}

export const page = (body) =>
  `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${body}`;
