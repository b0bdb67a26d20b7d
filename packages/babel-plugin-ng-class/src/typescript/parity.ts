import type { BabelFile } from '@babel/core';
import * as t from '@babel/types';
import { mayShow, type SourceFile } from 'ng-next-core';
import { isClass, isFunction, parametersOf, Site } from 'ng-next-core/syntax';
import type { Problem } from './catalogue.js';
import { adaptDecorators, mayDefineDecorator } from './classes/descriptors.js';
import { Helpers, type Template } from './classes/helpers.js';
import { lowerClass } from './classes/lower.js';
import { liftParameterDecorators } from './classes/parameter-decorators.js';
import { assignStaticFields } from './classes/statics.js';
import { checkImportOrder } from './imports.js';
import { isDeclared, isNamespace, undot } from './namespaces/declarations.js';
import { type FileKind, lowerNamespaces } from './namespaces/lower.js';
import { type Pipeline, pipelineOf } from './pipeline.js';
import { type VisitorKeys, walk } from './tree.js';

interface Babel {
  template: Template;
  types: { VISITOR_KEYS: VisitorKeys };
}

interface Found {
  classes: Site[];
  /** Functions with three parameters, as decorators have. */
  functions: Site[];
  /** Namespaces, enums and aliases. */
  declarations: Site[];
}

/** A class, namespace, enum or `import A = B`. A keyword cannot be spelt with an escape. */
const MAY_DIFFER =
  /\b(?:class|namespace|module|enum)\b|\bimport\b\s*(?:type\s+)?[^\s{*'"(,]*\s*[=/]/;

function isModuleSyntax(node: t.Statement): boolean {
  if (node.type !== 'TSImportEqualsDeclaration') return /^(Import|Export|TSExport)/.test(node.type);
  return node.isExport || node.moduleReference.type === 'TSExternalModuleReference';
}

/** Compiles the parts of a TypeScript file where Babel's result would differ from that of `tsc`. */
class Parity {
  private readonly kind: FileKind;
  private readonly helpers: Helpers;
  private classes: Site[] = [];

  /** Takes the file as it was written, before it gets any import. */
  constructor(
    private readonly file: BabelFile,
    private readonly source: SourceFile,
    private readonly pipeline: Pipeline,
    private readonly babel: Babel,
    isLoadedAsModule: boolean,
  ) {
    if (file.ast.program.body.some(isModuleSyntax)) this.kind = 'module';
    else this.kind = isLoadedAsModule || pipeline.importsPolyfills ? 'isolated' : 'script';
    this.helpers = new Helpers(file.path, babel.template);
  }

  /** Whether a message of the analysis is about something that is mended or judged here. */
  settles(code: string): boolean {
    return code === 'parameter-property-unset';
  }

  /** What has to be done before TypeScript's plugin decides which imports are used. */
  prepare(): Problem[] {
    const { path } = this.file;
    if (!mayShow(this.source, (code) => MAY_DIFFER.test(code) || mayDefineDecorator(code)))
      return checkImportOrder(path.node);
    const { classes, functions, declarations } = this.find();
    if (this.pipeline.hasLegacyDecorators) adaptDecorators(functions, classes);
    if (!this.pipeline.definesFields) assignStaticFields(classes, this.helpers);
    const lifted = this.pipeline.hasLegacyDecorators
      ? classes.filter((cls) => liftParameterDecorators(cls, this.helpers))
      : [];
    const { problems, isChanged } = lowerNamespaces(
      path,
      declarations,
      this.kind,
      this.babel.types.VISITOR_KEYS,
    );
    if (isChanged || lifted.length > 0) path.scope.crawl();
    this.classes = isChanged ? this.find().classes : classes;
    return [...checkImportOrder(path.node), ...problems];
  }

  /** Left until earlier plugins have seen the program, as some add decorators with metadata. */
  finish(): Problem[] {
    // Inner classes first, as an outer one moves the initialisers that hold them.
    const results = this.classes
      .toReversed()
      .map((cls) => lowerClass(cls, this.pipeline, this.helpers, this.babel.types.VISITOR_KEYS));
    if (results.some(({ isChanged }) => isChanged)) this.file.path.scope.crawl();
    return results.reverse().flatMap(({ problems }) => problems);
  }

  private find(): Found {
    const found: Found = { classes: [], functions: [], declarations: [] };
    const program = new Site(this.file.ast.program, undefined, 'program');
    walk(program, this.babel.types.VISITOR_KEYS, (site) => {
      const { node } = site;
      if (isClass(site) && !isDeclared(node)) found.classes.push(site);
      if (isFunction(site) && parametersOf(site).length === 3) found.functions.push(site);
      if (isNamespace(node)) undot(node);
      const isAlias =
        t.isTSImportEqualsDeclaration(node) && !t.isTSExternalModuleReference(node.moduleReference);
      if (isAlias || isNamespace(node) || t.isTSEnumDeclaration(node))
        found.declarations.push(site);
    });
    return found;
  }
}

/** Nothing for a file that needs none. */
export function parityFor(
  file: BabelFile,
  source: SourceFile,
  babel: Babel,
  isLoadedAsModule: boolean,
): Parity | undefined {
  const pipeline = pipelineOf(file);
  return pipeline && new Parity(file, source, pipeline, babel, isLoadedAsModule);
}
