import { addTo } from 'ng-next-core';
import type * as ts from 'typescript';
import type { Compiler } from '../../host/typescript.js';
import type { TypedProgram } from './programs.js';

/** A place where code gives a value to a variable or a member, or adds one to it. */
export interface Write {
  /** The name that is written to. */
  readonly target: ts.Node;
  readonly value: ts.Node;
}

const ADDS_ITEMS = /^(push|unshift|splice)$/;
const MERGES = /^(assign|assignIn|extend|merge|defaults|defaultsDeep|copy)$/;
const NOT_THE_APP = /\/node_modules\/|\.(spec|test)\.\w+$/;

/** What the project's code does with each name. It is syntax alone, so no type is worked out. */
export class CodeIndex {
  /** The types that declare the member on top of another, and the objects that are assigned it. */
  readonly holders = new Map<string, ts.Node[]>();
  readonly writes = new Map<string, Write[]>();
  readonly calls = new Map<string, ts.CallExpression[]>();
  /** The keys of `resolve` and `locals`, which controllers are handed. A modal gets `resolve` whole. */
  readonly resolves = new Set(['resolve']);
  /** The names of the classes that the code builds. */
  readonly built = new Set<string>();
  /** Classes that copy another object's members to `this`. */
  readonly mergers = new Map<ts.Node, ts.Node>();
  /** Every name that is read from an object or put in one. */
  readonly members = new Set<string>();
  private readonly ts: Compiler;

  constructor({ ts, program }: TypedProgram) {
    this.ts = ts;
    for (const source of program.getSourceFiles()) {
      // Not by recursion, which a long chain of `+` would take beyond the stack.
      const nodes: ts.Node[] = NOT_THE_APP.test(source.fileName) ? [] : [source];
      for (const node of nodes) {
        this.note(node);
        ts.forEachChild(node, (child) => void nodes.push(child));
      }
    }
  }

  private note(node: ts.Node): void {
    const { ts } = this;
    if (ts.isPropertyAccessExpression(node)) this.members.add(node.name.text);
    else if (ts.isCallExpression(node)) this.noteCall(node);
    else if (ts.isNewExpression(node)) this.built.add(this.textOf(nameOf(ts, node.expression)));
    else if (ts.isObjectLiteralExpression(node)) this.noteObject(node);
    else if (ts.isBinaryExpression(node)) this.noteAssignment(node);
    else if (ts.isIntersectionTypeNode(node)) {
      for (const part of node.types.filter(ts.isTypeLiteralNode)) this.noteMembers(part, node);
    } else if ((ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) && node.heritageClauses) {
      this.noteMembers(node, node);
    }
  }

  private noteMembers(
    { members }: { members: readonly ts.NamedDeclaration[] },
    holder: ts.Node,
  ): void {
    for (const member of members) {
      const declarations = this.ts.isConstructorDeclaration(member) ? member.parameters : [member];
      for (const { name } of declarations) this.add(this.holders, name, holder);
    }
  }

  private noteObject({ properties, parent }: ts.ObjectLiteralExpression): void {
    const { ts } = this;
    const isHanded =
      ts.isPropertyAssignment(parent) && /^(resolve|locals)$/.test(this.textOf(parent.name));
    for (const property of properties) {
      const name = this.textOf(property.name);
      this.members.add(name);
      if (isHanded) this.resolves.add(name);
      if (ts.isPropertyAssignment(property)) this.noteWrite(property.name, property.initializer);
      else if (ts.isShorthandPropertyAssignment(property)) this.noteWrite(property.name, property);
    }
  }

  private noteAssignment({ left, operatorToken, right }: ts.BinaryExpression): void {
    const { ts } = this;
    if (operatorToken.kind !== ts.SyntaxKind.EqualsToken) return;
    if (ts.isElementAccessExpression(left)) {
      const key = left.argumentExpression;
      if (ts.isStringLiteralLike(key)) this.add(this.holders, key, left.expression);
      else this.noteMerge(left.expression, right);
      return;
    }
    if (ts.isPropertyAccessExpression(left)) this.add(this.holders, left.name, left.expression);
    this.noteWrite(left, right);
  }

  private noteCall(call: ts.CallExpression): void {
    const { expression: callee, arguments: args } = call;
    const name = this.textOf(nameOf(this.ts, callee));
    addTo(this.calls, name, call);
    if (ADDS_ITEMS.test(name) && this.ts.isPropertyAccessExpression(callee)) {
      for (const item of args) this.noteWrite(callee.expression, item);
    } else if (MERGES.test(name) && args.length > 1) {
      const [target, ...sources] = name === 'copy' ? args.toReversed() : args;
      for (const source of sources) this.noteMerge(target, source);
    }
  }

  private noteMerge(target: ts.Node, source: ts.Node): void {
    const { ts } = this;
    const owner =
      target.kind === ts.SyntaxKind.ThisKeyword && ts.findAncestor(target, ts.isClassLike);
    if (owner) this.mergers.set(owner, source);
    else this.noteWrite(target, source);
  }

  private noteWrite(written: ts.Node, value: ts.Node): void {
    const target = nameOf(this.ts, written);
    this.add(this.writes, target, { target, value });
  }

  private add<T>(map: Map<string, T[]>, name: ts.Node | undefined, item: T): void {
    const text = this.textOf(name);
    if (text) addTo(map, text, item);
  }

  private textOf(name: ts.Node | undefined): string {
    return name && (this.ts.isIdentifier(name) || this.ts.isStringLiteralLike(name))
      ? name.text
      : '';
  }
}

/** The last name in `a.b.c`. */
export function nameOf(ts: Compiler, node: ts.Node): ts.Node {
  return ts.isPropertyAccessExpression(node) ? node.name : node;
}

/** Without the parentheses and casts around it. */
export function unwrap(ts: Compiler, node: ts.Node): ts.Node {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isTypeAssertionExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? unwrap(ts, node.expression) : node;
}
