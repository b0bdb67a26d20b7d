import FakeTimers from '@sinonjs/fake-timers';
import { Page } from '../../support/page.js';
import { describe } from './describe.js';

const ROUTERS = { 'ui-router': 'ui.router', ngRoute: 'ngRoute' };
const TIMERS = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'requestAnimationFrame',
  'cancelAnimationFrame',
];

/** Stands for a library that listens to what is registered. */
function listenToRegistrations(names) {
  const listen = (provider, methods) => {
    for (const method of methods) {
      const original = provider[method];
      provider[method] = function (...args) {
        if (/u\d/i.test(args[0])) names.add(method === 'component' ? `<${args[0]}>` : args[0]);
        return original.apply(this, args);
      };
    }
  };
  return [
    ...['$provide', '$compileProvider', '$controllerProvider', '$filterProvider'],
    ($provide, $compile, $controller, $filter) => {
      listen($provide, ['provider', 'factory', 'service', 'value', 'constant']);
      listen($compile, ['component', 'directive']);
      listen($controller, ['register']);
      listen($filter, ['register']);
    },
  ];
}

/** A page with a clock of its own, whose `reports` are the trace of a generated app. */
export class Stage extends Page {
  instances = [];
  /** How often async methods have resumed. A watch traces it, as a view would show it. */
  resumptions = 0;
  scopes = new Map();
  registered = new Set();

  constructor(app, files) {
    const builders = new Set(app.units.map(({ builder }) => builder));
    const routers = [...builders].flatMap((builder) => ROUTERS[builder] ?? []);
    const html = '<main frame><ui-view></ui-view><ng-view></ng-view></main>';
    super({ files, html, libs: routers, options: { module: 'app' } }, app.build);
    this.clock = FakeTimers.withGlobal(this.window).install({ toFake: TIMERS });
    this.window.trace = (instance, event, ...values) =>
      this.log(`${instance?.id} ${event}`, values, instance);
    this.window.born = (instance, ...given) => this.#born(instance, given);
    this.window.digest = () => this.injector?.get('$rootScope').$digest();
    this.window.resumed = () => this.resumptions++;

    const ground = this.angular.module('ground', routers);
    ground.config(listenToRegistrations(this.registered));
    ground.value('$exceptionHandler', (error) => this.fail('handled', error));
    ground.factory('ledger', () => []);
    ground.directive('frame', () => ({
      controller: function () {
        this.id = 'frame';
      },
    }));
    ground.run(['$rootScope', (root) => Object.assign(root, { outer: 1, $instances: this.byId })]);
    const show = (count) => this.log('view', count);
    ground.run(['$rootScope', (root) => root.$watch(() => this.resumptions, show)]);
    if (builders.has('ui-router')) {
      ground.config(['$stateProvider', (provider) => void provider.state({ name: 'away' })]);
    }
    if (builders.has('$uibModal')) {
      this.load('angular-ui-bootstrap');
      ground.requires.push('ui.bootstrap.modal', 'uib/template/modal/window.html');
    }
    if (builders.has('$componentController')) this.#addComponentController(ground);
  }

  byId = {};

  /** The rest of ngMock would take the place of the page and its timers. */
  #addComponentController(module) {
    this.addLibrary('ngMock');
    const { _configBlocks: blocks } = this.angular.module('ngMock');
    const decorate = blocks[0][2][0].at(-1);
    const only = ($provide) => ({
      decorator: (name, decorator) => name === '$controller' && $provide.decorator(name, decorator),
    });
    module.config([
      '$provide',
      '$compileProvider',
      ($provide, ...rest) => decorate(only($provide), ...rest),
    ]);
    module.provider('$componentController', this.angular.mock.$ComponentControllerProvider);
  }

  #born(instance, given) {
    this.instances.push(instance);
    this.byId[instance.id] = instance;
    this.scopes.set(
      instance,
      given.find((value) => value?.$evalAsync),
    );
    this.log(`${instance.id} constructor`, given);
  }

  log(event, ...values) {
    this.reports.push([event, ...values.map((value) => describe(value))].join(' '));
  }

  fail(how, error) {
    this.reports.push(`${how}: ${String(error?.message ?? error).split('\n')[0]}`);
  }

  attempt(action) {
    try {
      action();
    } catch (error) {
      this.fail('thrown', error);
    }
  }

  /** Runs a step, and then whatever it leaves for the next `millis`. */
  async step(title, action, millis = 20) {
    this.log(`-- ${title}`);
    this.attempt(action);
    await this.clock.tickAsync(millis).catch((error) => this.fail('thrown', error));
    for (const error of this.errors.splice(0)) this.fail('logged', error);
  }
}
