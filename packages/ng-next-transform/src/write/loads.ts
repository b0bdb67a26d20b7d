import type { Load } from 'ng-next-core';
import type { Site } from 'ng-next-core/syntax';
import type { Pen } from './pen.js';
import { quote } from './speller.js';

function spellLoad({ spell }: Pen, load: Load): string {
  if (load.type === 'empty-export') return 'export {}; ';
  if (load.type === 'require') {
    // `import x = require()` needs no declaration of `require`, but would make a script a module.
    const keyword = load.asImport ? 'import' : 'var';
    return `${keyword} ${spell.name(load.variable)} = require(${quote(load.source)}); `;
  }
  const names = load.names.map(({ imported, variable }) =>
    spell.name(variable) === imported ? imported : `${imported} as ${spell.name(variable)}`,
  );
  return `import { ${names.join(', ')} } from ${quote(load.source)}; `;
}

/** They go below the opening comments, which may be `/// <reference>` or a pragma. */
export function writeLoads(pen: Pen, program: Site, loads: readonly Load[]): void {
  if (loads.length === 0) return;
  const [first] = program.list('body');
  const statements = loads.map((load) => spellLoad(pen, load));
  const isUntyped = pen.isTypeScript && loads.some((load) => 'isUntyped' in load);
  const suppression = isUntyped ? '// @ts-ignore\n' : '';
  pen.editor.prepend(first.node.start!, [pen.semicolons.before(first), suppression, ...statements]);
}
