interface Cache {
  type?: string;
  version?: string;
}

interface Options {
  cache?: Cache | boolean;
  /** Rspack 1 keeps its persistent cache here. */
  experiments?: { cache?: Cache | boolean };
}

/**
 * A cache on the disk takes a package for unchanged while its version is, and Rspack's does not
 * look at the loaders again at all.
 */
export function keyCaches({ cache, experiments }: Options, key: string): void {
  for (const each of [cache, experiments?.cache])
    if (typeof each === 'object' && /^(filesystem|persistent)$/.test(each.type ?? ''))
      each.version = `${each.version ?? ''}${key}`;
}
