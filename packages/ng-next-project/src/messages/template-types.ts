import { type Entry, error, warning } from 'ng-next-core';

/** Reported by `ng-next check --templates types`. */
export const TEMPLATE_TYPE_DIAGNOSTICS = {
  'misspelt-property': error(
    'The type {type} has no "{name}".',
    '{hint}Correct the name, or declare the member.',
  ),
  'unknown-property': error(
    'The type {type} has no "{name}".',
    '{hint}Use a member that it has, or declare this one if the value does have it.',
  ),
  'not-callable': error(
    '"{name}" is called, but its type is {type}.',
    'Remove the parentheses, or call a function.',
  ),
  'wrong-argument': error(
    '"{name}" takes {wanted} here, but is given {given}.{detail}',
    'Pass a value of that type, or widen the type of the parameter.',
  ),
  'missing-argument': error(
    '"{name}" is given nothing for its parameter "{parameter}".',
    'Pass a value, or make the parameter optional.',
  ),
  'surplus-argument': warning(
    '"{name}" takes {count} argument(s), and ignores this one.',
    'Remove the argument, or add a parameter for it.',
  ),
  'wrong-binding': error(
    'The binding "{name}" takes {wanted}, but is given {given}.{detail}',
    'Pass a value of that type, or widen the type of the binding.',
  ),
  'wrong-assignment': error(
    '"{name}" takes {wanted}, but is assigned {given}.{detail}',
    'Assign a value of that type, or widen the type of the member.',
  ),
  'wrong-operand': error(
    'The operator {operator} needs a number, but is given {type}.',
    'Use a member that is a number, or call the function.',
  ),
  'never-equal': error(
    'A value of type {left} never equals one of type {right}.',
    'Compare with a value that the type allows, or widen the type.',
  ),
  'not-a-collection': error(
    'A loop finds no items in a value of type {type}.',
    'Loop over an array or an object. Call a function, and store the result of a promise.',
  ),
  'doubtful-type': warning(
    '{problem} The declaration may be what is wrong, since {reason}.',
    'Correct the template, or make the declared type say what the value really is.',
  ),
  'types-not-read': warning(
    'Some types were not read, so faults in templates may be missed. {reason}',
    'Add the tsconfig.json, or install the package that it extends.',
  ),
} satisfies Record<string, Entry>;
