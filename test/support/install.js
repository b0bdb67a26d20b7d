import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { manifestOf, PACKAGES } from '../../scripts/build/packages.js';
import { copyOfRepository, ROOT, temporaryFolder } from '../../scripts/shared.js';
import { blocksOf } from './markdown.js';
import { writeFiles } from './project.js';

/** `npm run` hands down settings and a PATH that would lead a fresh project back to this one. */
export function userEnvironment() {
  const own = Object.entries(process.env).filter(([name]) =>
    /^(?!npm_(package|lifecycle|config_local_prefix|config_user_agent|execpath|command)|INIT_CWD)/.test(
      name,
    ),
  );
  const folders = process.env.PATH.split(path.delimiter).filter(
    (folder) => !folder.includes('node_modules'),
  );
  const quiet = {
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
  };
  return {
    ...Object.fromEntries(own),
    ...quiet,
    PATH: folders.join(path.delimiter),
    NO_COLOR: '1',
  };
}

/** Runs a line as a user's shell would, and gives what it printed. */
export function shell(cwd, line, { env, status = 0 } = {}) {
  const options = { cwd, shell: true, encoding: 'utf8', env: { ...userEnvironment(), ...env } };
  let result = spawnSync(line, options);
  // npm's cached list of a package's versions may be older than a package that needs a newer one.
  if (result.stderr.includes('code ETARGET')) {
    const online = { ...options.env, npm_config_prefer_offline: 'false' };
    result = spawnSync(line, { ...options, env: online });
  }
  expect(result.status, `${line}\n${result.stdout}\n${result.stderr}`).to.equal(status);
  return result.stdout.trim();
}

function once(make) {
  let made;
  return () => (made ??= make());
}

function pack(flags) {
  const folder = temporaryFolder();
  shell(ROOT, `npm pack ${flags} --pack-destination ${folder}`);
  return fs.readdirSync(folder).map((name) => path.join(folder, name));
}

export const wholeTarballs = once(() => pack(''));
/** A private package is shipped only inside the others. */
export const separateTarballs = once(() => {
  const offered = PACKAGES.filter((name) => !manifestOf(name).private);
  return pack(offered.map((name) => `--workspace packages/${name}`).join(' '));
});

export const gitUrl = once(() => {
  const copy = copyOfRepository();
  const author = '-c user.name=test -c user.email=test@example.com';
  shell(copy, `git init && git add --all && git ${author} commit --quiet -m Test`);
  return `git+${pathToFileURL(copy)}`;
});

/** The commands of a block, with the places where the docs say that ng-next is filled in. */
export function commandsOf({ code }) {
  return code
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) =>
      line
        .replace(/\s+# .*/, '')
        .replace(/\S*\/ng-next-[\d.]+\.tgz/, () => wholeTarballs()[0])
        .replace(/git\+file:\S+/, gitUrl),
    );
}

/** Writes the files and runs the commands that stand under those headings of a page. */
export function follow(folder, page, headings, env) {
  const blocks = blocksOf(page).filter(({ heading }) => headings.includes(heading));
  expect([...new Set(blocks.map(({ heading }) => heading))]).to.eql(headings);
  let printed;
  for (const block of blocks) {
    if (block.file) writeFiles(folder, { [block.file]: block.code });
    else if (block.language === 'sh')
      for (const line of commandsOf(block)) printed = shell(folder, line, { env });
  }
  return printed;
}
