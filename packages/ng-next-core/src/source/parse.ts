import { parse, type ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';
import { checkLength, checkParserStack } from './limits.js';
import type { SourceFile } from './source.js';

/** Another way to parse a file, such as the project's own Babel config. */
export type Parser = (code: string, filename: string) => t.File | null | undefined;

const DECLARATION_FILE = /\.d(\.[^./\\]+)?\.[cm]?ts$/;

/** A file of types alone, such as `index.d.ts`, has nothing to compile. */
export function isDeclarationFile(filename: string | undefined): boolean {
  return DECLARATION_FILE.test(filename ?? '');
}

export function isTypeScriptFile(filename: string | undefined): boolean {
  return /\.([cm]?ts|tsx)$/.test(filename ?? '');
}

/** Each language with each syntax of decorators, the likeliest first. */
function syntaxesOf(...languages: ParserPlugin[][]): ParserPlugin[][] {
  return (['decorators-legacy', 'decorators'] as const).flatMap((decorators) =>
    languages.map((language): ParserPlugin[] => [
      ...language,
      decorators,
      'decoratorAutoAccessors',
      'deferredImportEvaluation',
    ]),
  );
}

const TS = syntaxesOf(['typescript']);
const TSX = syntaxesOf(['typescript', 'jsx']);
const JS = syntaxesOf(['jsx'], ['jsx', 'flow']);

/** Babel objects to these, but TypeScript takes them and the tree is whole. */
const TOLERATED: ReadonlySet<string> = new Set([
  'ImportAttributesUseAssert',
  'ModuleExportUndefined',
  'UnsupportedParameterDecorator',
]);

function parseWith(code: string, plugins: ParserPlugin[], isLenient: boolean): t.File | undefined {
  const tree = parse(code, {
    sourceType: 'unambiguous',
    allowReturnOutsideFunction: true,
    // Comments are costly to attach, and only markers are of interest.
    attachComment: code.includes('@ngInject') || code.includes('@ngNoInject'),
    errorRecovery: isLenient,
    // TypeScript has no strict mode for a script with namespaces, though they use `export`.
    strictMode: isLenient ? false : undefined,
    plugins,
  });
  return tree.errors?.some(({ reasonCode }) => !TOLERATED.has(reasonCode)) ? undefined : tree;
}

/**
 * Throws the parser's first error, which has a `loc`, if no syntax fits and `fallback` does not
 * help. Whatever else it throws is for `explainFailure`.
 */
export function parseFile(
  text: { code: string; filename: string; root?: string },
  fallback?: Parser,
): SourceFile {
  const { code, filename, root } = text;
  checkLength(code);
  const syntaxes = /\.[cm]?ts$/.test(filename) ? TS : filename.endsWith('.tsx') ? TSX : JS;
  const parsersOf = (isLenient: boolean): Parser[] =>
    syntaxes.map((plugins) => () => parseWith(code, plugins, isLenient));
  let failure: unknown;
  for (const parser of [...parsersOf(false), fallback, ...parsersOf(true)]) {
    try {
      const tree = parser?.(code, filename);
      if (tree)
        return { code, filename, root, program: tree.program, comments: tree.comments ?? [] };
    } catch (error) {
      checkParserStack(error);
      failure ??= error;
    }
  }
  throw failure;
}
