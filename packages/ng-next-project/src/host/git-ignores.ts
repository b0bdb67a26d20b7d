import path from 'node:path';
import type { Ignore } from 'ignore';
import { GIT_IGNORE, isInside, relativePath } from './files.js';
import type { Host } from './host.js';

interface Rules {
  folder: string;
  rules: Ignore;
}

function readRules(file: string, host: Host): Ignore {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a project may have no such file
  const ignore = require('ignore') as typeof import('ignore');
  return ignore({ ignorecase: false }).add(host.readOrEmpty(file));
}

/** What the `.gitignore` files of a repository leave out, which is mostly what tools write. */
export class GitIgnores {
  private readonly rulesByFolder = new Map<string, Rules[]>();
  private readonly verdicts = new Map<string, string | undefined>();

  /** `start` is a folder that was asked for, so it counts even if it is ignored. */
  constructor(
    private readonly host: Host,
    private readonly start: string,
  ) {}

  /** The ignored folder that holds the file, or the file if it is ignored by itself. */
  outermostIgnored(file: string, ending = ''): string | undefined {
    if (file === this.start || !isInside(this.start, file)) return undefined;
    if (!this.verdicts.has(file)) {
      const above = this.outermostIgnored(path.dirname(file), '/');
      this.verdicts.set(file, above ?? (this.matches(file, ending) ? file : undefined));
    }
    return this.verdicts.get(file);
  }

  /** The nearest file that says anything of the path decides. */
  private matches(file: string, ending: string): boolean {
    for (const { folder, rules } of this.rulesIn(path.dirname(file))) {
      const { ignored, unignored } = rules.test(relativePath(folder, file) + ending);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  private rulesIn(folder: string): Rules[] {
    let all = this.rulesByFolder.get(folder);
    if (!all) {
      const file = path.join(folder, GIT_IGNORE);
      const own = this.host.isFile(file)
        ? [{ folder, rules: this.host.derive(file, readRules) }]
        : [];
      all = [...own, ...(this.isTop(folder) ? [] : this.rulesIn(path.dirname(folder)))].filter(
        (one) => !this.ignoresStart(one),
      );
      this.rulesByFolder.set(folder, all);
    }
    return all;
  }

  private ignoresStart({ folder, rules }: Rules): boolean {
    const isAbove = folder !== this.start && isInside(folder, this.start);
    return isAbove && rules.ignores(`${relativePath(folder, this.start)}/`);
  }

  private isTop(folder: string): boolean {
    return folder === path.dirname(folder) || this.host.exists(path.join(folder, '.git'));
  }
}

export function gitIgnoresOf(host: Host, start: string): GitIgnores {
  return host.fromLayout(['git', start], () => new GitIgnores(host, start));
}
