import type { Analysis } from './analyze.js';
import type { Kind } from './model/kinds.js';
import { nameOf } from './syntax/nodes.js';
import type { Site } from './syntax/site.js';

interface Place {
  line: number;
  /** From 1. */
  column: number;
}

/** What the plugin did to a file, as `metadata.ngClass`. `null` is only known at run time. */
export interface Metadata {
  annotations: (Place & { name: string | null; tokens: (string | null)[] })[];
  registrations: (Place & { kind: Kind; name: string | null; className: string })[];
  warnings: (Place & { code: string; message: string; fix: string })[];
}

function placeOf({ loc }: Site['node']): Place {
  return { line: loc?.start.line ?? 0, column: (loc?.start.column ?? -1) + 1 };
}

/** A file that needed no analysis has no facts. */
export function toMetadata({
  facts,
  diagnostics,
}: Partial<Analysis> & Pick<Analysis, 'diagnostics'>): Metadata {
  return {
    annotations: (facts?.annotations ?? []).map(({ site, tokens }) => ({
      name: nameOf(site) ?? null,
      tokens: tokens.map((token) => token.name ?? null),
      ...placeOf(site.node),
    })),
    registrations: [...(facts?.classes.values() ?? [])].flatMap((cls) =>
      cls.registrations.map(({ kind, name, site }) => ({
        kind,
        name: name ?? null,
        className: cls.label,
        ...placeOf(site.node),
      })),
    ),
    warnings: diagnostics.map(({ code, message, fix, node }) => ({
      code,
      message,
      fix,
      ...placeOf(node),
    })),
  };
}
