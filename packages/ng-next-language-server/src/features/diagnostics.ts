import type { Finding } from 'ng-next-project';
import type { Host } from 'ng-next-project/host';
import { diagnosticsOf } from 'ng-next-project/ide';
import * as lsp from 'vscode-languageserver';
import type { Session } from '../session.js';

/** A burst of keystrokes is checked once, and a completion that follows one is answered first. */
const PAUSE_MS = 60;

const SEVERITIES: Record<Finding['severity'], lsp.DiagnosticSeverity> = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
};

export function diagnosticOf({ documents }: Session, host: Host, finding: Finding): lsp.Diagnostic {
  return {
    range: documents.rangeOf(host, finding),
    severity: SEVERITIES[finding.severity],
    code: finding.code,
    source: 'ng-next',
    message: `${finding.message}\nFix: ${finding.fix}`,
    relatedInformation: finding.related?.map(({ span, message }) => ({
      location: documents.locationOf(host, span),
      message,
    })),
  };
}

/** Gives the findings of the open documents to a client that pulls them, or else pushes them. */
export class Diagnostics {
  private waiting: string[] = [];
  private timer?: NodeJS.Timeout;

  constructor(private readonly session: Session) {
    session.connection.languages.diagnostics.on((params) => ({
      kind: lsp.DocumentDiagnosticReportKind.Full,
      items: this.of(params),
    }));
  }

  get arePulled(): boolean {
    return this.session.client.textDocument?.diagnostic !== undefined;
  }

  /** Any file may bear on any other, so all open ones are checked, the changed ones first. */
  renew(changed: string[]): void {
    const open = this.session.documents.files();
    const first = open.filter((file) => changed.includes(file));
    this.waiting = [...new Set([...first, ...open])];
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.arePulled ? this.askForPull() : this.pushNext()), PAUSE_MS);
  }

  clear(uri: string): void {
    if (!this.arePulled) void this.session.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  private of(params: { textDocument: { uri: string } }): lsp.Diagnostic[] {
    return this.session.about(params, [], ({ project, file }) =>
      diagnosticsOf(project.snapshot(), file).map((finding) =>
        diagnosticOf(this.session, project.host, finding),
      ),
    );
  }

  private askForPull(): void {
    const { client, connection } = this.session;
    if (client.workspace?.diagnostics?.refreshSupport)
      Promise.resolve(connection.languages.diagnostics.refresh()).catch(() => {});
  }

  /** One at a time, so that requests and newer edits get their turn in between. */
  private pushNext(): void {
    const file = this.waiting.shift();
    if (file === undefined) return;
    const { documents, connection } = this.session;
    const uri = documents.uriOf(file);
    const diagnostics = this.of({ textDocument: { uri } });
    void connection.sendDiagnostics({ uri, version: documents.versionOf(file), diagnostics });
    this.timer = setTimeout(() => this.pushNext(), 1);
  }
}
