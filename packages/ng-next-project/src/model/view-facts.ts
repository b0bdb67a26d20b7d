import type { Summary } from '../summary/summary.js';
import { ViewFacts, type Vocabulary } from '../summary/view-facts.js';

/** What all files say of templates. */
export function gatherViewFacts(summaries: Summary[]): ViewFacts {
  const all = new ViewFacts();
  const add = (bag: keyof Vocabulary, names: Iterable<string>): void => {
    for (const name of names) all.vocabulary[bag].add(name);
  };
  for (const { viewFacts, isLibrary } of summaries) {
    if (!viewFacts) continue;
    const { views, cached, required, symbols, vocabulary } = viewFacts;
    for (const view of views) all.views.push(view);
    for (const entry of cached) all.cached.push(entry);
    for (const value of required) all.required.push(value);
    if (symbols.start !== '{{') all.symbols.start = symbols.start;
    if (symbols.end !== '}}') all.symbols.end = symbols.end;
    // A library's directives read the project's attributes, and its scopes enclose the project's.
    const bags = isLibrary ? ['attributes', 'onOuterScopes', 'selectors'] : Object.keys(vocabulary);
    for (const bag of bags as (keyof Vocabulary)[]) add(bag, vocabulary[bag]);
    if (isLibrary) add('onOuterScopes', vocabulary.onScopes);
  }
  return all;
}
