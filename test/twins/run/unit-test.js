// What a unit test does with the app before it is bootstrapped: an injector with stubs.
const nothing = () => {};
const SCOPE_METHODS =
  '$on $watch $watchCollection $broadcast $digest $apply $applyAsync $evalAsync $destroy';
const stubScope = () =>
  Object.fromEntries(SCOPE_METHODS.split(' ').map((key) => [key, () => nothing]));

export function runUnitTest(stage, { stub, units }) {
  const named = (kind) => units.filter((unit) => unit.kind === kind && !unit.late);
  const values = {
    $rootElement: stage.angular.element('<div></div>'),
    $interval: Object.assign(() => {}, { cancel: nothing }),
    ...(stub === '$rootScope' && { $rootScope: stubScope() }),
  };
  if (stub === 'services') {
    for (const { name, form } of named('service')) if (form % 3 < 2) values[name] = { id: name };
  }
  const provide = ['$provide', ($provide) => void $provide.value(values)];
  const injector = stage.angular.injector(['ng', 'app', provide], true);
  const root = injector.get('$rootScope');
  root.$apply();
  for (const { name } of named('service')) stage.log('injected', injector.get(name));
  // Only there does a twin start with no call of `$onInit`.
  for (const { name, builder } of named('controller')) {
    const $scope = stub === 'services' ? root.$new() : stubScope();
    if (builder === '$controller') injector.get('$controller')(name, { $scope });
  }
  root.$destroy();
}
