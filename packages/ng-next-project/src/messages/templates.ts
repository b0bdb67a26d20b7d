import { type Entry, error, warning } from 'ng-next-core';
import { CONTRACT_MESSAGES } from './contracts.js';

export function hint(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : `Did you mean ${suggestion}? `;
}

/** Reported by `ng-next check --templates`. `{hint}` is a suggestion, or nothing. */
export const TEMPLATE_DIAGNOSTICS = {
  'unknown-member': error(
    '{controller} has no member "{name}".',
    '{hint}Correct the name, or give the controller that member or binding.',
  ),
  'wrong-alias': error(
    'Nothing is called "{name}" here. The controller is "{alias}".',
    'Reach the controller by its alias, as in {corrected}.',
  ),
  'unknown-name': error(
    'Nothing puts "{name}" on the scope of this template.',
    '{hint}Correct the name, or put it in quotes if it is meant as text.',
  ),
  'unknown-controller': error(
    'No controller is registered as "{name}".',
    '{hint}Correct the name, register the controller, or list it with --allow.',
  ),
  'unknown-component': error(
    'No component is registered as "{name}".',
    '{hint}Correct the name, register the component, or list it with --allow.',
  ),
  'unknown-state': error(
    'No state is called "{name}".',
    '{hint}Correct the name, register the state, or list it with --allow.',
  ),
  'name-never-loaded': error(
    'The {kind} "{name}" is registered in {file}, which the app never loads.',
    'Import that file, or name the entry that loads it with --entry.',
  ),
  'local-in-markup': error(
    '{controller} injects "{token}", which only a modal or a route passes, and ng-controller does not.',
    'Remove ng-controller, and name the controller in the options of the modal or route alone.',
  ),
  'never-assigned': warning(
    'Only the markup creates "{name}", and nothing gives it the member "{key}".',
    'If the controller has this object under another name, write that name.',
  ),
  'unknown-filter': error(
    'No filter is called "{name}".',
    '{hint}Correct the name, register the filter, or list it with --allow.',
  ),
  'unknown-element': error(
    'No component or directive matches <{name}>.',
    '{hint}Correct the name, register the component, or list a web component with --allow.',
  ),
  'misspelt-binding': error(
    '<{element}> has no binding for the attribute "{name}".',
    'Write {corrected}. HTML ignores case, so each capital of a binding is written with a dash.',
  ),
  'misspelt-directive': error(
    'No directive matches the attribute "{name}".',
    'Write {corrected}, or list the attribute with --allow.',
  ),
  'renamed-binding': error(
    '<{element}> does not bind the attribute "{name}", and lacks {lacking}, which it uses.',
    '{hint}Write the name that the binding has now, or remove the attribute.',
  ),
  'missing-binding': error(
    '<{element}> assigns its binding {name} as it starts, which throws nonassign without that attribute.',
    'Give it the attribute, or mark the binding as optional with "=?".',
  ),
  'unknown-attribute': error(
    'No directive matches the attribute "{name}", which starts as those of this project do.',
    'Correct the name, register the directive, or list the attribute with --allow.',
  ),
  'unbound-attribute': warning(
    '<{element}> does not bind the attribute "{name}", and nothing else uses it.',
    '{hint}Remove it, add the binding, or list it with --allow.',
  ),
  'template-not-found': error(
    'No file or cached template matches "{url}".',
    '{hint}Correct the URL, name its folder with --template-root, or list it with --allow.',
  ),
  'template-url-case': warning(
    'The file of "{url}" is spelt in another case, which most servers and the cache do not forgive.',
    'Spell the URL as the file is spelt: "{corrected}".',
  ),
  'expression-syntax': error(
    'AngularJS cannot parse this expression. {problem}',
    '{fix} Keep to the syntax of AngularJS expressions, which is smaller than that of JavaScript.',
  ),
  'template-beyond-limits': warning(
    'This is not checked, because it {excess}.',
    'Split it, or leave the file out with --ignore.',
  ),
  ...CONTRACT_MESSAGES,
} satisfies Record<string, Entry>;
