import type * as t from '@babel/types';
import { literalText } from 'ng-next-core/syntax';
import type { ValueReader } from '../reader/value-reader.js';
import { amdResults } from '../reader/old-modules.js';
import type { Draft } from '../summary.js';
import { either } from '../value.js';

function nameOf(node: t.Node): string {
  return literalText(node) ?? (node as t.Identifier).name;
}

/** Adds what the file exports, of its own and from other files. */
export function addExports(draft: Draft, reader: ValueReader): void {
  const { file, exports } = reader.source;
  for (const { name, value } of exports) draft.exports.set(name, reader.of(value));
  const defined = amdResults(reader.source.program).map((result) => reader.of(result));
  if (defined.length > 0) draft.exports.set('default', either(defined));
  for (const node of file.program.body) {
    if (node.type === 'ExportDefaultDeclaration' && node.declaration.type === 'Identifier')
      draft.defaultName = nameOf(node.declaration);
    draft.isModule ||= /^(Import|Export|TSExportAssignment)/.test(node.type);
    if (node.type === 'ExportAllDeclaration') draft.reexports.push(node.source.value);
    else if (node.type === 'TSImportEqualsDeclaration')
      draft.isModule ||= node.moduleReference.type === 'TSExternalModuleReference';
    else if (node.type === 'ExportNamedDeclaration' && node.source) {
      const source = node.source.value;
      for (const specifier of node.specifiers) {
        const path = specifier.type === 'ExportSpecifier' ? [nameOf(specifier.local)] : [];
        draft.exports.set(nameOf(specifier.exported), reader.names.imported(source, path));
      }
    }
  }
}
