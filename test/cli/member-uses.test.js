import { expect } from 'chai';
import { MemberUsesIndex } from '../../packages/ng-next-project/lib/model/member-uses-index.js';
import { MemberUses } from '../../packages/ng-next-project/lib/model/member-uses.js';
import { createProject } from '../support/project.js';
import { scriptsOf, workspaceAt } from '../support/workspace.js';

const FILES = {
  'users.js': `angular.module('app', []).factory('Users', function () {
  var service = { list: list };
  return service;
  function list() {}
});`,
  'home.js': `angular.module('app').controller('Home', ['$scope', 'Users', function ($scope, people) {
  var vm = this;
  vm.all = people.list();
  $scope.count = 0;
  vm.more = function () { $scope.count += vm.all.length; return people['list']; };
}]);`,
  'panel.ts': `class Panel {
  constructor(private Users, $injector) { $injector.get('Users').list(); }
  load(key) { this.Users.list(); this.Users[key](); return Object.keys(this.Users); }
}
angular.module('app').component('panel', { controller: Panel });`,
};

describe('the uses of members in scripts', () => {
  let index;
  let textOf;
  before(() => {
    const workspace = workspaceAt(createProject(FILES));
    index = new MemberUsesIndex(new MemberUses(scriptsOf(workspace, [])));
    textOf = ({ file, start, end, line }) => {
      const name = workspace.host.displayPath(file);
      return `${name}:${line} ${FILES[name].slice(start, end)}`;
    };
  });
  const symbolNamed = (name) => index.symbols().find((symbol) => symbol.name === name);
  const usesOf = (name) =>
    index
      .uses()
      .filter(({ resolution }) => resolution.symbols[0].id === symbolNamed(name).id)
      .map(({ span }) => textOf(span));

  it('leads from each way of injecting a service to one symbol', () => {
    expect(usesOf('list')).to.have.members([
      'users.js:2 list',
      'home.js:3 list',
      'home.js:5 list',
      'panel.ts:2 list',
      'panel.ts:3 list',
    ]);
  });

  it("knows a controller's alias and its scope", () => {
    expect(usesOf('all')).to.have.members(['home.js:3 all', 'home.js:5 all']);
    expect(usesOf('count')).to.have.members(['home.js:4 count', 'home.js:5 count']);
  });

  it('follows an object that is assigned in the head of a loop', () => {
    const code =
      "angular.module('a', []).service('s', function () { for (var me, i = this.f; ; ) for (me = this; ; ) me.n = 1; });";
    const scripts = scriptsOf(workspaceAt(createProject({ 'app.js': code })), []);
    expect([...scripts.files.values()].map(({ failure }) => failure)).to.eql([undefined]);
  });

  it('names the places that may use a member unseen', () => {
    const doubts = (name) => index.doubtsAbout(symbolNamed(name)).map(({ span }) => textOf(span));
    expect(doubts('list')).to.have.members(['panel.ts:3 key', 'panel.ts:3 this.Users']);
    expect(doubts('all')).to.eql([]);
  });
});
