import type { Details } from 'ng-next-core';
import type { TEMPLATE_TYPE_DIAGNOSTICS } from '../../messages/template-types.js';
import type { Span } from '../expressions/index.js';
import type { Doubt } from './doubts.js';

export interface Fault {
  readonly code: keyof typeof TEMPLATE_TYPE_DIAGNOSTICS;
  readonly at: Span;
  readonly details: Details;
  /** Asked once every template has been read, since a later one may explain the fault. */
  readonly isExcused?: () => boolean;
  readonly doubt?: Doubt;
}
