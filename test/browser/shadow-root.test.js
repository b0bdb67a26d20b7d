import { expect } from 'chai';
import { useBrowser } from '../support/browser.js';
import { page as html } from '../support/project.js';
import { projectWithScripts } from '../support/scripts.js';

// Nothing of ng-next is in the page when the app starts.
const main = `
  import 'angular';
  let host = document.querySelector('#host');
  for (let depth = location.search === '?nested' ? 2 : 1; depth > 0; depth--)
    host = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
  angular.module('app', []);
  const injector = angular.bootstrap(host, ['app'], { strictDi: true });
  window.showCard = () => injector.get('$rootScope').$apply((scope) => {
    angular.element(host).append(injector.get('$compile')('<late-card></late-card>')(scope));
  });`;

const chunk = `
  export class CountService { starts = 0; @Init start() { this.starts++; } }
  @Component('late-card', { template: '{{$ctrl.text}}' })
  export class Card {
    constructor(private count: CountService) {}
    @Init async show() { await null; this.text = 'started ' + this.count.starts; }
  }`;

describe('an app inside a shadow root', () => {
  const open = useBrowser();
  let folder;

  before(async () => {
    const index = html('<body><div id="host"></div><script src="dist/main.js"></script>');
    const files = { 'main.js': main, 'chunk.ts': chunk, 'index.html': index };
    folder = await projectWithScripts(files, ['main.js', 'chunk.ts']);
  });

  for (const depth of ['single', 'nested']) {
    it(`takes a first class that arrives late (${depth})`, async () => {
      const page = await open(folder, `?${depth}`);
      await page.addScriptTag({ url: 'dist/chunk.js' });
      await page.evaluate('showCard()');
      await page.getByText('started').waitFor();
      expect(await page.locator('late-card').innerText()).to.equal('started 1');
    });
  }
});
