import { renamableAt, renameAt, RenameRefusal } from 'ng-next-project/ide';
import * as lsp from 'vscode-languageserver';
import { invalid, type Session } from '../session.js';

/** An editor shows the message of a failed request, and nothing for an empty answer. */
function orRefuse<T>(answer: () => T): T {
  try {
    return answer();
  } catch (error) {
    if (!(error instanceof RenameRefusal)) throw error;
    throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message);
  }
}

/** `catchUp` reads what has changed on the disk, since an edit of stale text would damage a file. */
export function serveRename(session: Session, catchUp: () => void): void {
  const { connection, documents } = session;

  connection.onPrepareRename((params) =>
    session.at<{ range: lsp.Range; placeholder: string } | null>(
      params,
      null,
      ({ project, file, offset }) => {
        const found = orRefuse(() => renamableAt(project.snapshot(), file, offset));
        if (!found) return null;
        return { range: documents.rangeOf(project.host, found.origin), placeholder: found.text };
      },
    ),
  );

  connection.onRenameRequest((params) => {
    if (typeof params?.newName !== 'string') throw invalid('a new name');
    catchUp();
    return session.at<lsp.WorkspaceEdit | null>(params, null, ({ project, file, offset }) => {
      const edits = orRefuse(() => renameAt(project, file, offset, params.newName));
      return edits ? documents.workspaceEditOf(project.host, edits) : null;
    });
  });
}
