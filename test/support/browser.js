import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { expect } from 'chai';
import { chromium } from 'playwright-core';
import sirv from 'sirv';

/** The path of the browser: `CHROMIUM`, or the first one on the PATH. */
export function findChromium() {
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
  if (!found) throw new Error('No Chromium on the PATH. Install it, or set CHROMIUM to its path.');
  return found;
}

export function launchBrowser() {
  return chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
}

/** Gives a suite `open(folderOrUrl)`. Any error on a page fails the test that opened it. */
export function useBrowser() {
  let browser;
  const cleanups = [];
  const errors = [];

  before(async () => {
    browser = await launchBrowser();
  });
  afterEach(async () => {
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
    expect(errors.splice(0)).to.eql([]);
  });
  after(() => browser?.close());

  async function serve(folder) {
    const server = http.createServer(sirv(folder, { dev: true }));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    cleanups.push(() => server.close());
    return `http://127.0.0.1:${server.address().port}/`;
  }

  return async (place, suffix = '') => {
    const url = place.startsWith('http') ? place : await serve(place);
    const page = await browser.newPage();
    cleanups.push(() => page.close());
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(url + suffix);
    return page;
  };
}
