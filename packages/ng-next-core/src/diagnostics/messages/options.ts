import { error } from '../entry.js';

export const OPTION_MESSAGES = {
  'option-name': error(
    'There is no option "{path}".',
    'Correct its name, or remove it. Did you mean "{suggestion}"?',
  ),
  'option-value': error(
    'The option "{path}" cannot be {value}.',
    'Leave the option out, or set it to {expected}',
  ),
  'config-syntax': error(
    'This config cannot be read: {reason}',
    'Make it one JSON object, such as { "module": "app" }. Comments are allowed.',
  ),
  'config-folder': error(
    'This override is for "{folder}", which does not exist.',
    'Name a folder by its path from the config, without wildcards, or remove the override.',
  ),
};
