import { type Entry, error, warning } from 'ng-next-core';

/** What AngularJS asks of directives and their markup. Reported by `ng-next check --templates`. */
export const CONTRACT_MESSAGES = {
  'directive-clash': error(
    '{first} and {second} both ask for {what} on one element, which throws multidir.',
    'Move one of them to an element of its own, around or inside this one.',
  ),
  'required-controller': error(
    '{directive} requires {required} {where}, and throws ctreq without it.',
    'Add {required}, or remove {directive}. A directive that can do without it requires it with "?".',
  ),
  'not-assignable': error(
    '{directive} assigns to {what}, which throws nonassign.',
    'Give {attribute} a name or a member that can be assigned{otherwise}.',
  ),
  'orphan-transclude': error(
    'ng-transclude has nothing to show here, because {reason}.',
    'Use it only in the template of a directive that has the option transclude.',
  ),
  'unknown-slot': error(
    '{directive} has no slot "{name}", so ng-transclude throws noslot.',
    '{hint}Name a key of its option transclude, or add the slot there.',
  ),
  'missing-slot': error(
    '{directive} needs a child <{name}>, and throws reqslot without it.',
    'Add that child, or mark the slot as optional with "?".',
  ),
  'callback-without-locals': error(
    '"{name}" is an & binding, which takes one object of locals, so {result}.',
    'Pass an object with the names that the attribute uses, as in {example}.',
  ),
  'shadowed-model': warning(
    '"{name}" is assigned on the child scope of {cause}, so {loser} never sees the new value.',
    'Keep it in an object and write it with a dot, as in {example}.',
  ),
  'unknown-field': error(
    'The form "{form}" has no field "{name}".',
    '{hint}A control is a field only if it has both ng-model and that name.',
  ),
  'self-closed-element': error(
    'HTML does not close <{name} />, so what follows it becomes its content{result}.',
    'Give it an end tag, as in <{name}></{name}>.',
  ),
  'quoted-braces': error(
    '{attribute} is parsed before it is interpolated, so it gets these braces as they stand.',
    'Write the expression without quotes and braces, as in {corrected}.',
  ),
  'listener-leak': warning(
    'Nothing removes this listener from $rootScope, so it runs on after its view is destroyed.',
    'Listen on $scope, or call the function that this returns when the scope is destroyed.',
  ),
  'interval-leak': warning(
    'Nothing cancels this $interval, so it runs on after its view is destroyed.',
    'Keep what it returns, and pass that to $interval.cancel when the scope is destroyed.',
  ),
} satisfies Record<string, Entry>;
