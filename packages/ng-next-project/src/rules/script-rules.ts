import { Findings } from '../messages/findings.js';
import type { ScriptModel } from '../model/scripts.js';
import type { Finding } from '../support/finding.js';
import { ambiguousType } from './ambiguous-type.js';
import { annotationList } from './annotation-list.js';
import { cannotTell } from './cannot-tell.js';
import { dependencyCycle } from './dependency-cycle.js';
import { misplacedToken } from './misplaced-token.js';
import { misspeltOption } from './misspelt-option.js';
import { moduleCreatedTwice } from './module-created-twice.js';
import { moduleNotRequired } from './module-not-required.js';
import { nameHidesType } from './name-hides-type.js';
import { notAnnotated } from './not-annotated.js';
import { notImported } from './not-imported.js';
import { notInjected } from './not-injected.js';
import { notListed } from './not-listed.js';
import { notLoaded } from './not-loaded.js';
import { oldApi } from './old-api.js';
import { otherService } from './other-service.js';
import { registeredTwice } from './registered-twice.js';
import { runtimeNotLoaded } from './runtime-not-loaded.js';
import { splitNamespace } from './split-namespace.js';
import { templateIsModule } from './template-is-module.js';
import { unboundMethod } from './unbound-method.js';
import { uncalledHook } from './uncalled-hook.js';
import { unknownModule } from './unknown-module.js';
import { unknownToken } from './unknown-token.js';
import { watchOfNothing } from './watch-of-nothing.js';
import { ofReading } from './unreadable.js';

const RULES: ((model: ScriptModel) => Finding[])[] = [
  ambiguousType,
  annotationList,
  cannotTell,
  dependencyCycle,
  misplacedToken,
  misspeltOption,
  moduleCreatedTwice,
  moduleNotRequired,
  nameHidesType,
  notAnnotated,
  notImported,
  notInjected,
  notListed,
  notLoaded,
  oldApi,
  otherService,
  registeredTwice,
  runtimeNotLoaded,
  splitNamespace,
  templateIsModule,
  unboundMethod,
  uncalledHook,
  unknownModule,
  unknownToken,
  watchOfNothing,
  // Last, since a config is read when it is first needed.
  ofReading,
];

/** All that is wrong with the scripts, in the order of their files. */
export function checkScripts(model: ScriptModel): Finding[] {
  return new Findings(RULES.flatMap((rule) => rule(model))).sorted();
}
