export interface Entry {
  severity: 'error' | 'warning';
  /** `{name}` is filled in from the diagnostic's details. */
  message: string;
  fix: string;
}

const error = (message: string, fix: string): Entry => ({ severity: 'error', message, fix });
const warning = (message: string, fix: string): Entry => ({ severity: 'warning', message, fix });

/** Reported while compiling. */
export const COMPILER_DIAGNOSTICS = {
  'option-name': error('There is no option "{path}".', 'Did you mean "{suggestion}"?'),
  'option-value': error('The option "{path}" cannot be {value}.', 'Use {expected}'),
  'unknown-decorator': error('ng-next has no decorator @{name}.', 'Did you mean @{suggestion}?'),
  'wrong-target': error('@{name} cannot stand on {target}.', 'Put it on {allowed}.'),
  'wrong-arguments': error('@{name} was given the wrong arguments.', 'Write it as {usage}.'),
  'wrong-kind': error(
    '@{name} has no effect in a class registered as {kind}.',
    'Use it in {allowed}.',
  ),
  'two-registrations': error(
    '{subject} has both @{first} and @{second}.',
    'Keep one of them, and make a subclass for the other.',
  ),
  'repeated-decorator': error('@{name} stands here twice.', 'Keep one.'),
  'anonymous-class': error(
    'This class has no name to be registered under.',
    'Name the class, or pass a name to @{name}.',
  ),
  'abstract-class': error(
    '{subject} is abstract, so @{name} cannot register it.',
    'Move the decorator to a subclass, or remove "abstract".',
  ),
  'name-taken': error(
    'Two classes of this file would be registered as the {kind} "{name}".',
    'Rename one, or give its decorator another name.',
  ),
  'missing-member': error(
    '{subject} has no {member}, which @{name} needs.',
    'Add {member} to the class.',
  ),
  'no-token': error(
    'This parameter has no name to use as its token.',
    'Give it a plain name, or in a class a token with @Inject("name").',
  ),
  'bad-token': error(
    'This is not a token: {reason}.',
    'Pass a string, or a service class that ng-next registers and that is imported as a value.',
  ),
  'foreign-inject': error(
    'This @Inject is not imported from ng-next, so its token would be lost.',
    'Import it from "ng-next", or add its source to the "importSources" option.',
  ),
  'injected-initialiser': error(
    'The initialiser of {name} would replace the injected value.',
    'Remove the initialiser, or remove @Inject.',
  ),
  'binding-mode': error(
    '"{mode}" is not a binding mode.',
    'Use <, =, @ or &, with ? if optional and * after < or = for a collection. The attribute is the second argument.',
  ),
  'two-modules': error(
    '{subject} is listed in both {first} and {second}.',
    'List it once, and import that module.',
  ),
  'module-cycle': error(
    'Modules import each other: {path}.',
    'Move what they share into a module of its own.',
  ),
  'undecorated-class': error(
    '{subject} is listed in "{list}", but nothing registers it.',
    'Give it a decorator such as @Component or @Service.',
  ),
  'used-before-definition': error(
    '{subject} is used here before its definition has run.',
    'Move the class above this one.',
  ),
  'binding-in-constructor': warning(
    'The binding {name} is not set yet while the class is being constructed.',
    'Read it in an @Init method or in $onInit.',
  ),
  'parameter-property-unset': warning(
    'The parameter property {name} is not set yet when this initialiser runs.',
    'Set the field in the constructor.',
  ),
  'not-injectable': warning(
    'AngularJS injects this function, but this parameter has no name to use as its token.',
    'Give it a plain name, or annotate the function by hand.',
  ),
  'written-tokens-win': warning(
    '{subject} has a hand-written annotation, so @Inject has no effect on its parameters.',
    'Remove one of the two.',
  ),
  'inherited-tokens': warning(
    '{subject} hands its parameters straight to its parent, so it keeps the tokens {tokens}.',
    'Name the parameters after those tokens, or add "ngInject" to use their own names.',
  ),
  'selector-prefix': warning(
    'AngularJS drops the prefix of "{selector}", so this also matches every <{tag}>.',
    'Use another prefix than x- or data-.',
  ),
  'resource-constructor': warning(
    '$resource makes the instances of {subject}, so this never runs.',
    'Use methods and getters, or @Inject fields.',
  ),
} satisfies Record<string, Entry>;

/** Reported by `ng-next check` and `ng-next strip`. */
export const PROJECT_DIAGNOSTICS = {
  unreadable: error('The file cannot be read: {reason}', 'Mend it, or leave it out with --ignore.'),
  'unknown-token': error('Nothing provides "{token}".', '{advice}'),
  'ambiguous-type': error(
    'Two services have a class named {type}: {tokens}.',
    'Say which one with @Inject("name").',
  ),
  'dependency-cycle': error(
    'Services depend on each other: {path}.',
    'Move the shared part into a third service, or fetch one later with $injector.get.',
  ),
  'service-in-config': error(
    '"{token}" does not exist yet in a config block or provider constructor.',
    'Inject "{token}Provider" or a constant, or move this code to a run block or $get.',
  ),
  'provider-at-run-time': error(
    '"{token}" exists only in config blocks and provider constructors.',
    'Inject "{service}", or move this code to a config block.',
  ),
  'local-in-service': error(
    '"{token}" is given to controllers only.',
    'Inject $rootScope, or have the caller pass it as an argument.',
  ),
  'not-annotated': error(
    'Minifying would rename the parameters of this injectable, and nothing records their tokens.',
    '{advice}',
  ),
  'annotation-length': error(
    'The annotation has {tokens} token(s) for {parameters} parameter(s).',
    'Make the two lists agree, or delete the annotation and let the compiler write it.',
  ),
  'annotation-order': error(
    'The parameter "{parameter}" receives "{token}".',
    'Put the tokens in the order of the parameters.',
  ),
  'unknown-module': error('The module "{name}" is never created.', '{advice}'),
  'registered-twice': warning(
    'The {kind} "{name}" is also registered at {other}.',
    'Rename or remove one; the last to load wins.',
  ),
  'module-created-twice': warning(
    'The module "{name}" is also created at {other}, and creating it again empties it.',
    'Leave out the list of requirements here, to get the existing module.',
  ),
  'module-not-required': warning(
    '"{token}" comes from the module "{provider}", which no app that loads "{user}" requires.',
    'Add "{provider}" to the requirements of "{user}".',
  ),
  'cannot-tell': warning(
    '{what} may come from code that was not read: {names}. Not read: {unread}.',
    'Install those libraries, pass their files with --lib, or list the names with --allow.',
  ),
} satisfies Record<string, Entry>;

/** Thrown in the browser, with a shorter text, where one file alone cannot show the fault. */
export const RUNTIME_ERRORS = {
  'not-compiled': error(
    'A decorator ran, so its file was not compiled.',
    'Run the preset on the file before any other compiler. List barrel files in "importSources".',
  ),
  'no-angular': error('A class was loaded before AngularJS.', 'Import or load angular first.'),
  'no-module': error(
    'An app started while a class had no module, or its module had not been created.',
    'Create the module named in brackets, or set the "module" option, config.MODULE or ng-app.',
  ),
  'no-name': error(
    'The name given to a decorator was empty or undefined.',
    'Pass a name. If it is imported, break the import cycle.',
  ),
  'no-app': error(
    'An injected member was used with no app running.',
    'Let AngularJS build the class.',
  ),
  'no-element': error('bootstrap() found no element.', 'Correct the "element" option.'),
  'no-zone': error('NgZone was used without the zone.', 'Add import "ng-next/zone".'),
  'no-meteor': error('A @MeteorMethod was called with no global Meteor.', 'Load Meteor first.'),
  'bad-token': COMPILER_DIAGNOSTICS['bad-token'],
  'ambiguous-type': PROJECT_DIAGNOSTICS['ambiguous-type'],
  'parent-not-annotated': error(
    'A class relies on the tokens of a parent that has none.',
    'Put @Inject on the parent, or give the class a constructor of its own.',
  ),
  'name-taken': error(
    'Two conventional classes have the name that was asked for.',
    'Rename one, or give it a decorator with another name.',
  ),
  'missing-member': error(
    'A filter has no transform, or a resource no url.',
    'Add it to the class.',
  ),
  'missing-module': error(
    '@State, @Route or @Resource was used without its AngularJS module.',
    'Add "ui.router", "ngRoute" or "ngResource" to the requirements of the module.',
  ),
  'missing-controller': error(
    'A @Require field found no such controller.',
    'Put the element inside that directive, or add "?".',
  ),
  'binding-mode': COMPILER_DIAGNOSTICS['binding-mode'],
  'property-twice': error('An element has both name and bind-name.', 'Keep one attribute.'),
  'unsupported-input': error(
    "A filter's supports() refused its input.",
    'Pass input that it supports.',
  ),
  'two-defaults': error('Two states, or two routes, are the default.', 'Keep "default" on one.'),
  'two-modules': COMPILER_DIAGNOSTICS['two-modules'],
  'module-cycle': COMPILER_DIAGNOSTICS['module-cycle'],
  'undecorated-class': COMPILER_DIAGNOSTICS['undecorated-class'],
  abstract: error('An @Abstract method was called.', 'Override it in the subclass.'),
} satisfies Record<string, Entry>;
