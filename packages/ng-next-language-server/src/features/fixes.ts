import { diagnosticsOf, fixesOf } from 'ng-next-project/ide';
import * as lsp from 'vscode-languageserver';
import { invalid, type Session } from '../session.js';
import { diagnosticOf } from './diagnostics.js';

const { QuickFix } = lsp.CodeActionKind;

export function serveFixes(session: Session): void {
  const { connection, documents } = session;
  connection.onCodeAction((params) =>
    session.about<lsp.CodeAction[]>(params, [], ({ project, file }) => {
      const { range, context } = params;
      if (!lsp.Range.is(range)) throw invalid('a range');
      if (context?.only && !context.only.includes(QuickFix)) return [];
      const { host } = project;
      const model = project.snapshot();
      const [start, end] = [range.start, range.end].map((at) => documents.offsetAt(host, file, at));
      return diagnosticsOf(model, file)
        .filter((finding) => finding.start <= end && start <= finding.end)
        .flatMap((finding) =>
          fixesOf(model, finding).map(({ title, edits, isPreferred }) => ({
            title,
            isPreferred,
            kind: QuickFix,
            diagnostics: [diagnosticOf(session, host, finding)],
            edit: documents.workspaceEditOf(host, edits),
          })),
        );
    }),
  );
}
