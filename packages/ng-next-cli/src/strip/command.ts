import { analyzeSource, stripSource, unreadable } from 'ng-next-project';
import { findSources, Host } from 'ng-next-project/host';
import { Workspace } from 'ng-next-project/workspace';
import { Progress } from '../report/progress.js';
import { carryOut } from '../rewrite/carry-out.js';
import { type Plan, readEditable, type RewriteOptions, type Wording } from '../rewrite/plan.js';

const WORDING: Wording = {
  verb: 'remove',
  past: 'Removed',
  noun: 'annotation',
  preposition: 'from',
  buildWould: 'annotate',
  buildReason: 'The stripped files need one of them to run minified.',
};

/** Works out every change before it writes any. Returns the exit code. */
export async function runStrip(paths: string[], options: RewriteOptions): Promise<number> {
  const { host, builds } = new Workspace(new Host(process.cwd()), options);
  const { ignore } = builds.projectConfigs.complete({ ignore: options.ignore });
  const sources = findSources(host, paths, ignore);
  const files = sources.files.filter((file) => !builds.isOutput(file));
  const compilations = files.map((file) => builds.for(file));
  const progress = new Progress();
  const plan: Plan = {
    changes: [],
    failures: sources.closed.map(({ folder, error }) => unreadable(folder, error)),
  };
  for (const [index, file] of files.entries()) {
    progress.show(index + 1, files.length);
    try {
      const original = readEditable(file);
      const { code, removed } = stripSource(original, (text) =>
        analyzeSource(text, file, compilations[index]),
      );
      if (removed > 0) plan.changes.push({ rewrites: [{ file, original, code }], amount: removed });
    } catch (error) {
      plan.failures.push(unreadable(file, error));
    }
  }
  progress.clear();
  return carryOut(plan, options, WORDING, builds);
}
