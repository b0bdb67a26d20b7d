// The entry `ng-next-project/ide`: what an editor asks, answered as plain data.
export { type Completion, completionsAt } from './completion/index.js';
export { diagnosticsOf } from './diagnostics.js';
export { fixesOf } from './fixes.js';
export { hoverAt } from './hover.js';
export { definitionsAt, referencesAt, registrationsLike } from './navigation.js';
export { hasAngular, rootOf, showsAngular } from './presence.js';
export { modelForCompletion, modelForName } from './recent.js';
export { RenameRefusal } from './rename/refusal.js';
export { renamableAt, renameAt } from './rename/rename.js';
