import { addTo } from 'ng-next-core';
import type * as ts from 'typescript';
import { type CodeIndex, nameOf, unwrap, type Write } from './code-index.js';
import type { TypedProgram } from './programs.js';
import type { Value } from './values.js';

/** Where data enters whose type nobody has checked, such as a server's answer. */
export type Inlet = ts.Node | undefined;

function first<T>(items: Iterable<T> | undefined, find: (item: T) => Inlet): Inlet {
  for (const item of items ?? []) {
    const inlet = find(item);
    if (inlet) return inlet;
  }
  return undefined;
}

/**
 * Follows a value back through the project's code. What the code builds itself is as its type
 * says. Of anything else the type is only a claim, and in old apps often a stale one.
 */
export class Origins {
  private readonly inlets = new Map<ts.Node, Inlet>();
  /** What templates pass to bindings and parameters. */
  private readonly passed = new Map<ts.Node, Value[]>();

  constructor(
    private readonly typed: TypedProgram,
    private readonly index: () => CodeIndex,
    /** With `trustsCallers`, what a promise or a callback is handed is no inlet if it has a type. */
    private readonly policy: { trustsCallers: boolean },
  ) {}

  pass(value: Value, target: Value): void {
    const declaration = target?.path?.at(-1);
    if (declaration) addTo(this.passed, declaration, value);
  }

  /** Ask once every template has been read. */
  inletOf(value: Value): Inlet {
    const [root] = value?.path ?? [];
    // What a `$scope` declares and no code fills comes from a binding or a parent.
    if (root && this.typed.ts.isPropertySignature(root) && this.writesOf(root).length === 0)
      return root;
    return first(value?.path, (declaration) => this.ofDeclaration(declaration));
  }

  private ofDeclaration(node: ts.Node | undefined): Inlet {
    if (!node || node.getSourceFile().isDeclarationFile) return undefined;
    if (!this.inlets.has(node)) {
      // A value that is fed from itself gains nothing by that.
      this.inlets.set(node, undefined);
      this.inlets.set(node, this.ofDefinition(node) ?? this.ofWrites(node));
    }
    return this.inlets.get(node);
  }

  private ofDefinition(node: ts.Node): Inlet {
    const { ts } = this.typed;
    if (ts.isParameter(node)) return this.ofParameter(node);
    if (ts.isBindingElement(node)) return this.ofDeclaration(node.parent.parent);
    if (ts.isFunctionLike(node)) return this.ofResults(node);
    if (ts.isClassLike(node)) return this.index().mergers.get(node);
    if (ts.isForOfStatement(node.parent?.parent ?? node) && ts.isVariableDeclaration(node)) {
      return this.ofExpression((node.parent.parent as ts.ForOfStatement).expression);
    }
    const { initializer, name } = node as ts.PropertyDeclaration;
    const own = initializer && this.ofExpression(initializer);
    if (own || !ts.isPropertyDeclaration(node)) return own;
    const isResolved = !initializer && this.index().resolves.has(name.getText());
    return this.ofDeclaration(node.parent) ?? (isResolved ? node : undefined);
  }

  private ofParameter(node: ts.ParameterDeclaration): Inlet {
    const { ts, checker } = this.typed;
    const { parent } = node;
    if (ts.isConstructorDeclaration(parent)) {
      // AngularJS injects either a service, which is an instance of its class, or data.
      const isService = checker.getTypeAtLocation(node).isClass();
      return isService && !this.index().resolves.has(node.name.getText()) ? undefined : node;
    }
    const named = parent.name ? parent : parent.parent;
    const name = ts.getNameOfDeclaration(named as ts.Declaration);
    const isCallback = !name || ts.isCallExpression(named) || ts.isPropertyAssignment(named);
    if (isCallback || !node.type)
      return this.policy.trustsCallers && !this.isUntyped(node) ? undefined : node;
    const position = parent.parameters.indexOf(node);
    return first(this.index().calls.get(name.getText()), ({ expression, arguments: args }) =>
      args[position] && this.declarationAt(nameOf(ts, expression)) === named
        ? this.ofExpression(args[position])
        : undefined,
    );
  }

  private ofResults(node: ts.SignatureDeclaration): Inlet {
    const { ts } = this.typed;
    const { body } = node as ts.FunctionLikeDeclaration;
    if (!body) return node;
    if (!ts.isBlock(body)) return this.ofExpression(body);
    const visit = (child: ts.Node): Inlet => {
      if (ts.isReturnStatement(child))
        return child.expression && this.ofExpression(child.expression);
      return ts.isFunctionLike(child) ? undefined : ts.forEachChild(child, visit);
    };
    return visit(body);
  }

  private ofWrites(node: ts.Node): Inlet {
    return (
      first(this.passed.get(node), (value) => (value ? this.inletOf(value) : node)) ??
      first(this.writesOf(node), ({ value }) => this.ofExpression(value))
    );
  }

  private writesOf(node: ts.Node): Write[] {
    const name = this.typed.ts.getNameOfDeclaration(node as ts.Declaration)?.getText() ?? '';
    return (
      this.index()
        .writes.get(name)
        ?.filter((write) => this.writesTo(write, name, node)) ?? []
    );
  }

  private writesTo({ target }: Write, name: string, declaration: ts.Node): boolean {
    const { ts, checker } = this.typed;
    const object = target.parent.parent;
    if (ts.isObjectLiteralExpression(object) && ts.isObjectLiteralElement(target.parent)) {
      const member = checker.getContextualType(object)?.getProperty(name);
      return (member?.valueDeclaration ?? target.parent) === declaration;
    }
    const written = this.declarationAt(target);
    // A member of `any` may be this one, as where a plain function uses `this`.
    return written
      ? written === declaration
      : target.getSourceFile() === declaration.getSourceFile();
  }

  private ofExpression(wrapped: ts.Node): Inlet {
    const { ts, checker } = this.typed;
    const node = unwrap(ts, wrapped);
    const ofAll = (parts: Iterable<ts.Node>): Inlet =>
      first(parts, (part) => this.ofExpression(part));
    if (ts.isObjectLiteralExpression(node))
      return ofAll(node.properties.filter(ts.isSpreadAssignment));
    if (ts.isArrayLiteralExpression(node)) return ofAll(node.elements);
    if (ts.isSpreadAssignment(node) || ts.isSpreadElement(node)) return ofAll([node.expression]);
    if (ts.isConditionalExpression(node)) return ofAll([node.whenTrue, node.whenFalse]);
    if (ts.isBinaryExpression(node)) {
      return /^(\|\||&&|\?\?|=)$/.test(node.operatorToken.getText())
        ? ofAll([node.left, node.right])
        : undefined;
    }
    if (ts.isFunctionLike(node)) return this.ofResults(node);
    if (ts.isShorthandPropertyAssignment(node)) {
      return this.ofDeclaration(checker.getShorthandAssignmentValueSymbol(node)?.valueDeclaration);
    }
    if (this.isUntyped(node) || (ts.isAwaitExpression(node) && !this.policy.trustsCallers))
      return node;
    if (ts.isIdentifier(node)) return this.ofDeclaration(this.declarationAt(node));
    if (ts.isPropertyAccessExpression(node)) return ofAll([node.expression, node.name]);
    if (ts.isElementAccessExpression(node) || ts.isNewExpression(node))
      return ofAll([node.expression]);
    if (!ts.isCallExpression(node)) return undefined;
    // A library's function, such as `filter`, may give back what it is given.
    const isOwn = !this.declarationAt(nameOf(ts, node.expression))?.getSourceFile()
      .isDeclarationFile;
    return ofAll([node.expression, ...(isOwn ? [] : node.arguments)]);
  }

  private isUntyped(node: ts.Node): boolean {
    const { ts, checker } = this.typed;
    return (
      (checker.getTypeAtLocation(node).flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0
    );
  }

  private declarationAt(name: ts.Node): ts.Node | undefined {
    const { ts, checker } = this.typed;
    const symbol = checker.getSymbolAtLocation(name);
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
  }
}
