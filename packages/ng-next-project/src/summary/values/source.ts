import { type Kind, optionValue } from 'ng-next-core';
import type { Scopes, Site } from 'ng-next-core/syntax';
import type { ReadFile } from '../read-file.js';

/** A registration as the compiler found it. */
export interface Registered {
  kind: Kind;
  name?: Site | string;
  target: Site;
  declared?: { options?: Site; alias?: string };
}

/** All that the template checks take from the compiler's analysis of a file. */
export interface Source {
  file: string;
  code: string;
  isLibrary: boolean;
  mayBeVue: boolean;
  program: Site;
  scopes: Scopes;
  classes: readonly Site[];
  exports: readonly { name: string; value: Site }[];
  registered: Registered[];
}

export function sourceOf({ code, analysis, facts }: ReadFile): Source {
  const { source, injections, classes } = analysis.facts;
  const { program, scopes, values, exports, settings, candidates } = source;
  const { controllerAs } = settings;
  // Vue has methods of the same names.
  const mayBeVue = /\b[vV]ue\b/.test(code);
  const byHand = injections.handRegistrations
    .filter(({ certain }) => certain || !mayBeVue)
    .map(({ kind, name, value }): Registered => ({ kind, name, target: value }));
  const declared = [...classes.values()].flatMap(({ site, registrations }) =>
    registrations.map((registration): Registered => {
      const { kind, name, member, args } = registration;
      const option = (key: string): Site | undefined => optionValue(values, registration, key);
      const isNameOnly = args.length === 1 && values.text(args[0]) !== undefined;
      const routeAlias = kind === 'component' ? undefined : '$ctrl';
      return {
        kind,
        name: name ?? option('name') ?? option('selector') ?? args[0],
        target: member ?? site,
        declared: {
          options: isNameOnly ? undefined : args.at(-1),
          alias: controllerAs === 'selector' ? routeAlias : controllerAs,
        },
      };
    }),
  );
  return {
    file: facts.file,
    code,
    isLibrary: facts.isLibrary,
    program,
    scopes,
    mayBeVue,
    classes: candidates.classes,
    exports,
    registered: [...byHand, ...declared],
  };
}
