import { type Completion, completionsAt, modelForCompletion } from 'ng-next-project/ide';
import * as lsp from 'vscode-languageserver';
import type { Session } from '../session.js';

const ITEM_KINDS: Record<Completion['kind'], lsp.CompletionItemKind> = {
  token: lsp.CompletionItemKind.Class,
  module: lsp.CompletionItemKind.Module,
  controller: lsp.CompletionItemKind.Class,
  filter: lsp.CompletionItemKind.Function,
  directive: lsp.CompletionItemKind.Class,
  binding: lsp.CompletionItemKind.Property,
  member: lsp.CompletionItemKind.Field,
  local: lsp.CompletionItemKind.Variable,
  state: lsp.CompletionItemKind.Reference,
  template: lsp.CompletionItemKind.File,
};

export function serveCompletion(session: Session): void {
  session.connection.onCompletion((params) =>
    session.at<lsp.CompletionItem[]>(params, [], ({ project, file, offset }) => {
      const offer = completionsAt(modelForCompletion(project, file, offset), file, offset);
      if (!offer) return [];
      const range = session.documents.rangeOf(project.host, {
        file,
        start: offer.start,
        end: offset,
      });
      return offer.items.map(({ label, kind, detail }, index) => ({
        label,
        detail,
        kind: ITEM_KINDS[kind],
        sortText: String(index).padStart(5, '0'),
        textEdit: { range, newText: label },
      }));
    }),
  );
}
