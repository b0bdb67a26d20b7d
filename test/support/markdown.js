import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/shared.js';

export const readPage = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');

const FILE_COMMENT = /^(?:\/\/|<!--) ([\w./-]*\.\w+)(?: -->)?\n/;

/** The code blocks of a page. One whose first line is a comment with a file's name is that file. */
export function blocksOf(page) {
  const text = readPage(page);
  let heading;
  return [...text.matchAll(/^#+ (.*)|^```(\w*)\n([^]*?)^```/gm)].flatMap((match) => {
    const [, title, language, code] = match;
    if (title) heading = title;
    if (title) return [];
    const line = text.slice(0, match.index).split('\n').length;
    const file = FILE_COMMENT.exec(code)?.[1];
    return { page, line, heading, language, code, file };
  });
}

const inFolder = (folder, suffix = '') =>
  fs.readdirSync(path.join(ROOT, folder)).map((name) => path.posix.join(folder, name, suffix));

export const MANUAL = inFolder('docs').filter((name) => name.endsWith('.md'));
export const PAGES = [
  'README.md',
  'bench/README.md',
  ...MANUAL,
  ...inFolder('packages', 'README.md'),
];
