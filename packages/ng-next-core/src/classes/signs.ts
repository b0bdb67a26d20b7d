import { mayNameAngularType } from '../injectables/angular-types.js';
import type { Settings } from '../options/options.js';

/**
 * The word `class`, but not an attribute, key or member of that name. A class's name is certain
 * only in an exported declaration, since an expression may take that of a variable.
 */
const CLASS =
  /\bclass\b(?!\s*[=:.,)'"`-])(?:(?<=\bexport (?:default )?class) ([\w$]+)(?=[\s<{]))?/g;

/**
 * Whether a class may be annotated for its name, its types or its statics. For its decorators and
 * members, the signs of decorators and of exports count.
 */
export function mayHaveInjectableClass(text: string, { suffixes }: Settings): boolean {
  if (!text.includes('class')) return false;
  const names: (string | undefined)[] = [...text.matchAll(CLASS)].map(([, name]) => name);
  const mayBeNamedSo = (name: string | undefined): boolean =>
    name === undefined || suffixes.some(([suffix]) => name.endsWith(suffix));
  if (names.length === 0) return false;
  const mayHaveFactory = /\bstatic\b/.test(text) && /\bnew\b/.test(text);
  return names.some(mayBeNamedSo) || mayHaveFactory || mayNameAngularType(text);
}
