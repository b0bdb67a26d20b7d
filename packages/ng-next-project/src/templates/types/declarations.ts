import type * as ts from 'typescript';
import type { Declaration } from '../../summary/value.js';
import type { TypedProgram } from './programs.js';
import { type Value, valueOf } from './values.js';

function nodeOf(
  { ts, program }: TypedProgram,
  { file, offset }: Declaration,
): ts.ClassLikeDeclaration | ts.SignatureDeclaration | undefined {
  let found: ReturnType<typeof nodeOf>;
  const descend = (node: ts.Node): void => {
    if (offset < node.pos || node.end <= offset) return;
    if (ts.isClassLike(node) || ts.isFunctionLike(node)) found = node;
    ts.forEachChild(node, descend);
  };
  const source = program.getSourceFile(file);
  if (source) descend(source);
  return found;
}

/** The types that a controller declares: that of its instance, and that of its `$scope`. */
export interface ControllerTypes {
  readonly instance: Value;
  readonly scope: Value;
}

export function controllerTypes(typed: TypedProgram, declaration: Declaration): ControllerTypes {
  const { ts, checker } = typed;
  const node = nodeOf(typed, declaration);
  const isClass = node && ts.isClassLike(node);
  const parameters = (isClass ? node.members.find(ts.isConstructorDeclaration) : node)?.parameters;
  const typeOfParameter = (pattern: RegExp): ts.Type | undefined => {
    const type = parameters?.find(({ name }) => pattern.test(name.getText()))?.type;
    return type && checker.getTypeFromTypeNode(type);
  };
  const instance = isClass
    ? checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(node).symbol)
    : typeOfParameter(/^this$/);
  return {
    instance: valueOf(typed, instance),
    scope: valueOf(typed, typeOfParameter(/^\$?scope$/)),
  };
}

/** In JavaScript that nobody checks, an inferred type is no more than the first value it had. */
export function isUnchecked({ ts, program }: TypedProgram, node: ts.Node | undefined): boolean {
  if (!node || !(node.flags & ts.NodeFlags.JavaScriptFile)) return false;
  return !program.getCompilerOptions().checkJs;
}

export function typeOfSymbol({ checker, program }: TypedProgram, symbol: ts.Symbol): ts.Type {
  // At a node that is no use of the symbol, the type is the declared one.
  return checker.getTypeOfSymbolAtLocation(symbol, program.getSourceFiles()[0]);
}

export function valueOfSymbol(typed: TypedProgram, symbol: ts.Symbol): Value {
  const { ts } = typed;
  const node = symbol.valueDeclaration;
  const isGuess =
    node && isUnchecked(typed, node) && !ts.isMethodDeclaration(node) && !ts.getJSDocType(node);
  const value = isGuess ? undefined : valueOf(typed, typeOfSymbol(typed, symbol));
  // The member of a mapped type, such as `Partial<User>`, has no declaration of its own.
  const declaration = node ?? symbol.declarations?.[0];
  return value && declaration ? { ...value, path: [declaration] } : value;
}

/** All that a class or an interface extends or implements, however far up. */
function ancestorsOf({ ts, checker }: TypedProgram, type: ts.Type): Set<ts.Type> {
  const found = new Set([type]);
  for (const each of found) {
    if (each.isIntersection()) for (const part of each.types) found.add(part);
    for (const node of each.getSymbol()?.declarations ?? []) {
      if (!ts.isClassLike(node) && !ts.isInterfaceDeclaration(node)) continue;
      for (const base of node.heritageClauses?.flatMap((clause) => clause.types) ?? []) {
        found.add(checker.getTypeAtLocation(base));
      }
    }
  }
  found.delete(type);
  return found;
}

/** By symbol, since a class sees its base with its own `this`. All arrays share one symbol. */
export function isSubtype(typed: TypedProgram, type: ts.Type, base: ts.Type): boolean {
  const symbol = base.getNumberIndexType() ? undefined : base.getSymbol();
  return [...ancestorsOf(typed, type)].some(
    (ancestor) => ancestor === base || (symbol && ancestor.getSymbol() === symbol),
  );
}

/** Whether a value of the type may well have members that the type does not list. */
export function isOpen(typed: TypedProgram, type: ts.Type, depth = 0): boolean {
  const { ts, checker } = typed;
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Instantiable)) return true;
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return false;
  const isEmpty = type.getProperties().length === 0 && type.getCallSignatures().length === 0;
  if (depth === 0 && (isEmpty || type.getSymbol()?.name === 'Object')) return true;
  // Any controller, template or directive may add to a scope.
  if (/^I(Scope|RootScopeService)$/.test(type.getSymbol()?.name ?? '')) return true;
  // Since TypeScript 4.4 a key may be a pattern.
  if (
    checker
      .getIndexInfosOfType?.(type)
      .some(({ keyType }) => !(keyType.flags & ts.TypeFlags.Number))
  ) {
    return true;
  }
  const node = type.getSymbol()?.valueDeclaration;
  if (node && node.flags & ts.NodeFlags.JavaScriptFile && !ts.isFunctionLike(node)) return true;
  // A base whose import does not resolve is `any`, also inside the likes of `Partial<…>`.
  const isMapped = ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0;
  const sources = [...ancestorsOf(typed, type), ...((isMapped && type.aliasTypeArguments) || [])];
  return depth < 3 && sources.some((source) => isOpen(typed, source, depth + 1));
}
