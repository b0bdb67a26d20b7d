// Gathers in lib/embedded/types the declarations that the entry points of a package lead to.
import fs from 'node:fs';
import path from 'node:path';
import { entriesOf, folderOf, ownEntryAt, specifierOf } from './packages.js';

const NAMED_IMPORT = /^import (?:type )?\{([^}]*)\} from '([^']+)';/gm;
const NAMED_EXPORT = /^export (?:type )?\{([^}]*)\} from '([^']+)';/gm;
const SPECIFIER = /(?<=(?:\brequire\(|\bimport\(|\bfrom )["'])[^"']+(?=["'])/g;

const read = (file) => fs.readFileSync(file, 'utf8');
const namesIn = (list) => list.split(',').flatMap((name) => name.replace('type ', '').trim() || []);

/** The declarations of ours that a specifier in `importer` names, if any. */
function resolve(specifier, importer) {
  if (specifier.startsWith('.'))
    return path.join(path.dirname(importer), specifier.replace(/js$/, 'd.ts'));
  const own = ownEntryAt(specifier);
  return own && folderOf(own.name, 'lib', `${own.module}.d.ts`);
}

/** The file that an entry point takes a name from. */
function homeOf(name, entry) {
  const found = [...read(entry).matchAll(NAMED_EXPORT)].find(([, list]) =>
    namesIn(list).includes(name),
  );
  return (found && resolve(found[2], entry)) ?? entry;
}

const importOf = (target, file) => specifierOf(target.replace(/d\.ts$/, 'js'), path.dirname(file));

/** An import through a sibling's entry point would bring all of that package along. */
function withDirectImports(file) {
  return read(file).replace(NAMED_IMPORT, (statement, list, specifier) => {
    if (!ownEntryAt(specifier)) return statement;
    const direct = (name) => importOf(homeOf(name, resolve(specifier, file)), file);
    // Without `type`, since the file may export the name again as a value.
    return namesIn(list)
      .map((name) => `import { ${name} } from '${direct(name)}';`)
      .join('\n');
  });
}

/** Gives `[file, text]` for each file to write. The entry points keep their places. */
export function bundleTypes(host) {
  const entries = entriesOf(host).map((module) => folderOf(host, 'lib', `${module}.d.ts`));
  const placeOf = (file) =>
    entries.includes(file)
      ? file
      : folderOf(host, 'lib/embedded/types', path.relative(folderOf(''), file));
  const needed = new Set(entries);
  const written = [];
  for (const file of needed) {
    const text = withDirectImports(file).replace(SPECIFIER, (specifier) => {
      const target = resolve(specifier, file);
      // A comment may show an import of a file that is not there.
      if (!target || !fs.existsSync(target)) return specifier;
      needed.add(target);
      return importOf(placeOf(target), placeOf(file));
    });
    written.push([placeOf(file), text]);
  }
  return written;
}
