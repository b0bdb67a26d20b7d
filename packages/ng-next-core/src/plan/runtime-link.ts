import * as t from '@babel/types';
import { referencesTo } from '../source/references.js';
import { mayShow, type Source } from '../source/source.js';
import { requiredSource } from '../syntax/nodes.js';
import { member } from './code.js';
import type { Expression, Linkage, Load, Variable } from './plan.js';

function isImportRequire(node: t.Node): boolean {
  return (
    node.type === 'TSImportEqualsDeclaration' &&
    node.moduleReference.type === 'TSExternalModuleReference'
  );
}

/** Such a file is a module to `tsc`, though it has no `import` or `export` of JavaScript. */
export function isTypeScriptsCommonJs({ file }: Source): boolean {
  return (
    file.filename?.endsWith('.cts') ||
    file.program.body.some((node) => node.type === 'TSExportAssignment' || isImportRequire(node))
  );
}

function usesGlobal(source: Source): boolean {
  if (!mayShow(source.file, (code) => code.includes('ngNext'))) return false;
  return referencesTo(source, new Set(['ngNext'])).some((site) => !source.scopes.bindingOf(site));
}

/** A bundler gives `define` no meaning in a file that has an `import`. */
function isAmd({ candidates, scopes }: Source): boolean {
  return (candidates.callsByName.get('define') ?? []).some((call) => {
    const callee = call.get('callee')!;
    const isTopLevel = call.parent!.parent!.is('Program');
    return isTopLevel && callee.is('Identifier') && !scopes.bindingOf(callee);
  });
}

/** How the file loads others, where it shows that. */
export function linkageOf(source: Source, fallback: Linkage): Linkage | undefined {
  const { file, candidates } = source;
  const { body } = file.program;
  const filename = file.filename ?? '';
  if (body.some((node) => node.type === 'TSExportAssignment') || filename.endsWith('.cjs'))
    return 'require';
  if (body.some((node) => t.isImportOrExportDeclaration(node)) || /\.m[jt]s$/.test(filename))
    return 'import';
  if (fallback === 'global' && usesGlobal(source)) return 'global';
  const isCommonJs =
    isTypeScriptsCommonJs(source) ||
    (fallback === 'import' && isAmd(source)) ||
    candidates.exportAssignments.length > 0 ||
    candidates.loads.some((load) => requiredSource(load) !== undefined);
  return isCommonJs ? 'require' : undefined;
}

/** Gives compiled code its helpers, and remembers what the file has to load for them. */
export class RuntimeLink {
  /** Most files need no helper, so this waits for the first. */
  private linkage?: Linkage;
  private isFallback = false;
  /** By source and hint: the variable of each helper or, with `require`, of the whole module. */
  private readonly locals = new Map<string, Map<string, Variable>>();

  constructor(
    private readonly source: Source,
    private readonly fallback: Linkage,
  ) {}

  helper(name: string): Expression {
    if (!this.linkage) {
      const own = linkageOf(this.source, this.fallback);
      this.linkage = own ?? this.fallback;
      this.isFallback = !own;
    }
    if (this.linkage === 'global')
      return member({ type: 'name', name: 'ngNext', isUndeclared: this.isFallback }, name);
    const from = name === '$$meteorCall' ? 'ng-next/meteor' : 'ng-next';
    return this.linkage === 'import'
      ? this.local(from, name)
      : member(this.local(from, 'ngNext'), name);
  }

  variables(): Variable[] {
    return [...this.locals.values()].flatMap((locals) => [...locals.values()]);
  }

  loads(): Load[] {
    return [...this.locals].map(([source, locals]) => {
      if (this.linkage === 'require') {
        const asImport = isTypeScriptsCommonJs(this.source);
        return { type: 'require', source, variable: locals.get('ngNext')!, asImport };
      }
      const names = [...locals].map(([imported, variable]) => ({ imported, variable }));
      return { type: 'import', source, names };
    });
  }

  private local(from: string, hint: string): Expression {
    const locals = this.locals.get(from) ?? new Map<string, Variable>();
    this.locals.set(from, locals);
    if (!locals.has(hint)) {
      const isFree = this.linkage === 'import' && !this.source.file.code.includes(hint);
      locals.set(hint, { hint, isFree });
    }
    return { type: 'variable', variable: locals.get(hint)! };
  }
}
