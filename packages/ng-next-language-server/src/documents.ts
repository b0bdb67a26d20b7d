import type { Span, TextEdit } from 'ng-next-project';
import type { Change, Host } from 'ng-next-project/host';
import type * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';

/** Documents that are no files, such as an old revision, have no place in a project. */
export function fileOf(uri: string): string | undefined {
  const { scheme, fsPath } = URI.parse(uri);
  return scheme === 'file' ? fsPath : undefined;
}

function documentOf(file: string, host: Host): TextDocument {
  return TextDocument.create(URI.file(file).toString(), '', 0, host.readOrEmpty(file));
}

/** The open documents, and the way between the protocol's positions and the model's offsets. */
export class Documents {
  private readonly byFile = new Map<string, TextDocument>();

  open({ uri, languageId, version, text }: lsp.TextDocumentItem): Change[] {
    const file = fileOf(uri);
    if (file === undefined || typeof text !== 'string') return [];
    this.byFile.set(file, TextDocument.create(uri, languageId, version, text));
    return [this.changeOf(file)];
  }

  edit({ textDocument, contentChanges }: lsp.DidChangeTextDocumentParams): Change[] {
    const file = fileOf(textDocument.uri) ?? '';
    const document = this.byFile.get(file);
    if (!document) return [];
    TextDocument.update(document, contentChanges, textDocument.version);
    return [this.changeOf(file)];
  }

  close(uri: string): Change[] {
    const file = fileOf(uri) ?? '';
    return this.byFile.delete(file) ? [{ file }] : [];
  }

  /** What an open document holds counts, whatever happens on the disk. */
  changeOf(file: string): Change {
    return { file, text: this.byFile.get(file)?.getText() };
  }

  files(): string[] {
    return [...this.byFile.keys()];
  }

  versionOf(file: string): number | undefined {
    return this.byFile.get(file)?.version;
  }

  /** A client knows an open document only by the spelling of the address that it gave. */
  uriOf(file: string): string {
    return this.byFile.get(file)?.uri ?? URI.file(file).toString();
  }

  offsetAt(host: Host, file: string, position: lsp.Position): number {
    return Math.max(0, this.textOf(host, file).offsetAt(position) - this.markLength(file));
  }

  rangeOf(host: Host, { file, start, end }: Omit<TextEdit, 'text'>): lsp.Range {
    const document = this.textOf(host, file);
    const shift = this.markLength(file);
    return { start: document.positionAt(start + shift), end: document.positionAt(end + shift) };
  }

  locationOf(host: Host, span: Span): lsp.Location {
    return { uri: this.uriOf(span.file), range: this.rangeOf(host, span) };
  }

  workspaceEditOf(host: Host, edits: readonly TextEdit[]): lsp.WorkspaceEdit {
    const changes: Record<string, lsp.TextEdit[]> = {};
    for (const edit of edits) {
      const range = this.rangeOf(host, edit);
      (changes[this.uriOf(edit.file)] ??= []).push({ range, newText: edit.text });
    }
    return { changes };
  }

  private textOf(host: Host, file: string): TextDocument {
    return this.byFile.get(file) ?? host.derive(file, documentOf);
  }

  /** The model counts from after a byte order mark, which a few editors send along. */
  private markLength(file: string): number {
    return this.byFile.get(file)?.getText().startsWith('\uFEFF') ? 1 : 0;
  }
}
