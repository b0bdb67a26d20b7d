import path from 'node:path';
import babel from '@rolldown/plugin-babel';
import { expect } from 'chai';
import ngNext from 'ng-next-transform/vite';
import { build, createServer } from 'vite';
import { APP, OPTIONS, TEXT } from '../bundled-templates/app.js';
import { useBrowser } from '../support/browser.js';
import { createProject, page as pageOf, writeFiles } from '../support/project.js';
import { PLUGIN_APP, SAMPLE_TEXT } from '../support/sample-app.js';

const PLUGINS = {
  'ng-next/vite': () => ngNext({ module: 'app' }),
  // The runtime is linked from this repository, where a user has it in node_modules.
  Babel: () => babel({ presets: [['ng-next', { module: 'app' }]], include: /\.ts$/ }),
};

const configOf = (root, plugin) => ({
  root,
  configFile: false,
  logLevel: 'silent',
  cacheDir: path.join(root, 'node_modules/.vite'),
  plugins: [plugin()],
});

async function serving(root, plugin, use) {
  const server = await createServer({
    ...configOf(root, plugin),
    server: { host: '127.0.0.1', port: 0, fs: { strict: false } },
  });
  try {
    await server.listen();
    await use(server.resolvedUrls.local[0], server);
  } finally {
    await server.close();
  }
}

describe('Vite', () => {
  const open = useBrowser();

  for (const [name, plugin] of Object.entries(PLUGINS)) {
    it(`serves the app in development, and reloads after an edit (${name})`, async () => {
      const root = createProject(PLUGIN_APP);
      await serving(root, plugin, async (url) => {
        const page = await open(url);
        await page.getByText(SAMPLE_TEXT).waitFor();
        writeFiles(root, { 'users.ts': PLUGIN_APP['users.ts'].replace('first', 'second') });
        await page.getByText('1 second!').waitFor();
        await page.close();
      });
    });

    it(`builds it minified (${name})`, async () => {
      const root = createProject(PLUGIN_APP);
      await build(configOf(root, plugin));
      await (await open(path.join(root, 'dist'))).getByText(SAMPLE_TEXT).waitFor();
    });
  }

  it('serves bundled templates, and reloads as they and the config change', async () => {
    const html = pageOf('<user-card></user-card><script type="module" src="/main.ts"></script>');
    const root = createProject({ ...APP, 'index.html': html });
    await serving(
      root,
      () => ngNext({ root, ...OPTIONS }),
      async (url, server) => {
        const page = await open(url);
        const requests = [];
        page.on(
          'request',
          (request) => request.resourceType() === 'xhr' && requests.push(request.url()),
        );
        await page.getByText('dark').waitFor();
        expect((await page.innerText('body')).replace(/\s+/g, ' ').trim()).to.equal(TEXT);
        writeFiles(root, { 'src/left/view.html': 'edited' });
        await page.getByText('edited').waitFor();
        writeFiles(root, { 'src/skins/light.html': 'light' });
        await page.waitForFunction(
          `window.angular?.element(document.body).injector()?.get('$templateCache').get('src/skins/light.html')`,
        );
        writeFiles(root, {
          'ng-next.config.json': { controllerAs: 'vm' },
          'src/right/view.html': '{{ vm && "aliased" }}',
        });
        await page.getByText('aliased').waitFor();
        expect(requests).to.eql([]);
        await page.close();
        await server.waitForRequestsIdle();
      },
    );
  });

  it('compiles a script in the page, and leaves a raw import alone', async () => {
    const root = createProject({
      'tsconfig.json': PLUGIN_APP['tsconfig.json'],
      'sample.ts': 'class RawService {}',
      'index.html': pageOf(`<body><p ng-controller="PageCtrl as page">{{page.text}}</p>
        <script type="module">
          import angular from 'angular'; import raw from './sample.ts?raw';
          class PageCtrl { constructor($location) { this.text = $location.protocol() + ' ' + raw; } }
          angular.module('app', []); angular.bootstrap(document.body, ['app'], { strictDi: true });
        </script>`),
    });
    await serving(root, PLUGINS['ng-next/vite'], async (url) => {
      const page = await open(url);
      await page.getByText('http class RawService {}', { exact: true }).waitFor();
      await page.close();
    });
  });

  it('has its development server refuse a file whose decorators are left uncompiled', async () => {
    const plugin = () => ngNext({ module: 'app', exclude: '**/card.ts' });
    await serving(createProject(PLUGIN_APP), plugin, async (url, server) => {
      await server.transformRequest('/users.ts');
      const error = await server.transformRequest('/card.ts').catch((thrown) => thrown);
      expect(error.message).to.match(/\[ng-next:uncompiled-decorator\][^]*ng-next\/vite/);
    });
  });

  it('hands its development server an error with a code frame', async () => {
    const root = createProject({
      ...PLUGIN_APP,
      'users.ts': `import { Filter } from 'ng-next';\n@Filter export class UserService {}`,
    });
    await serving(root, PLUGINS['ng-next/vite'], async (url, server) => {
      const error = await server.transformRequest('/users.ts').catch((thrown) => thrown);
      expect(error.message).to.match(/\[ng-next:missing-member\][^]*> 2 \| @Filter/);
      expect(error.loc).to.include({ line: 2 });
    });
  });
});
