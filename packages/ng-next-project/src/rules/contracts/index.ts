import { bindingInConstructor } from './binding-in-constructor.js';
import { callbackWithoutLocals } from './callback-without-locals.js';
import { directiveClash } from './directive-clash.js';
import { leak } from './leak.js';
import { missingSlot } from './missing-slot.js';
import { notAssignable } from './not-assignable.js';
import { orphanTransclude } from './orphan-transclude.js';
import { quotedBraces } from './quoted-braces.js';
import { requiredController } from './required-controller.js';
import type { ContractRule } from './rule.js';
import { selfClosedElement } from './self-closed-element.js';
import { shadowedModel } from './shadowed-model.js';
import { unknownField } from './unknown-field.js';
import { unknownSlot } from './unknown-slot.js';

export const CONTRACT_RULES: ContractRule[] = [
  bindingInConstructor,
  callbackWithoutLocals,
  directiveClash,
  leak,
  missingSlot,
  notAssignable,
  orphanTransclude,
  quotedBraces,
  requiredController,
  selfClosedElement,
  shadowedModel,
  unknownField,
  unknownSlot,
];
