import type { SymbolKind } from 'ng-next-project';
import {
  definitionsAt,
  hoverAt,
  modelForName,
  referencesAt,
  registrationsLike,
} from 'ng-next-project/ide';
import * as lsp from 'vscode-languageserver';
import type { Session } from '../session.js';

const SYMBOL_KINDS: Partial<Record<SymbolKind, lsp.SymbolKind>> = {
  module: lsp.SymbolKind.Module,
  filter: lsp.SymbolKind.Function,
  state: lsp.SymbolKind.Namespace,
};

export function serveNavigation(session: Session): void {
  const { connection, documents } = session;

  connection.onDefinition((params) =>
    session.at<lsp.Definition | lsp.LocationLink[] | null>(
      params,
      null,
      ({ project, file, offset }) => {
        const { host } = project;
        const found = definitionsAt(modelForName(project, file, offset), file, offset);
        if (!found) return null;
        const targets = found.targets.map((span) => documents.locationOf(host, span));
        if (!session.client.textDocument?.definition?.linkSupport) return targets;
        // Without the origin, an editor underlines only one word of `user-card`.
        const origin = documents.rangeOf(host, found.origin);
        return targets.map(({ uri, range }) => lsp.LocationLink.create(uri, range, range, origin));
      },
    ),
  );

  connection.onReferences((params) =>
    session.at(params, [], ({ project, file, offset }) =>
      referencesAt(
        project.snapshot(),
        file,
        offset,
        params.context?.includeDeclaration ?? true,
      ).map((span) => documents.locationOf(project.host, span)),
    ),
  );

  connection.onHover((params) =>
    session.at<lsp.Hover | null>(params, null, ({ project, file, offset }) => {
      const found = hoverAt(modelForName(project, file, offset), file, offset);
      if (!found) return null;
      const contents = { kind: lsp.MarkupKind.Markdown, value: found.markdown };
      return { contents, range: documents.rangeOf(project.host, found.origin) };
    }),
  );

  connection.onWorkspaceSymbol((params) =>
    session.projects.all().flatMap((project) =>
      session.guarded([], () =>
        registrationsLike(project.snapshot(), String(params?.query ?? '')).map(
          ({ name, kind, label, span }) => ({
            name,
            kind: SYMBOL_KINDS[kind] ?? lsp.SymbolKind.Class,
            containerName: label,
            location: documents.locationOf(project.host, span),
          }),
        ),
      ),
    ),
  );
}
