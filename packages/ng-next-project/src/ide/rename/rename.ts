import { isMemberLike, type NameAt } from '../../model/names.js';
import type { ProjectSymbol } from '../../model/symbols.js';
import type { Model } from '../../project/model.js';
import type { Project } from '../../project/project.js';
import { kebabCase, normalize } from '../../support/names.js';
import type { Span, TextEdit } from '../../support/span.js';
import { confirm } from './confirm.js';
import { Renaming } from './renaming.js';
import { RenameRefusal } from './refusal.js';

const IDENTIFIER = /^[a-z_$][\w$]*$/i;
const IN_MARKUP = /^[a-z][a-zA-Z\d]*$/;
const DOTTED = /^[\w$-]+(\.[\w$-]+)*$/;
/** Neither a script nor an expression can have a variable of these names. */
const RESERVED =
  /^(break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|let|new|null|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield|constructor|__proto__|hasOwnProperty)$/;

function subjectOf({ symbols, use }: NameAt): ProjectSymbol {
  const [symbol] = symbols;
  const name = symbol?.name ?? use!.name;
  const refuse = (reason: string): never => {
    throw new RenameRefusal(name, reason);
  };
  if (use?.resolution.is === 'unknown' && !symbol) refuse(use.resolution.causes[0].reason);
  if (!symbol) refuse('nothing defines it.');
  if (symbol.kind === 'module' || symbol.kind === 'template')
    refuse(`a ${symbol.kind} is not renamed from here.`);
  if (
    symbol.isLibrary ||
    symbol.declarations.length === 0 ||
    /^\$(on[A-Z]|doCheck|postLink|get$)/.test(name)
  )
    refuse('the name is that of AngularJS or of a library.');
  return symbol;
}

/** `user-card` is taken for `userCard` where markup has the name. */
function checkedName(symbol: ProjectSymbol, given: string): string {
  const isInMarkup = symbol.kind === 'directive' || symbol.kind === 'binding';
  const name = isInMarkup && given.includes('-') ? normalize(given.trim()) : given.trim();
  const mayHaveDots = /^(token|controller|state)$/.test(symbol.kind);
  const isValid = (isInMarkup ? IN_MARKUP : mayHaveDots ? DOTTED : IDENTIFIER).test(name);
  if (!isValid || RESERVED.test(name) || (isInMarkup && normalize(kebabCase(name)) !== name))
    throw new RenameRefusal(symbol.name, `"${given}" is not a valid name for a ${symbol.kind}.`);
  return name;
}

/** `text` is the name as the user sees it there. Throws a `RenameRefusal` for one that has to stay. */
export function renamableAt(
  model: Model,
  file: string,
  offset: number,
): { origin: Span; text: string } | undefined {
  const found = model.symbolAt(file, offset);
  // Where nothing is known of a name in a script, the editor's own rename may do better.
  if (
    !found ||
    (found.symbols.length === 0 && isMemberLike(found.use!) && model.scripts.files.has(file))
  )
    return undefined;
  const { name } = subjectOf(found);
  return { origin: found.span, text: found.use?.spelling === 'dashed' ? kebabCase(name) : name };
}

/** Gives edits that are proven to keep every use as it was, or throws a `RenameRefusal`. */
export function renameAt(
  project: Project,
  file: string,
  offset: number,
  given: string,
): TextEdit[] | undefined {
  const model = project.snapshot();
  const found = model.symbolAt(file, offset);
  if (!found) return undefined;
  const symbol = subjectOf(found);
  const name = checkedName(symbol, given);
  if (name === symbol.name) return [];
  const renaming = new Renaming(model, symbol, name);
  confirm(project, renaming);
  return renaming.edits;
}
