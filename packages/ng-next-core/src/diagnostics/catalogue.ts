import type { Entry } from './entry.js';
import { DECORATOR_MESSAGES } from './messages/decorators.js';
import { FILE_MESSAGES } from './messages/files.js';
import { INJECTABLE_MESSAGES } from './messages/injectables.js';
import { OPTION_MESSAGES } from './messages/options.js';
import { REGISTRATION_MESSAGES } from './messages/registrations.js';
import { SLIP_MESSAGES } from './messages/slips.js';
import { TEMPLATE_MESSAGES } from './messages/templates.js';
import { TOKEN_MESSAGES } from './messages/tokens.js';
import { TYPESCRIPT_MESSAGES } from './messages/typescript.js';

/** Every message of the compiler, by its code. */
export const COMPILER_DIAGNOSTICS = {
  ...OPTION_MESSAGES,
  ...FILE_MESSAGES,
  ...DECORATOR_MESSAGES,
  ...REGISTRATION_MESSAGES,
  ...INJECTABLE_MESSAGES,
  ...TOKEN_MESSAGES,
  ...SLIP_MESSAGES,
  ...TYPESCRIPT_MESSAGES,
  ...TEMPLATE_MESSAGES,
} satisfies Record<string, Entry>;
