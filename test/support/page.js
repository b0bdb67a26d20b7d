import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import { JSDOM, VirtualConsole } from 'jsdom';
import { build, ROOT } from './compile.js';

const RUNTIME = '../packages/ng-next/lib/script';
const official = (name) => `${name}/${name}.js`;
const LIBRARIES = {
  angular: official('angular'),
  ngRoute: official('angular-route'),
  ngAnimate: official('angular-animate'),
  ngResource: official('angular-resource'),
  ngMock: official('angular-mocks'),
  'ui.router': '@uirouter/angularjs/release/angular-ui-router.js',
  'oc.lazyLoad': 'oclazyload/dist/ocLazyLoad.js',
  jQuery: 'jquery/dist/jquery.js',
  ngMessages: official('angular-messages'),
  'ng-next': `${RUNTIME}/ng-next.js`,
  'ng-next/iterables': `${RUNTIME}/ng-next-iterables.js`,
};

const { version } = JSON.parse(
  fs.readFileSync(path.join(ROOT, 'node_modules/angular/package.json')),
);
export const IS_ANGULAR_1_6 = version < '1.7';

/** `<*` came with AngularJS 1.7. */
export const COLLECTION_MODE = IS_ANGULAR_1_6 ? '=*' : '<*';

const scripts = new Map();

function libraryScript(name) {
  if (!scripts.has(name)) {
    const filename = path.join(ROOT, 'node_modules', LIBRARIES[name]);
    scripts.set(name, new vm.Script(fs.readFileSync(filename, 'utf8'), { filename }));
  }
  return scripts.get(name);
}

const asFunction = (code) => `define(function (require, module, exports) {\n${code}\n});`;

/** Values from the page, made comparable. */
export function plain(value) {
  return value === undefined ? value : JSON.parse(JSON.stringify(value));
}

/**
 * A jsdom page with real AngularJS, which compiles and loads `files` on demand. The app starts on
 * the element that `root` selects.
 */
export class Page {
  reports = [];
  errors = [];
  #modules = new Map();

  constructor(spec, kind = 'modern') {
    const { files = {}, html = '', root = 'body', libs = [], options, url = '/', babel } = spec;
    Object.assign(this, { files, root, options, kind, babel });
    const virtualConsole = new VirtualConsole();
    virtualConsole.on('error', (error) => this.errors.push(String(error?.message ?? error)));
    virtualConsole.on('jsdomError', (error) => this.errors.push(error.message));
    this.dom = new JSDOM(`<!doctype html><body>${html}</body>`, {
      url: `http://localhost${url}`,
      runScripts: 'outside-only',
      pretendToBeVisual: true,
      virtualConsole,
    });
    this.window = this.dom.window;
    this.window.report = (value) => void this.reports.push(plain(value));
    this.window.scrollTo = () => {};
    for (const name of ['angular', 'ng-next', ...libs]) this.addLibrary(name);
    this.angular = this.window.angular;
    this.angular.module('fixtures', []).constant('greeting', 'hi').constant('suffix', '!');
  }

  addLibrary(name) {
    libraryScript(name).runInContext(this.dom.getInternalVMContext());
  }

  /** Gives the exports of one of `files` or of an installed package, as `importer` asks for it. */
  load(request, importer = '') {
    if (request === 'angular') return this.angular;
    if (request === 'ng-next' || request === 'ng-next/meteor') return this.window.ngNext;
    if (request in LIBRARIES) return this.addLibrary(request);
    const stem = path.join(path.dirname(importer), request);
    const name = [stem, `${stem}.ts`, `${stem}.js`].find((file) => file in this.files);
    if (name) return this.#evaluate(name, () => this.compile(name));
    if (request.startsWith('.') && !path.isAbsolute(importer)) {
      throw new Error(`The test has no file ${request}`);
    }
    const installed = createRequire(path.resolve(ROOT, importer || 'main.js')).resolve(request);
    return this.#evaluate(installed, () => asFunction(fs.readFileSync(installed, 'utf8')));
  }

  /** One of `files`, as a call of `define`. */
  compile(name) {
    return build(this.files[name], name, this.options, this.kind, this.babel);
  }

  #evaluate(name, getCode) {
    if (!this.#modules.has(name)) {
      const module = { exports: {} };
      this.#modules.set(name, module);
      this.window.define = (body) =>
        body.call(module.exports, (inner) => this.load(inner, name), module, module.exports);
      this.window.eval(getCode());
    }
    return this.#modules.get(name).exports;
  }

  bootstrap(modules = ['app']) {
    return this.angular.bootstrap(this.element(this.root), modules, { strictDi: true });
  }

  get injector() {
    return this.element(this.root).injector();
  }

  get(token) {
    return this.injector.get(token);
  }

  element(selector) {
    return this.angular.element(this.window.document.querySelector(selector));
  }

  text(selector = this.root) {
    return this.element(selector).text().replace(/\s+/g, ' ').trim();
  }

  /** Evaluates an AngularJS expression on the root scope, and digests. */
  apply(expression) {
    return this.get('$rootScope').$apply(expression);
  }

  /** Lets chains of short timers run, by turns and not by the clock alone. */
  async settle(turns = 12) {
    for (let turn = 0; turn < turns; turn++) await new Promise((resolve) => setTimeout(resolve, 1));
  }

  async until(condition) {
    for (let turn = 0; !condition(); turn++) {
      if (turn > 3000) throw new Error(`Never came true: ${condition}\n${this.errors.join('\n')}`);
      await this.settle(1);
    }
  }

  async go(state, parameters) {
    await Promise.all([this.get('$state').go(state, parameters), this.settle()]);
  }

  close() {
    this.window.close();
  }
}
