import type { Project } from 'ng-next-project';
import { UsageError } from 'ng-next-project/host';
import * as lsp from 'vscode-languageserver';
import { Documents, fileOf } from './documents.js';
import { Projects } from './projects.js';

export interface Target {
  project: Project;
  file: string;
}

export interface Cursor extends Target {
  offset: number;
}

/** What the features of one connection share. */
export class Session {
  readonly documents = new Documents();
  readonly projects = new Projects(this.documents);
  client: lsp.ClientCapabilities = {};
  private lastComplaint?: string;

  constructor(readonly connection: lsp.Connection) {}

  /** Answers a request about a document. One in no AngularJS project gets `none`. */
  about<T>(params: { textDocument: { uri: string } }, none: T, answer: (target: Target) => T): T {
    if (typeof params?.textDocument?.uri !== 'string') throw invalid('a document');
    return this.guarded(none, () => {
      const file = fileOf(params.textDocument.uri);
      const project = file === undefined ? undefined : this.projects.of(file);
      return project ? answer({ project, file: file! }) : none;
    });
  }

  at<T>(params: lsp.TextDocumentPositionParams, none: T, answer: (cursor: Cursor) => T): T {
    if (!lsp.Position.is(params?.position)) throw invalid('a position');
    return this.about(params, none, ({ project, file }) => {
      const offset = this.documents.offsetAt(project.host, file, params.position);
      return answer({ project, file, offset });
    });
  }

  /** A project that cannot be read, or a fault of ours, costs one answer and not the session. */
  guarded<T>(none: T, answer: () => T): T {
    try {
      return answer();
    } catch (error) {
      if (error instanceof lsp.ResponseError) throw error;
      const { message, stack } = error as Error;
      if (!(error instanceof UsageError)) this.connection.console.error(stack ?? message);
      else if (message !== this.lastComplaint) {
        this.lastComplaint = message;
        const note = { type: lsp.MessageType.Warning, message: `ng-next: ${message}` };
        void this.connection.sendNotification(lsp.ShowMessageNotification.method, note);
      }
      return none;
    }
  }
}

export function invalid(what: string): lsp.ResponseError {
  return new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, `The request needs ${what}.`);
}
