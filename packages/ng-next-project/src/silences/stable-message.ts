import type { Finding } from '../support/finding.js';

const FILE_IN_MESSAGE =
  /(?<![^\s"'(])(?:[^\s"'(]*[\\/])?([^\s"'(\\/]+\.(?:[cm]?[jt]sx?|html?|json))\b(?::\d+){0,2}/g;

/** What a finding says, less all that changes with line numbers, the folder or the machine. */
export function stableMessage({ code, message }: Finding): string {
  // These list every name that is in doubt, or quote the system.
  if (code === 'cannot-tell' || code.startsWith('unreadable')) return '';
  return message.replace(FILE_IN_MESSAGE, '$1');
}
