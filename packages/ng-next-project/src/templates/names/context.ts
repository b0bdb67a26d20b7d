import type { HtmlFiles } from '../linking/html-files.js';
import type { SelectedNames } from '../linking/selected-names.js';
import type { BoundTemplates, Parts } from '../scopes/bound-templates.js';
import type { OuterScopes } from '../scopes/outer-scopes.js';
import type { States } from '../views/states.js';
import type { RegisteredNames } from './registered-names.js';

/** What the resolvers ask. */
export interface Context extends Parts {
  files: HtmlFiles;
  states: States;
  bound: BoundTemplates;
  outer: OuterScopes;
  registered: RegisteredNames;
  selected: SelectedNames;
}
