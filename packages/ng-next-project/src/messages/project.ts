import { type Entry, error, warning } from 'ng-next-core';

/** Reported by `ng-next check` and `ng-next strip`. */
export const PROJECT_DIAGNOSTICS = {
  unreadable: error('The file cannot be read: {reason}', 'Mend it, or leave it out with --ignore.'),
  'unknown-token': error(
    'Nothing provides "{token}".',
    '{hint}Correct the name or register it. If it comes from a library, pass that with --lib, or list the name with --allow.',
  ),
  'not-loaded': error(
    '"{name}" is registered in {file}, which the app never loads: {reason}.',
    `{hint}Add import '{specifier}'; to this file.`,
  ),
  'not-imported': error(
    '{name} is handed to AngularJS here, but this file does not import it.',
    `Add import {binding} from '{specifier}'; to this file.`,
  ),
  'not-injected': error(
    'The service {name} is used here, but nothing injects it, so the name is unbound.',
    'Add it to the parameters, and to their annotation if there is one. This is a warning where a global of a library could have that name.',
  ),
  'other-service': warning(
    'The parameter "{parameter}" is named after a service, but its list gives it "{token}".',
    'Correct the token, or rename the parameter.',
  ),
  'runtime-not-loaded': error(
    'This script needs the global ngNext, which {page} does not load before it.',
    'Add a script tag for ng-next/script/ng-next.js, after that of AngularJS.',
  ),
  'not-listed': error(
    '"{token}" is declared at {other}, but no @NgModule lists it, so it is never registered.',
    'Add the class to the providers of a module.',
  ),
  'template-is-module': warning(
    '"{source}" arrives here as a module, but AngularJS needs its text.',
    'Add .default, or use a default import.',
  ),
  'split-namespace': error(
    '{name} is declared in {file}. Babel compiles each file alone, so the name is unbound when this code runs.',
    'Build with "ng-next compile" and tsc, or turn the namespace {namespace} into modules that import each other.',
  ),
  'unreadable-config': warning(
    'This config cannot be read in full, so the check may go by other options than the build: {reason}',
    'Mend it, install what it needs, or write the options out. --module gives the name of the module.',
  ),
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
    '{hint}Put "ngInject" at the top of its body, or annotate it by hand.',
  ),
  'annotation-length': error(
    'The annotation has {tokens} token(s) for {parameters} parameter(s).',
    'Make the two lists agree, or delete the annotation and let the compiler write it. This is a warning unless a parameter that is used gets nothing.',
  ),
  'annotation-order': error(
    'The parameter "{parameter}" receives "{token}".',
    'Put the tokens in the order of the parameters.',
  ),
  'unknown-module': error(
    'The module "{name}" is never created.',
    '{hint}Correct the name, create it with angular.module("{name}", []), or pass its file with --lib.',
  ),
  'module-not-loaded': error(
    '"{token}" comes from the module "{provider}", which the app is not started with.',
    'Add "{provider}" to the requirements of "{user}".',
  ),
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
  'unbound-method': warning(
    '{name}() uses this.{member}, but is passed on here without its object.',
    'Wrap the call in an arrow function, or bind the method with .bind() or @Self.',
  ),
  'misplaced-option': warning(
    '{name} does not take the option "{key}", so it has no effect.',
    'Use {instead} in its place, or remove it.',
  ),
  unused: warning(
    'Nothing that runs uses the {kind} "{name}".{detail}',
    'Delete it. If it is used from outside the project, list it with --allow.',
  ),
  'cannot-tell': warning(
    '{what} could not be traced: {names}. The doubt comes from {causes}.',
    'To lift it, {remedy}. Or list the names with --allow.',
  ),
} satisfies Record<string, Entry>;
