import { warning } from '../entry.js';

/** Code that compiles and runs, and does not do what it seems to. */
export const SLIP_MESSAGES = {
  'misspelt-option': warning(
    '{name} has no option "{key}", so it has no effect.',
    'Correct its name, or remove it. Did you mean "{suggestion}"?',
  ),
  'uncalled-hook': warning('AngularJS never calls {method}.', 'Use {hook} in its place.'),
  'watch-of-nothing': warning(
    '{subject} has no member "{member}", so this watch never sees it change.',
    'Watch {suggestion}, or declare "{member}" if other code sets it. To watch the scope, add { on: "scope" }.',
  ),
  'foreign-component': warning(
    '@{name} has no effect here, because @{foreign} comes from "{source}".',
    'Import @{foreign} from "ng-next", or use that library\'s own way to do this.',
  ),
  'foreign-member': warning(
    '@{name} is not from ng-next, so it has no effect on the component that ng-next registers.',
    'Use {equivalent} in its place.',
  ),
  'name-hides-type': warning(
    'The name "{token}" gives the service {actual}, but the type says {type}.',
    'Rename it, or ask for the class with @Inject({type}).',
  ),
};
