import path from 'node:path';
import babel from '@rolldown/plugin-babel';
import { build, createServer } from 'vite';
import { useBrowser } from '../support/browser.js';
import { createProject } from '../support/project.js';
import { SAMPLE_APP, SAMPLE_TEXT } from '../support/sample-app.js';

describe('Vite', () => {
  const open = useBrowser();
  const config = (root) => ({
    root,
    configFile: false,
    logLevel: 'error',
    cacheDir: path.join(root, 'cache'),
    // The runtime is linked from this repository, where a user has it in node_modules.
    plugins: [babel({ presets: [['ng-next', { module: 'app' }]], include: /\.ts$/ })],
  });

  it('serves the app in development', async () => {
    const server = await createServer({
      ...config(createProject(SAMPLE_APP)),
      server: { host: '127.0.0.1', port: 0, fs: { strict: false } },
    });
    try {
      await server.listen();
      const page = await open(server.resolvedUrls.local[0]);
      await page.getByText(SAMPLE_TEXT).waitFor();
      await page.close();
    } finally {
      await server.close();
    }
  });

  it('builds it minified', async () => {
    const root = createProject(SAMPLE_APP);
    await build(config(root));
    await (await open(path.join(root, 'dist'))).getByText(SAMPLE_TEXT).waitFor();
  });
});
