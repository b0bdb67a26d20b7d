import type * as t from '@babel/types';
import { literalText } from 'ng-next-core/syntax';
import type { FileFacts } from './model.js';
import { detached } from './plain-refs.js';
import type { RefReader } from './refs.js';

function nameOf(node: t.Node): string {
  return detached(literalText(node) ?? (node as t.Identifier).name);
}

/** Adds what the file exports, of its own and from other files. */
export function addExports(facts: FileFacts, refs: RefReader): void {
  const { file, exports } = refs.source;
  for (const { name, value } of exports) facts.exports.set(detached(name), refs.of(value));
  for (const node of file.program.body) {
    if (node.type === 'ExportDefaultDeclaration' && node.declaration.type === 'Identifier')
      facts.defaultName = nameOf(node.declaration);
    facts.isModule ||= /^(Import|Export|TSExportAssignment)/.test(node.type);
    if (node.type === 'ExportAllDeclaration') facts.reexports.push(detached(node.source.value));
    else if (node.type === 'TSImportEqualsDeclaration')
      facts.isModule ||= node.moduleReference.type === 'TSExternalModuleReference';
    else if (node.type === 'ExportNamedDeclaration' && node.source) {
      const source = detached(node.source.value);
      for (const specifier of node.specifiers) {
        const path = specifier.type === 'ExportSpecifier' ? [nameOf(specifier.local)] : [];
        facts.exports.set(nameOf(specifier.exported), {
          kind: 'import',
          from: facts.file,
          source,
          path,
        });
      }
    }
  }
}
