import type { Part } from '../templates/parts.js';
import { FILL } from '../templates/request.js';
import type { Collection, Watched } from './collection.js';
import { entryOf, FILL_SOURCE, quote } from './fill.js';
import type { TemplateFinder } from './finder.js';
import { readHtml } from './read-html.js';

export interface PartModule {
  code: string;
  /** Each with its code frame. With any, the code is not fit to use. */
  errors: string[];
  watched: Watched;
}

type SpecifierOf = (part: Part) => string;

const importOf = (name: string, specifier: string): string =>
  `import ${name} from ${quote(specifier)};\n`;

function plainModule(value: string, ...files: string[]): PartModule {
  const watched: Watched = { files: new Set(files), missing: new Set(), folders: new Set() };
  return { code: `export default ${value};\n`, errors: [], watched };
}

/** `finish` makes the end of the module from the list of its templates. */
function listingModule(
  { templates, errors, watched }: Collection,
  root: string,
  specifierOf: SpecifierOf,
  finish: (list: string) => string,
): PartModule {
  const all = errors.size > 0 ? [] : [...templates.values()];
  const imports = all.map(({ file }, index) =>
    importOf(`html${index}`, specifierOf({ part: 'html', file })),
  );
  const entries = all.map((template, index) => entryOf(template, root, `html${index}`));
  return {
    code: imports.join('') + finish(`[${entries.join(',\n')}]`),
    errors: [...errors],
    watched,
  };
}

/** The ES module for a part. `specifierOf` spells the import of another in the bundler's way. */
export function moduleOf(part: Part, finder: TemplateFinder, specifierOf: SpecifierOf): PartModule {
  if (part.part === 'fill') return plainModule(FILL_SOURCE);
  if (part.part === 'html') return plainModule(quote(readHtml(part.file)), part.file);
  const { bundling } = part;
  if (part.part === 'included')
    return listingModule(
      finder.included(bundling),
      bundling.root,
      specifierOf,
      (list) => `export default ${list};\n`,
    );
  // With `splice`, the first script to run hands these over, and the others need not.
  const hasIncluded = part.createsModule && Boolean(bundling.include?.length);
  return listingModule(finder.ofScript(part), bundling.root, specifierOf, (list) =>
    [
      importOf('fill', specifierOf({ part: 'fill' })),
      hasIncluded ? importOf('included', specifierOf({ part: 'included', bundling })) : '',
      `export function ${FILL}() {\n`,
      `  fill(${list}${hasIncluded ? '.concat(included.splice(0))' : ''});\n}\n`,
    ].join(''),
  );
}
