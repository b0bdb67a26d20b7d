import { COMPILER_DIAGNOSTICS, explainWith } from 'ng-next-core';
import { PROJECT_DIAGNOSTICS } from './project.js';
import { SILENCE_DIAGNOSTICS } from './silences.js';
import { TEMPLATE_TYPE_DIAGNOSTICS } from './template-types.js';
import { TEMPLATE_DIAGNOSTICS } from './templates.js';
import { UPGRADE_DIAGNOSTICS } from './upgrades.js';

export const MESSAGES = {
  ...COMPILER_DIAGNOSTICS,
  ...PROJECT_DIAGNOSTICS,
  ...TEMPLATE_DIAGNOSTICS,
  ...TEMPLATE_TYPE_DIAGNOSTICS,
  ...SILENCE_DIAGNOSTICS,
  ...UPGRADE_DIAGNOSTICS,
};

export type Code = keyof typeof MESSAGES;

export const explain = explainWith(MESSAGES);
