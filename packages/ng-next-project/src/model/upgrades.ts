import path from 'node:path';
import { minifiedIn } from '../host/find.js';
import { CHANGES } from '../libraries/changes.js';
import type { Change } from '../libraries/versioned.js';
import type { OldUse } from '../summary/old-apis/facts.js';
import type { Value } from '../summary/value.js';
import { bowerComponentsIn } from '../workspace/bower.js';
import type { Linked } from './linked.js';
import { isScriptOf, type Versions } from './versions.js';

const MOST_DEPTH = 8;

/** Says whether a change in a library touches this app. */
export class Upgrades {
  private readonly known = new Map<Change, Map<string, boolean>>();
  private scripts?: string[];

  constructor(
    private readonly linked: Linked,
    private readonly versions: Versions,
  ) {}

  /** The uses in the project's running scripts, whatever the version. */
  uses(): OldUse[] {
    const { running, loading } = this.linked;
    return running.flatMap(({ file, oldApis: { uses, patched } }) => {
      const real = uses.filter(
        (use) => !(use.change.code!.isTraced && patched.includes(use.name)) && this.isReal(use),
      );
      return real.length > 0 && !loading.isOnlyForTests(file) ? real : [];
    });
  }

  /** Whether a use of `name` in that file is at fault. Nothing if the version cannot be told. */
  breaks(change: Change, name: string, file: string): boolean | undefined {
    const { versions } = this;
    const library = CHANGES.get(change)!;
    const { since, until, effect, without, needs } = change;
    if (effect === 'may-differ') {
      const isAhead = versions.isTargeted(library) && !versions.hasInstalled(library, since, file);
      if (!isAhead) return false;
    }
    if (needs && !needs.some((module) => this.linked.modules.required.has(module))) return false;
    const isIn = versions.isAtLeast(library, since, file);
    if (isIn === false || (until && versions.isAtLeast(library, until, file) !== false))
      return false;
    if (without && versions.sightingsOf(without, file).length > 0) return false;
    return this.isRestored(change, name) ? false : isIn;
  }

  private isRestored(change: Change, name: string): boolean {
    if (!this.known.has(change)) this.known.set(change, new Map());
    const byName = this.known.get(change)!;
    if (!byName.has(name)) byName.set(name, this.findRemedy(change, name));
    return byName.get(name)!;
  }

  private findRemedy(change: Change, name: string): boolean {
    const { running, modules, isAllowed } = this.linked;
    const { module, script } = change.restoredBy ?? {};
    const isGone = change.code && !change.code.given && !change.code.isDetached;
    return (
      isAllowed(name) ||
      (module !== undefined && modules.required.has(module)) ||
      running.some(({ oldApis }) => oldApis.restored.includes(change)) ||
      running.some(
        ({ oldApis }) => (isGone || change.effect === 'fails') && oldApis.defined.includes(name),
      ) ||
      (script !== undefined && this.scriptNames().some((one) => script.test(one))) ||
      (isGone === true && this.isDefinedOutOfSight(change, name))
    );
  }

  /** The packages and scripts that the app may load, by their names or paths. */
  private scriptNames(): string[] {
    const { loader, running, workspace, host } = this.linked;
    const folders =
      loader.owners.length > 0 ? loader.owners.map(({ folder }) => folder) : [host.root];
    return (this.scripts ??= [
      ...loader.owners.flatMap(({ dependencies }) => dependencies),
      ...folders
        .flatMap((folder) => bowerComponentsIn(folder, workspace.configs))
        .map(({ name }) => name),
      ...loader.surroundings.scripts().map(({ source }) => source),
      ...running.flatMap(({ file, links }) => [
        path.basename(file),
        ...links.map(({ source }) => source),
      ]),
      ...folders.flatMap((folder) => minifiedIn(host, folder)),
    ]);
  }

  /** A plugin that is only loaded by a tag is not parsed, but its text shows what it defines. */
  private isDefinedOutOfSight(change: Change, name: string): boolean {
    const { loader, files, host } = this.linked;
    const library = CHANGES.get(change)!;
    const defines = new RegExp(
      `(\\b(angular|jQuery|fn)|\\$)\\.${name.replaceAll('$', '\\$')}\\s*=[^=]`,
    );
    return loader.surroundings
      .taggedFiles()
      .some(
        (file) =>
          !files.has(file) && !isScriptOf(library, file) && defines.test(host.readOrEmpty(file)),
      );
  }

  private isReal({ change, name, maker }: OldUse): boolean {
    if (!maker) return true;
    const paths = this.resultsOf(maker, name, 0);
    return paths.length > 0 && paths.every((one) => change.code!.on!.test(one));
  }

  /** The path to each thing that a call of the value may give, such as `$http.get()`. */
  private resultsOf(callee: Value, name: string, depth: number): string[] {
    const { evaluator, files } = this.linked;
    return evaluator.all(callee).flatMap((one) => {
      if (one.kind !== 'callable') return `${this.pathOf(one)}()`;
      const { returns, declaration } = one.callable;
      const isPatched = files.get(declaration.file)?.oldApis.patched.includes(name);
      if (isPatched || depth > MOST_DEPTH || returns.length === 0) return '';
      return returns
        .flatMap((returned) => (returned.kind === 'either' ? returned.items : returned))
        .flatMap((returned) =>
          returned.kind === 'call' && !returned.isNew
            ? this.resultsOf(returned.callee, name, depth + 1)
            : '',
        );
    });
  }

  private pathOf(value: Value): string {
    if (value.kind === 'member') return `${this.pathOf(value.of)}.${value.key}`;
    if (value.kind !== 'parameter') return '';
    const { tokens, parameters } = value.callable;
    const { name = '', serviceType } = parameters[value.index];
    const token = this.linked.evaluator.text(tokens?.[value.index]?.name) ?? name;
    return serviceType === 'IHttpService' ? '$http' : token;
  }
}
