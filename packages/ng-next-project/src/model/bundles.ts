import type { Summary } from '../summary/summary.js';

/** Tells apart the apps of a project whose entry points each start one. */
export class Bundles {
  /** What the entries load, by the file that calls `angular.bootstrap` for them. */
  private readonly byStarter = new Map<string, Set<string>>();
  /** What the other entries load. Any page may have them beside its app. */
  private readonly shared = new Set<string>();

  constructor(entries: string[], files: Summary[], loadedBy: (entry: string) => Set<string>) {
    const starters = files.filter(({ starts }) => starts.some(({ certain }) => certain));
    for (const entry of starters.length > 1 ? new Set(entries) : []) {
      const loaded = loadedBy(entry);
      const own = starters.filter(({ file }) => loaded.has(file));
      for (const { file } of own)
        this.byStarter.set(file, new Set([...(this.byStarter.get(file) ?? []), ...loaded]));
      if (own.length === 0) for (const file of loaded) this.shared.add(file);
    }
  }

  /** Each file belongs to some app, and no app has both. */
  areApart(first: string, second: string): boolean {
    if (this.shared.has(first) || this.shared.has(second)) return false;
    const bundles = [...this.byStarter.values()];
    const own = bundles.filter((files) => files.has(first));
    return (
      own.length > 0 &&
      bundles.some((files) => files.has(second)) &&
      !own.some((files) => files.has(second))
    );
  }
}
