import { error, warning } from '../entry.js';

export const REGISTRATION_MESSAGES = {
  'two-registrations': error(
    '{subject} has both @{first} and @{second}.',
    'Keep one of them, and make a subclass for the other.',
  ),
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
    'Add {member} to the class, or to a class that it extends.',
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
  'not-registered': warning(
    '{subject} is named like a {kind}, but is not registered, because {reason}.',
    '{fix}, or mark it @ngNoInject if it is not meant for AngularJS.',
  ),
  'binding-in-constructor': warning(
    'The binding {name} is not set yet while the class is being constructed.',
    'Read it in an @Init method or in $onInit.',
  ),
  'selector-prefix': warning(
    'AngularJS drops the prefix of "{selector}", so this also matches every <{tag}>.',
    'Use another prefix than x- or data-.',
  ),
  'resource-constructor': warning(
    '$resource makes the instances of {subject}, so this never runs.',
    'Use methods and getters, or @Inject fields.',
  ),
};
