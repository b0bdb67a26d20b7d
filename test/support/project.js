import fs from 'node:fs';
import path from 'node:path';
import { ROOT, temporaryFolder } from '../../scripts/shared.js';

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
  const base = temporaryFolder();
  if (!bare)
    fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(base, 'node_modules'), 'junction');
  const folder = path.join(base, 'project');
  writeFiles(folder, { 'package.json': { private: true }, ...files });
  return folder;
}

export const page = (body) =>
  `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${body}`;
