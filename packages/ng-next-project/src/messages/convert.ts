/** Why `convert` leaves a unit as it is. Each follows "is left alone:". */
export const OBSTACLES = {
  'not-a-function': () => 'it is not plain which function is registered',
  'not-constructible': () => 'a constructor cannot be async or a generator',
  'several-roles': () => 'the function is registered as more than one kind of thing',
  'no-object': () => 'it does not end by returning an object literal',
  'no-function': () => 'it does not end by returning a function that could be a method',
  'several-results': () => 'it may return something else here',
  'odd-property': () => 'a member of a class cannot stand for this property',
  'uses-this': () => '`this` would be another object here',
  'used-early': (name: string) => `"${name}" is used before it has its value`,
  'used-otherwise': (name: string) =>
    `"${name}" is also used here, where a class may not work as the function does`,
  'own-keys': () => 'the object is copied or handed on here, and a class would give it other keys',
  inherits: () => 'its prototype is replaced here',
  'odd-place': () => 'a class cannot be declared in the place of this function',
  'implicit-global': (name: string) =>
    `"${name}" is assigned but not declared, which throws in the strict code of a class`,
  'sloppy-this': () => '`this` may be the window here, and would be undefined in a class',
  'sloppy-code': (what: string) => `${what} works differently in the strict code of a class`,
  eval: () => '`eval` may use any of its variables',
  prefilled: () => 'it is given members before it runs, and a class would lose them',
  'alias-read': (name: string) =>
    `"$scope.${name}" is not yet the instance while the constructor of a class runs`,
  'load-order': () => 'this registration may run before the class is defined',
  'outside-paths': () => 'this registration has to change too, and is not among the given paths',
  'odd-call': () => 'this registration has to change too, and is not a plain call',
  'unknown-showing': () => 'the controller is used here with markup or a scope that is not known',
  'scope-escapes': () => 'the scope is handed on here, or evaluates what is not known',
  'alias-taken': (alias: string) => `"${alias}" already means something else here`,
  'unread-markup': () => 'this markup could not be read in full',
  'unknown-use': (name: string) => `this use of "${name}" may need it on the scope`,
  'name-taken': (name: string) => `the controller already has a member "${name}"`,
  'new-finding': (message: string) => `the result would get a new finding. ${message}`,
  'type-error': (message: string) => `the result would not pass the type check. ${message}`,
  'loses-comment': () => 'this comment would have no place in the class',
  unproven: (what: string) => `the result could not be proven right (${what})`,
};

export type ObstacleCode = keyof typeof OBSTACLES;
